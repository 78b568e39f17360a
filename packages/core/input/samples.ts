import { distance, type Vector } from '../geometry/vector.js'
import type { Sample } from '../model/signature.js'

const SAME_PLACE_PX = 2

/**
 * The samples in a pointer event, in CSS px from the canvas's content corner, whose offsets are `x` and `y`.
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
  // Missing on plain HTTP. iOS 18.2 gives them no target, and then their offsets are not from the canvas.
  const coalesced = event.getCoalescedEvents?.()
  if (!(coalesced?.length > 1) || coalesced.some(({ target }) => !target)) return [own]
  const samples = coalesced.map(read)
  const endsAtEvent = distance(samples[samples.length - 1], own) < SAME_PLACE_PX
  return endsAtEvent && samples.every((sample) => isFinite(sample.x + sample.y)) ? samples : [own]
}

let countsBorder: boolean | undefined

/** Whether `offsetX` is measured from outside an element's border, as in WebKit, and not from inside it. */
export function offsetsCountBorder(view: Window & typeof globalThis): boolean {
  if (countsBorder !== undefined) return countsBorder
  const probe = view.document.createElement('div')
  probe.style.cssText = 'all:initial;position:fixed;border-left:100px solid'
  view.document.documentElement.append(probe)
  const { right, width, top } = probe.getBoundingClientRect()
  probe.addEventListener('probe', (event) => {
    countsBorder = (event as MouseEvent).offsetX > width / 2
  })
  probe.dispatchEvent(new view.MouseEvent('probe', { clientX: right, clientY: top, view }))
  probe.remove()
  return !!countsBorder
}
