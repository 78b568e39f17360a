import { createBus, type PadEvents, type PadOptions, type SignatureError } from 'paraph/core'
import { createInternalPad, stopAll, type InternalPad } from 'paraph/core/internal'
import { notifyOwner } from './notify-owner.js'
import { createOwnership } from './ownership.js'
import { beginSigning, type Signing, type SigningGround, type SigningState } from './signing.js'
import { createTracerSource, type Tracer } from './tracer.js'

/** What the owner of a pad tells it. */
export interface OwnerOptions extends PadOptions {
  /** Makes the pad controlled. `null` is taken as `''`, and so is a change to `undefined`. */
  value?: string | null | undefined
  /** The first value of an uncontrolled pad. */
  defaultValue?: string | null | undefined
  /** Called once for each finished stroke, undo, redo, clear or edit of a typed name. */
  onChange?: ((value: string) => void) | undefined
  /** Called for a value that cannot be opened, a bad option or a limit. Without it, errors go to the console. */
  onError?: ((error: SignatureError) => void) | undefined
  /** The pen landed. `event.preventDefault()` refuses the stroke. */
  onBeginStroke?: ((event: PadEvents['beginStroke']) => void) | undefined
  /** The pen moved, and these samples are new. */
  onUpdateStroke?: ((event: PadEvents['updateStroke']) => void) | undefined
  /** The pen lifted. */
  onEndStroke?: ((event: PadEvents['endStroke']) => void) | undefined
  /** A stroke ended and left no ink. */
  onCancelStroke?: (() => void) | undefined
  /** A mouse or pen moved over the pad without drawing. */
  onHover?: ((event: PadEvents['hover']) => void) | undefined
}

/** Less input than the owner allows. */
export interface Restriction {
  disabled: boolean
  /** The canvas only shows the signature. */
  isPreview: boolean
}

/** A pad that has an owner, and one signer at a time. It is all of `useSignature`, and what a field stands on. */
export interface OwnedPad extends SigningGround {
  signing(): Signing
  /** Calls `listener` when the pad or the signing has changed, and returns its unsubscribe. */
  subscribe(listener: () => void): () => void
  /** Goes up at each such change. */
  revision(): number
  /** Notes the owner's latest options, which `settle` then brings the pad up to date with. */
  setOptions(options: OwnerOptions): void
  settle(): void
  /** The value that the pad will hold once it has settled on these options. */
  preview(options: OwnerOptions): string
  restrict(restriction: Restriction): void
  /** As the pad's own, and the name gains outlines. */
  setText(text: string): void
  /** Does what a form's reset does. */
  reset(): void
  /** Starts to call the owner's handlers. Returns the function that stops, and leaves nothing running. */
  connect(): () => void
}

const STROKE_EVENTS = {
  beginStroke: 'onBeginStroke',
  updateStroke: 'onUpdateStroke',
  endStroke: 'onEndStroke',
  cancelStroke: 'onCancelStroke',
  hover: 'onHover',
} as const

const valueOf = ({ value }: OwnerOptions): string | undefined => (value === null ? '' : value)

export function createOwnedPad(first: OwnerOptions, fetchTracer: () => Promise<Tracer>): OwnedPad {
  const pad: InternalPad = createInternalPad(null, { value: valueOf(first) ?? first.defaultValue })
  const ownership = createOwnership(pad, valueOf(first), tellOwner)
  const views = createBus<{ change: undefined }>()
  const ground: SigningGround = { pad, tracer: createTracerSource(fetchTracer, report), parts: new WeakSet(), update }
  let signing = beginSigning(ground, 0)
  let revision = 0
  let options = first
  let applied: OwnerOptions = {}
  let restriction: Restriction = { disabled: false, isPreview: false }
  let lastReported: SignatureError | undefined
  let lastBadOption: string | undefined

  function update(changes?: Partial<SigningState>): void {
    Object.assign(signing, changes)
    revision++
    views.emit('change')
  }

  function nextSigning(): void {
    signing.lifetime.end()
    signing = beginSigning(ground, signing.number + 1)
  }

  function report(error: SignatureError): void {
    if (error === lastReported) return
    lastReported = error
    const { onError = console.error } = options
    onError(error)
  }

  function tellOwner(value: string): void {
    notifyOwner(options.onChange, value, report)
  }

  function applyOptions(): void {
    const dropped = Object.fromEntries(Object.keys(applied).map((name) => [name, undefined]))
    applied = options
    const locks = {
      disabled: options.disabled || restriction.disabled,
      readOnly: options.readOnly,
      pointerTypes: restriction.isPreview ? [] : options.pointerTypes,
    }
    try {
      pad.setOptions({ ...dropped, ...options, ...locks })
      lastBadOption = undefined
    } catch (error) {
      // A bad pen option must not leave a locked pad open.
      pad.setOptions(locks)
      if (`${error}` !== lastBadOption) report(error as SignatureError)
      lastBadOption = `${error}`
    }
  }

  function settle(): void {
    if (applied !== options) applyOptions()
    ownership.receive(valueOf(options))
    if (pad.error) report(pad.error)
  }

  function connect(): () => void {
    function onChange(change: PadEvents['change']): void {
      ownership.sent(change)
      tellOwner(change.value)
    }
    const strokeListeners = Object.entries(STROKE_EVENTS).map(([name, handler]) =>
      pad.on(name as keyof typeof STROKE_EVENTS, (event) => options[handler]?.(event as never)),
    )
    return stopAll(pad.on('error', report), pad.on('change', onChange), ...strokeListeners, ownership.stop, nextSigning)
  }

  pad.subscribe(update)
  pad.on('movedOn', (how) => {
    const { method } = signing
    nextSigning()
    // An app's own Clear button calls clear() too, and should not take the signer out of Type.
    update(how === 'clear' ? { method } : {})
  })

  return {
    ...ground,
    signing: () => signing,
    subscribe: (listener) => views.on('change', listener),
    revision: () => revision,
    settle,
    connect,
    preview: (next) => ownership.preview(valueOf(next)),
    setText: (text) => signing.typist.type(text),
    setOptions(next) {
      options = next
    },
    restrict(next) {
      if (next.disabled === restriction.disabled && next.isPreview === restriction.isPreview) return
      restriction = next
      applyOptions()
    },
    reset() {
      settle()
      ownership.reset(options.defaultValue)
      pad.emit('reset')
    },
  }
}
