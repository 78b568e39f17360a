import type { ComponentProps, PointerEvent, ReactElement } from 'react'
import type { EarlyPad } from './early-pad.js'

interface EarlyInkProps extends ComponentProps<'svg'> {
  early: EarlyPad
  accepts(pointerType: string): boolean
  refresh(isUrgent?: boolean): void
}

/** The drawing area before the engine has come. It keeps the samples, and shows them as plain lines. */
export function EarlyInk({ early, accepts, refresh, ...attributes }: EarlyInkProps): ReactElement {
  function add(event: PointerEvent): void {
    if (event.pointerId !== early.pointerId) return
    event.stopPropagation()
    const { nativeEvent } = event
    const coalesced = nativeEvent.getCoalescedEvents?.() ?? []
    const box = event.currentTarget.getBoundingClientRect()
    // The box is as it looks, which a transform may have made another size.
    const scale = early.size[0] / box.width || 1
    for (const { clientX, clientY, timeStamp: t, pressure, pointerType } of coalesced.length
      ? coalesced
      : [nativeEvent]) {
      const [x, y] = [(clientX - box.x) * scale, (clientY - box.y) * scale]
      early.strokes.at(-1)!.push({ x, y, t, pressure: pointerType === 'pen' ? pressure : undefined })
    }
    refresh(true)
  }

  function begin(event: PointerEvent): void {
    const { currentTarget, pointerId, pointerType } = event
    if (event.button || early.pointerId !== undefined || !accepts(pointerType)) return
    currentTarget.setPointerCapture?.(pointerId)
    early.pointerId = pointerId
    early.size = [currentTarget.clientWidth, currentTarget.clientHeight]
    early.strokes.push([])
    add(event)
  }

  function end({ pointerId }: PointerEvent): void {
    if (pointerId === early.pointerId) early.pointerId = undefined
    refresh()
  }

  // The first point is there twice, so that a dot shows.
  const lines = early.strokes.map((stroke) => `M${[stroke[0], ...stroke].map(({ x, y }) => [x, y])}`)
  return (
    <svg {...attributes} onPointerDown={begin} onPointerMove={add} onPointerUp={end} onPointerCancel={end}>
      <path d={lines.join('')} fill="none" strokeWidth={2.5} strokeLinecap="round" strokeLinejoin="round" />
    </svg>
  )
}
