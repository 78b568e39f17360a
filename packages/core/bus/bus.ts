/** How a listener is bound. */
export interface ListenOptions {
  /** Higher runs first; equals run in the order they were bound. Default 0. */
  priority?: number | undefined
  /** Unbinds after the first call. */
  once?: boolean | undefined
  /** Unbinds when this aborts. */
  signal?: AbortSignal | undefined
  /** Stays bound through `reset()`. */
  persistent?: boolean | undefined
}

/** An event bus, typed by a map from each event's name to its payload. */
export interface Bus<Events> {
  /** Binds a listener and returns its unsubscribe. One bound during an emit first hears the next. */
  on<Name extends keyof Events>(
    name: Name,
    listener: (payload: Events[Name]) => void,
    options?: ListenOptions,
  ): () => void
  /** Calls the listeners at once, and says whether there were any. */
  emit<Name extends keyof Events>(
    name: Name,
    ...payload: undefined extends Events[Name] ? [Events[Name]?] : [Events[Name]]
  ): boolean
  /** A promise of the next payload. */
  next<Name extends keyof Events>(name: Name): Promise<Events[Name]>
  /** Drops all but the persistent listeners. */
  reset(): void
}

interface Binding extends ListenOptions {
  name: unknown
  priority: number
  listener(payload: unknown): void
  unbind(): void
}

/** Makes an event bus. What a listener throws goes to `onError`, or to the console, and stops nothing. */
export function createBus<Events>({
  onError,
}: { onError?: (error: unknown, name: keyof Events) => void } = {}): Bus<Events> {
  // In the order of calling. It is replaced and never changed, so an emit can walk it while listeners come and go.
  let bindings: readonly Binding[] = []

  const on: Bus<Events>['on'] = (name, listener, options = {}) => {
    const { signal, priority = 0 } = options
    function unbind(): void {
      bindings = bindings.filter((other) => other !== binding)
      signal?.removeEventListener('abort', unbind)
    }
    const binding: Binding = { ...options, name, priority, listener, unbind }
    if (!signal?.aborted) {
      bindings = [...bindings, binding].sort((a, b) => b.priority - a.priority)
      signal?.addEventListener('abort', unbind)
    }
    return unbind
  }

  return {
    on,
    emit(name, payload?: unknown) {
      let heard = false
      for (const binding of bindings) {
        if (binding.name !== name || !bindings.includes(binding)) continue
        heard = true
        if (binding.once) binding.unbind()
        try {
          binding.listener(payload)
        } catch (error) {
          if (onError) onError(error, name)
          else console.error(error)
        }
      }
      return heard
    },
    next: (name) => new Promise((resolve) => on(name, resolve, { once: true })),
    reset() {
      for (const binding of bindings) if (!binding.persistent) binding.unbind()
    },
  }
}
