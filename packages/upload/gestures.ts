// What a finger or a mouse does on the photo.
import { fenceCanvas, listen, stopAll } from 'paraph/core/internal'
import type { Region } from 'paraph/trace/photo/internal'
import { cornersOf, cropBetween, distance, moved, type Place } from './crop-geometry.js'
import { TARGET } from './styles.js'

export interface GestureTarget {
  whole: Region
  crop: Region
  isZoomed: boolean
  /** The frame as it is being dragged, or nothing when that is over. */
  onDrag(crop: Region | undefined): void
  onCrop(crop: Region): void
  /** `reach` is a fingertip, in the photo's px. */
  onTap(place: Place, reach: number): void
  /** In CSS px. */
  onPan(by: Place): void
  onZoom(factor: number): void
}

/** A press that moves less than this, in CSS px, is a tap. */
const TAP_SLOP = 5
/** How far a wheel turns to double the zoom. A touchpad's pinch comes as a wheel with Ctrl. */
const WHEEL_PX = 100

/** What a drag from this place does to the frame: it resizes, moves or draws it. With none, the drag moves the photo. */
function dragFrom(
  press: Place,
  { crop, whole, isZoomed }: GestureTarget,
  reach: number,
): ((to: Place) => Region | undefined) | undefined {
  const corners = cornersOf(crop)
  const gaps = corners.map((corner) => distance(corner, press))
  const nearest = gaps.indexOf(Math.min(...gaps))
  const shifted = (place: Place, to: Place): Place => ({ x: place.x + to.x - press.x, y: place.y + to.y - press.y })
  if (gaps[nearest] <= reach)
    return (to) => cropBetween(corners[(nearest + 2) % 4], shifted(corners[nearest], to), whole)
  const isInside = press.x > crop.left && press.x < crop.right && press.y > crop.top && press.y < crop.bottom
  const hasRoom = crop.right - crop.left < whole.right || crop.bottom - crop.top < whole.bottom
  if (isInside && hasRoom) return (to) => moved(crop, shifted({ x: 0, y: 0 }, to), whole)
  return isZoomed ? undefined : (to) => cropBetween(press, to, whole)
}

/** Listens on the canvas that shows the whole photo, and returns the function that stops. */
export function followGestures(canvas: HTMLCanvasElement, target: () => GestureTarget): () => void {
  /** Where each pointer is on the screen. */
  const pointers = new Map<number, Place>()
  let press:
    | {
        onScreen: Place
        place: Place
        drag: ReturnType<typeof dragFrom>
        hasMoved?: boolean
        crop?: Region | undefined
      }
    | undefined
  const scale = (): number => target().whole.right / canvas.clientWidth
  const placeOf = ({ offsetX, offsetY }: PointerEvent): Place => ({ x: offsetX * scale(), y: offsetY * scale() })
  const reach = (): number => (TARGET / 2) * scale()

  function pointerdown(event: PointerEvent): void {
    if (event.button) return
    canvas.setPointerCapture(event.pointerId)
    const [onScreen, place] = [{ x: event.clientX, y: event.clientY }, placeOf(event)]
    pointers.set(event.pointerId, onScreen)
    // A second finger makes it a pinch.
    press = pointers.size > 1 ? undefined : { onScreen, place, drag: dragFrom(place, target(), reach()) }
    target().onDrag(undefined)
  }

  function pointermove(event: PointerEvent): void {
    const before = pointers.get(event.pointerId)
    if (!before) return
    const now = { x: event.clientX, y: event.clientY }
    const other = [...pointers.values()].find((place) => place !== before)
    pointers.set(event.pointerId, now)
    if (press) press.hasMoved ||= distance(now, press.onScreen) > TAP_SLOP
    if (other) target().onZoom(distance(now, other) / distance(before, other) || 1)
    if (!press?.drag) target().onPan({ x: (before.x - now.x) / pointers.size, y: (before.y - now.y) / pointers.size })
    else if (press.hasMoved) {
      press.crop = press.drag(placeOf(event)) ?? press.crop
      target().onDrag(press.crop)
    }
  }

  function end(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return
    if (press && event.type === 'pointerup') {
      if (press.crop) target().onCrop(press.crop)
      else if (!press.hasMoved) target().onTap(press.place, reach())
    }
    press = undefined
    target().onDrag(undefined)
  }

  function wheel(event: WheelEvent): void {
    if (!event.ctrlKey) return
    event.preventDefault()
    target().onZoom(2 ** (-event.deltaY / WHEEL_PX))
  }

  return stopAll(
    listen(canvas, { pointerdown, pointermove, pointerup: end, pointercancel: end, wheel }),
    fenceCanvas(canvas, { accepts: () => true, isDrawing: () => pointers.size > 0, withheld() {} }),
  )
}
