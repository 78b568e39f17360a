import { distance, type Vector } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'

/**
 * The samples in a pointer event, in CSS px from the canvas's content corner, which is at `x`, `y` in its padding box.
 * `offsetX` is the browser's own inverse of every transform, perspective included; only `zoom` is left in it.
 */
export function samplesOf(event: PointerEvent, { x, y, zoom }: Vector & { zoom: number }): Sample[] {
  const read = ({ offsetX, offsetY, timeStamp, pressure }: PointerEvent): Sample => ({
    x: offsetX / zoom - x,
    y: offsetY / zoom - y,
    t: timeStamp || event.timeStamp,
    // A finger's pressure is its contact area, and a mouse's is made up.
    pressure: event.pointerType === 'pen' ? Math.min(1, pressure) : undefined,
  })
  const own = read(event)
  // Missing on plain HTTP. Where it exists, trust it only if it ends where the event itself does.
  const coalesced = event.getCoalescedEvents?.()
  if (!(coalesced?.length > 1)) return [own]
  const samples = coalesced.map(read)
  return distance(samples[samples.length - 1], own) < 2 && samples.every((sample) => isFinite(sample.x + sample.y))
    ? samples
    : [own]
}
