import { fail } from 'paraph/core/internal'
import type { SignaturePadHandle } from 'paraph/parts/internal'
import { endSigning, type EarlyPad } from './early-pad.js'

type Members = Record<string | symbol, unknown>
type Method = (...given: unknown[]) => unknown

interface HandleSource {
  early: EarlyPad
  real(): SignaturePadHandle | null
  value(): string
  input(): HTMLInputElement | null
  /** Tells the owner of a value. */
  change(value: string): void
  /** Shows the early pad again. With `isUrgent`, it also fetches the engine. */
  refresh(isUrgent?: boolean): void
}

/** One object that stands for `early` and then for what `real` gives. Its functions go on working once they are taken. */
function standIn(early: Members, real: () => object | null | undefined): Members {
  const methods: Members = {}
  const current = (): Members => (real() ?? early) as Members
  return new Proxy(early, {
    get(_, name) {
      if (typeof current()[name] !== 'function') return name === 'pad' ? early.pad : current()[name]
      methods[name] ??= (...given: unknown[]) => (current()[name] as Method)(...given)
      return methods[name]
    },
  })
}

/** The ref of a lazy field. It is the same object before and after the engine has come. */
export function createHandle({ early, real, value, input, change, refresh }: HandleSource): SignaturePadHandle {
  const resetListeners = new Set<() => void>()

  /** A method that is carried out when the engine has come. */
  const later =
    (name: string) =>
    (...given: unknown[]) =>
      new Promise((resolve) => {
        early.calls.push((handle) => resolve((handle[name as never] as Method)(...given)))
        refresh(true)
      })

  /** The same for a subscription, which can be ended before that. */
  const listenLater =
    (name: 'on' | 'subscribe') =>
    (...given: unknown[]) => {
      const call = ({ pad }: SignaturePadHandle): void => {
        stop = (pad[name] as Method)(...given) as () => void
      }
      let stop = (): void => {
        early.calls = early.calls.filter((other) => other !== call)
        resetListeners.delete(given[1] as () => void)
      }
      early.calls.push(call)
      if (given[0] === 'reset') resetListeners.add(given[1] as () => void)
      return () => stop()
    }

  function setValue(next?: string | null, { keepStroke = false } = {}): void {
    if (!keepStroke) endSigning(early, next ?? '')
    refresh()
  }

  const focus = (): void => input()?.focus()
  const notYet = (): never => fail('export-failed', 'The signature pad has not loaded. toBlob waits for it.')
  const shared = {
    get value() {
      return value()
    },
    get isEmpty() {
      return !value() && !early.strokes.length
    },
    canUndo: false,
    canRedo: false,
    focus,
    select: focus,
    undo: later('undo'),
    redo: later('redo'),
    setText: later('setText'),
    toBlob: later('toBlob'),
    toSVG: notYet,
    toDataURL: notYet,
    setValue,
    on: listenLater('on'),
    subscribe: listenLater('subscribe'),
    reportValidity: () => input()?.reportValidity(),
    setCustomValidity(message: string) {
      early.customError = message
      refresh()
    },
    clear() {
      const wasSigned = !!value()
      setValue('')
      if (wasSigned) change('')
    },
    reset() {
      endSigning(early)
      refresh()
      resetListeners.forEach((listener) => listener())
    },
  }
  const pad = standIn(shared, () => real()?.pad)
  return standIn(Object.assign(shared, { pad }), real) as unknown as SignaturePadHandle
}
