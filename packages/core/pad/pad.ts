import { createBus } from '../bus/bus.js'
import { resolvePen } from '../ink/pen.js'
import { fail, SignatureError } from '../model/errors.js'
import { BLANK, isBlank, type Sample, type Signature } from '../model/signature.js'
import { createTypedSignature } from '../model/typed.js'
import type { Picture } from '../render/paint.js'
import { loadPicture, type Loading } from '../surface/pictures.js'
import type { Scene } from '../surface/scene.js'
import { entryFor, openEntry, type Entry } from './entry.js'
import { createExports } from './exports.js'
import { sheetOf, startGesture, type Clock, type Gesture } from './gesture.js'
import { createHistory } from './history.js'
import { mountCanvas, type Mount } from './mount.js'
import type { Pad, PadEvents, PadOptions, PadState } from './types.js'

type Reason = PadEvents['change']['reason']

/** Makes a pad on a canvas. With `null` it touches no DOM until `setCanvas`, and is 500 by 200 px. */
export function createPad(canvas: HTMLCanvasElement | null, initial: PadOptions & { value?: string | null } = {}): Pad {
  const bus = createBus<PadEvents & { state: undefined }>({
    onError(cause, name) {
      if (name === 'error') console.error(cause)
      else report(new SignatureError('listener-failed', `A listener for ${name} threw: ${cause}`, { cause }))
    },
  })
  let options: PadOptions = {}
  let pen = resolvePen(options)
  let history = createHistory(openEntry(initial.value, initial.format, report))
  let clock: Clock = {}
  let typing = false
  let state: PadState | undefined
  let gesture: Gesture | undefined
  let mount: Mount | undefined
  let image: Loading | undefined
  let background: Loading | undefined

  const current = (): Signature => history.current().signature
  const isLocked = (): boolean => !!(options.disabled || options.readOnly)
  const box = (): Picture => mount?.surface.box() ?? BLANK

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

  function scene(): Scene {
    // Drawing replaces a typed name or an image, and shows so from the first touch.
    const signature = gesture && current().kind !== 'drawn' ? BLANK : current()
    return {
      signature,
      sheet: gesture?.sheet ?? sheetOf(signature, box()),
      wet: gesture?.wet,
      image: image?.picture,
      background: background?.picture,
    }
  }

  function onPictureSettled(loading: Loading): void {
    if (loading !== image && loading !== background) return
    if (loading.picture) mount?.surface.paint()
    else
      report(
        new SignatureError(
          'damaged',
          `The ${loading === image ? 'signature' : 'background'} image could not be loaded.`,
        ),
      )
  }

  function repaint(): void {
    if (!mount) return
    const signature = current()
    image = loadPicture(signature.kind === 'image' ? signature.dataUrl : '', image, onPictureSettled)
    background = loadPicture(options.backgroundImage, background, onPictureSettled)
    mount.surface.paint()
  }

  function publish(): void {
    const { value, signature, error } = history.current()
    const [canUndo, canRedo] = [-1, 1].map((steps) => !isLocked() && history.has(steps))
    const next: PadState = {
      value,
      signature,
      isEmpty: isBlank(signature),
      isDrawing: !!gesture,
      canUndo,
      canRedo,
      error,
    }
    if (state && (Object.keys(next) as (keyof PadState)[]).every((key) => next[key] === state![key])) return
    Object.assign(pad, (state = next))
    bus.emit('state')
  }

  /** Shows the history's current entry. `before` runs once the state is up to date, ahead of the `change` event. */
  function announce(reason: Reason, before?: () => void): void {
    const entry = history.current()
    typing = reason === 'type'
    repaint()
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
    repaint()
    publish()
    bus.emit('cancelStroke')
  }

  function feed(active: Gesture, samples: readonly Sample[]): boolean {
    const fed = attempt(() => {
      for (const sample of samples) active.add(sample, box())
      return true
    })
    if (active === gesture) mount?.surface.extend(active.wet)
    return !!fed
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
    history.push(entry, typing && reason === 'type')
    announce(reason)
  }

  const actions: Omit<Pad, keyof PadState> = {
    ...createExports(() => ({ entry: history.current(), image, background })),
    on: bus.on,
    next: bus.next,
    getState: () => state!,
    subscribe: (listener) => bus.on('state', listener),

    setOptions(changes) {
      const next = { ...options, ...changes }
      if (!/^(compact|png|jpeg|svg)$/.test(next.format ?? 'compact'))
        fail('invalid', "format must be 'compact', 'png', 'jpeg' or 'svg'.")
      pen = resolvePen(next)
      const sameBackground = options.backgroundImage === next.backgroundImage
      options = next
      if (isLocked()) pad.cancelStroke()
      if (!sameBackground) repaint()
      mount?.refresh()
      publish()
    },

    setValue(value, { keepStroke } = {}) {
      if (!keepStroke) pad.cancelStroke()
      // Its own value, echoed back, keeps the strokes even when it is a picture of them.
      const entry = value === history.current().value ? history.current() : openEntry(value, options.format, report)
      history = createHistory(entry)
      clock = {}
      typing = false
      repaint()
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
      bus.emit('beginStroke', { sample, pointerType, preventDefault: () => void (refused = true) })
      if (refused || gesture || isLocked()) return false
      const started = (gesture = startGesture(current(), box(), pen, clock, !!options.backgroundImage))
      if (current().kind !== 'drawn') repaint()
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

    endStroke() {
      const { strokes, signature } = takeGesture()?.finish(current()) ?? {}
      if (!strokes) return
      const entry = strokes.length && attempt(() => entryFor(signature!, options.format, report))
      if (!entry) return abandon()
      history.push(entry)
      announce('stroke', () => bus.emit('endStroke', { strokes }))
    },

    cancelStroke() {
      if (takeGesture()) abandon()
    },

    focus: (focusOptions) => mount?.canvas.focus(focusOptions),

    setCanvas(next) {
      if (next === (mount?.canvas ?? null)) return
      pad.cancelStroke()
      mount?.stop()
      mount = undefined
      if (!next) return
      const hover = (sample: Sample, pointerType: PadEvents['hover']['pointerType']): boolean =>
        bus.emit('hover', { sample, pointerType })
      mount = mountCanvas(next, pad, { options: () => options, scene, hover })
      mount.refresh()
      mount.surface.check()
      repaint()
    },

    destroy() {
      pad.setCanvas(null)
      bus.reset()
    },
  }

  // publish() keeps the state's fields on it.
  const pad = actions as Pad
  pad.setOptions(initial)
  pad.setCanvas(canvas)
  return pad
}
