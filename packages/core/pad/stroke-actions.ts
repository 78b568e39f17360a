import { SignatureError } from '../model/errors.js'
import type { Sample } from '../model/signature.js'
import { cutToDensity } from './cut-to-density.js'
import { entryFor, type Entry } from './entry.js'
import type { Gesture, GestureResult } from './gesture.js'
import { takeUp } from './take-up.js'
import type { Workings } from './workings.js'
import type { InternalPad } from './types.js'

type StrokeActions = Pick<
  InternalPad,
  'beginStroke' | 'updateStroke' | 'endStroke' | 'cancelStroke' | 'flushStroke' | 'peekValue' | 'peekPicture'
>

/** What takes a stroke from its first sample into the ledger. */
export function strokeActions(workings: Workings): StrokeActions {
  const { settings, ledger, stroke, display, attachment, bus, report, publish, announce } = workings
  const canBegin = (): boolean => !stroke.gesture() && !settings.isLocked()

  function feed(gesture: Gesture, samples: readonly Sample[]): boolean {
    const wereTaken = stroke.add(samples, display.viewport())
    // A listener for the error may have ended the stroke.
    if (gesture === stroke.gesture()) display.extend(gesture)
    return wereTaken
  }

  function take(): Gesture | undefined {
    attachment.releasePointer()
    return stroke.take()
  }

  function entryOf({ strokes, signature }: GestureResult): Entry | undefined {
    return strokes.length ? ledger.prepare(() => signature) : undefined
  }

  /** The ink so far, with the stroke under way. */
  function wetEntry(): Entry | undefined {
    const gesture = stroke.gesture()
    return gesture && entryOf(cutToDensity(gesture.result()))
  }

  const peek = (): Entry => wetEntry() ?? ledger.current()

  function endWithoutInk(): void {
    display.repaint()
    publish()
    bus.emit('cancelStroke')
  }

  function cancelStroke(): void {
    if (take()) endWithoutInk()
  }

  function endStroke(): void {
    const gesture = take()
    if (!gesture) return
    gesture.lift()
    const whole = gesture.result()
    const result = cutToDensity(whole)
    const entry = entryOf(result)
    if (entry) {
      ledger.push(entry, gesture)
      announce('stroke', () => bus.emit('endStroke', { strokes: result.strokes }))
    } else endWithoutInk()
    if (result !== whole) report(new SignatureError('too-large', 'The ink goes over itself too often to take more.'))
  }

  return {
    cancelStroke,
    endStroke,

    beginStroke(sample, pointerType = 'pen') {
      if (!canBegin()) return false
      let isRefused = false
      const preventDefault = (): void => {
        isRefused = true
      }
      bus.emit('beginStroke', { sample, pointerType, preventDefault })
      if (isRefused || !canBegin()) return false

      const shown = ledger.current().signature
      const base = display.imageError() ? shown : takeUp(shown, display.pictures().image?.picture)
      const gesture = stroke.begin({
        base,
        box: display.box(),
        viewport: display.viewportFor(base),
        pen: settings.pen(),
        fixedSheet: display.hasFixedSheet(),
      })
      attachment.holdPage()
      if (shown.kind !== 'drawn') display.repaint()
      if (feed(gesture, [sample])) publish()
      else cancelStroke()
      return gesture === stroke.gesture()
    },

    updateStroke(given) {
      const gesture = stroke.gesture()
      if (!gesture) return
      const samples = 'length' in given ? given : [given]
      if (feed(gesture, samples)) bus.emit('updateStroke', { samples })
      else endStroke()
    },

    peekValue: () => peek().value,

    peekPicture() {
      const { value, signature, error } = peek()
      if (!error && /^\s*data:/i.test(value)) return value
      const { format = 'compact', exportOptions } = settings.options()
      return entryFor(signature, { format: format === 'compact' ? 'png' : format, exportOptions }, report).value
    },

    flushStroke() {
      const entry = wetEntry()
      if (!entry || entry.value === ledger.current().value) return
      ledger.push(entry, stroke.gesture())
      announce('stroke')
    },
  }
}
