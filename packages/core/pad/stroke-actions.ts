import type { Sample } from '../model/signature.js'
import type { Entry } from './entry.js'
import type { Gesture, GestureResult } from './gesture.js'
import type { PadParts } from './parts.js'
import type { InternalPad } from './types.js'

type StrokeActions = Pick<
  InternalPad,
  'beginStroke' | 'updateStroke' | 'endStroke' | 'cancelStroke' | 'flushStroke' | 'peekValue'
>

/** What takes a stroke from its first sample into the document. */
export function strokeActions(parts: PadParts): StrokeActions {
  const { settings, document, stroke, display, attachment, bus, publish, announce } = parts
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
    return result?.strokes.length ? document.prepare(() => result.signature) : undefined
  }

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
    document.push(entry, gesture)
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

      const base = document.current().signature
      const gesture = stroke.begin({
        base,
        box: display.box(),
        viewport: display.viewport(),
        pen: settings.pen(),
        fixedSheet: display.hasFixedSheet(),
      })
      attachment.holdPage()
      if (base.kind !== 'drawn') display.repaint()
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

    peekValue: () => (entryOf(stroke.gesture()?.result()) ?? document.current()).value,

    flushStroke() {
      const gesture = stroke.gesture()
      const entry = entryOf(gesture?.result())
      if (!entry || entry.value === document.current().value) return
      document.push(entry, gesture)
      announce('stroke')
    },
  }
}
