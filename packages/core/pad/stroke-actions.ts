import { originalOf } from '../codec/embed.js'
import type { Sample } from '../model/signature.js'
import { entryFor, type Entry } from './entry.js'
import type { Gesture, GestureResult } from './gesture.js'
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

  function entryOf(result: GestureResult | undefined): Entry | undefined {
    return result?.strokes.length ? ledger.prepare(() => result.signature) : undefined
  }

  const peek = (): Entry => entryOf(stroke.gesture()?.result()) ?? ledger.current()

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
    const result = gesture.result()
    const entry = entryOf(result)
    if (!entry) return endWithoutInk()
    ledger.push(entry, gesture)
    announce('stroke', () => bus.emit('endStroke', { strokes: result.strokes }))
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
      // A picture that carries its strokes is signed on as those.
      const base = originalOf(shown)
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
      const gesture = stroke.gesture()
      const entry = entryOf(gesture?.result())
      if (!entry || entry.value === ledger.current().value) return
      ledger.push(entry, gesture)
      announce('stroke')
    },
  }
}
