import type { Vector } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'

/** The product of CSS `zoom` on an element and its ancestors, for WebKit, which has no `currentCSSZoom`. */
function zoomOf(element: Element): number {
  const above = element.parentElement ?? (element.getRootNode() as ShadowRoot).host
  return (+getComputedStyle(element).zoom || 1) * (above ? zoomOf(above) : 1)
}

/**
 * The samples in a pointer event, in CSS px from the canvas's content corner, which is at `inset` in its padding box.
 * `offsetX` is the browser's own inverse of every transform, perspective included; only `zoom` is left in it.
 */
export function samplesOf(event: PointerEvent, canvas: HTMLCanvasElement, inset: Vector): Sample[] {
  const zoom = canvas.currentCSSZoom || (canvas.clientWidth ? zoomOf(canvas) : 1)
  const read = ({ offsetX, offsetY, timeStamp, pressure }: PointerEvent): Sample => ({
    x: offsetX / zoom - inset.x,
    y: offsetY / zoom - inset.y,
    t: timeStamp || event.timeStamp,
    // A finger's pressure is its contact area, and a mouse's is made up.
    ...(event.pointerType === 'pen' && { pressure: Math.min(1, pressure) }),
  })
  const own = read(event)
  // Missing on plain HTTP. Where it exists, trust it only if it ends where the event itself does.
  const coalesced = event.getCoalescedEvents?.() ?? []
  const samples = coalesced.length > 1 ? coalesced.map(read) : [own]
  const last = samples[samples.length - 1]
  const sound = Math.abs(last.x - own.x) + Math.abs(last.y - own.y) < 2 && samples.every(({ x, y }) => isFinite(x + y))
  return sound ? samples : [own]
}
