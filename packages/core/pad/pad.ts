import { createBus } from '../bus/bus.js'
import { resolvePen } from '../ink/pen.js'
import { fail, SignatureError } from '../model/errors.js'
import { BLANK, isBlank, type Sample } from '../model/signature.js'
import { createTypedSignature } from '../model/typed.js'
import { createDisplay, type SurfaceFactory } from './display.js'
import { entryFor, openEntry, type Entry } from './entry.js'
import { createExports } from './exports.js'
import { startGesture, type Clock, type Gesture } from './gesture.js'
import { createHistory } from './history.js'
import { mountCanvas, type Mount } from './mount.js'
import type { InitialPadOptions, InternalPad, Pad, PadEvents, PadOptions, PadState } from './types.js'

type Reason = PadEvents['change']['reason']

/** Makes a pad on a canvas. With `null` it touches no DOM until `setCanvas`, and is 500 by 200 px. */
export function createPad(canvas: HTMLCanvasElement | null, initial: InitialPadOptions = {}): Pad {
  return createInternalPad(canvas, initial)
}

/** `createPad`, with the members that only Paraph's own entry points use. */
export function createInternalPad(
  firstCanvas: HTMLCanvasElement | null,
  initial: InitialPadOptions,
  customSurface?: SurfaceFactory,
): InternalPad {
  const bus = createBus<PadEvents & { state: undefined; withheld: Event }>({
    onError(cause, name) {
      if (name === 'error') console.error(cause)
      else report(new SignatureError('listener-failed', `A listener for ${name} threw: ${cause}`, { cause }))
    },
  })
  let options: PadOptions = {}
  let pen = resolvePen(options)
  let clock: Clock = {}
  let state: PadState | undefined
  let gesture: Gesture | undefined
  let canvas: HTMLCanvasElement | null = null
  let mount: Mount | undefined
  const history = createHistory(openEntry(initial.value, initial.format, report))
  const display = createDisplay({
    signature: () => history.current().signature,
    gesture: () => gesture,
    backgroundImage: () => options.backgroundImage,
    customSurface,
    failed(error) {
      publish()
      report(error)
    },
  })

  const isLocked = (): boolean => !!(options.disabled || options.readOnly)

  function report(error: SignatureError): void {
    if (!bus.emit('error', error)) console.error(error)
  }

  /** Runs a step that may be refused, in which case the refusal is reported and the ink stays as it was. */
  function attempt<T>(step: () => T): T | undefined {
    try {
      return step()
    } catch (error) {
      report(error as SignatureError)
    }
  }

  function publish(): void {
    const { value, signature, error = display.imageError() } = history.current()
    const next: PadState = {
      value,
      signature,
      isEmpty: isBlank(signature),
      isDrawing: !!gesture,
      canUndo: !isLocked() && history.has(-1),
      canRedo: !isLocked() && history.has(1),
      error,
    }
    if (state && (Object.keys(next) as (keyof PadState)[]).every((key) => next[key] === state![key])) return
    state = next
    Object.assign(pad, next)
    bus.emit('state')
  }

  /** Shows the history's current entry. `before` runs once the state is up to date, ahead of the `change` event. */
  function announce(reason: Reason, before?: () => void): void {
    const entry = history.current()
    display.repaint()
    publish()
    before?.()
    // A listener may have moved on already, and then this news is stale.
    if (entry === history.current()) bus.emit('change', { value: entry.value, signature: entry.signature, reason })
  }

  /** Ends the stroke under way, if any, and hands it over. */
  function takeGesture(): Gesture | undefined {
    const taken = gesture
    gesture = undefined
    mount?.release()
    return taken
  }

  function abandon(): void {
    display.repaint()
    publish()
    bus.emit('cancelStroke')
  }

  function feed(active: Gesture, samples: readonly Sample[]): boolean {
    const viewport = display.viewport()
    const fed = attempt(() => {
      for (const sample of samples) active.add(sample, viewport)
      return true
    })
    if (active === gesture) display.extend(active)
    return !!fed
  }

  /** The entry that a gesture has made so far, or none if it has left no ink. */
  function entryOf({ strokes, signature }: ReturnType<Gesture['result']>): Entry | undefined {
    return strokes.length ? attempt(() => entryFor(signature, options.format, report)) : undefined
  }

  function step(steps: number, reason: Reason): void {
    if (gesture) pad.cancelStroke()
    else if (!isLocked() && history.has(steps)) {
      history.go(steps)
      announce(reason)
    }
  }

  function replace(entry: Entry | undefined, reason: Reason): void {
    if (!entry || isLocked()) return
    pad.cancelStroke()
    if (entry.value === history.current().value) return
    // A run of typing is one step to undo.
    history.push(entry, reason === 'type' ? reason : undefined)
    announce(reason)
  }

  const actions: Omit<InternalPad, keyof PadState> = {
    ...createExports(() => ({ entry: history.current(), ...display.pictures() })),
    on: bus.on,
    next: bus.next,
    getState: () => state!,
    subscribe: (listener) => bus.on('state', listener),
    onWithheld: (listener) => bus.on('withheld', listener),
    viewport: display.viewport,

    setOptions(changes) {
      const next = { ...options, ...changes }
      if (!/^(compact|png|jpeg|svg)$/.test(next.format ?? 'compact'))
        fail('invalid', "format must be 'compact', 'png', 'jpeg' or 'svg'.")
      pen = resolvePen(next)
      const sameBackground = options.backgroundImage === next.backgroundImage
      options = next
      if (isLocked()) pad.cancelStroke()
      if (!sameBackground) {
        display.forgetViewport()
        display.repaint()
      }
      mount?.refresh()
      publish()
    },

    setValue(value, { keepStroke } = {}) {
      if (!keepStroke) pad.cancelStroke()
      // Its own value, echoed back, keeps the strokes even when it is a picture of them.
      const isOwn = value === history.current().value
      const entry = isOwn ? history.current() : openEntry(value, options.format, report)
      history.restart(entry)
      clock = {}
      if (gesture && !isOwn) gesture.base = entry.signature
      if (!gesture && !isOwn) display.forgetViewport()
      display.repaint()
      publish()
      if (entry.error) report(entry.error)
    },

    undo: () => step(-1, 'undo'),
    redo: () => step(1, 'redo'),
    clear: () => replace({ signature: BLANK, value: '' }, 'clear'),
    setText(text) {
      const style = { font: options.font, color: pen.penColor }
      replace(
        attempt(() => entryFor(createTypedSignature(text, style), options.format, report)),
        'type',
      )
    },

    beginStroke(sample, pointerType = 'pen') {
      if (gesture || isLocked()) return false
      let refused = false
      const preventDefault = (): void => {
        refused = true
      }
      bus.emit('beginStroke', { sample, pointerType, preventDefault })
      if (refused || gesture || isLocked()) return false
      const base = history.current().signature
      const fixedSheet = display.hasFixedSheet()
      const started = startGesture({ base, box: display.box(), viewport: display.viewport(), pen, clock, fixedSheet })
      gesture = started
      mount?.hold()
      if (base.kind !== 'drawn') display.repaint()
      if (feed(started, [sample])) publish()
      else pad.cancelStroke()
      return started === gesture
    },

    updateStroke(given) {
      if (!gesture) return
      const samples = 'length' in given ? given : [given]
      if (feed(gesture, samples)) bus.emit('updateStroke', { samples })
      else pad.endStroke()
    },

    peekValue: () => ((gesture && entryOf(gesture.result())) ?? history.current()).value,

    flushStroke() {
      const entry = gesture && entryOf(gesture.result())
      if (!entry || entry.value === history.current().value) return
      history.push(entry, gesture)
      announce('stroke')
    },

    endStroke() {
      const ended = takeGesture()
      if (!ended) return
      ended.lift()
      const result = ended.result()
      const entry = entryOf(result)
      if (!entry) return abandon()
      history.push(entry, ended)
      announce('stroke', () => bus.emit('endStroke', { strokes: result.strokes }))
    },

    cancelStroke() {
      if (takeGesture()) abandon()
    },

    focus: (focusOptions) => canvas?.focus(focusOptions),
    canvas: () => canvas,

    setCanvas(next) {
      if (next === canvas) return
      pad.cancelStroke()
      mount?.stop()
      mount = undefined
      display.detach()
      canvas = next
      if (!next) return
      const surface = display.attach(next)
      mount = mountCanvas(next, surface, pad, {
        options: () => options,
        hover: (sample, pointerType) => bus.emit('hover', { sample, pointerType }),
        withheld: (event) => bus.emit('withheld', event),
      })
      mount.refresh()
      surface.check()
      display.repaint()
    },

    destroy() {
      pad.setCanvas(null)
      bus.reset()
    },
  }

  // publish() keeps the state's fields on it.
  const pad = actions as InternalPad
  pad.setOptions(initial)
  pad.setCanvas(firstCanvas)
  return pad
}
