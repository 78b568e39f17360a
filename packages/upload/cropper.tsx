import { fenceCanvas, listen, stopAll } from 'paraph/core/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import type { Pixels, Region } from 'paraph/trace/photo/internal'
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react'
import { anchorFor, cropBetween, handlesOf, type Place } from './crop-geometry.js'
import { CROP_FRAME, CROP_WINDOW, HANDLE, HANDLE_DOT, PHOTO, PICTURE_HEIGHT, TARGET, VEIL } from './styles.js'

interface CropperProps {
  thumbnail: Pixels
  whole: Region
  crop: Region
  cornerLabel: string
  onCrop(crop: Region): void
}

const ARROWS: Record<string, Place | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
/** How far a key moves a corner, as a share of the photo: alone, and with Shift. */
const KEY_STEP = 0.02
const LONG_KEY_STEP = 0.1
/** A press that moves less than this, in CSS px, is a tap. */
const TAP_SLOP = 4

/** The photo, with a crop that is dragged by a corner, drawn anew, or moved with the arrow keys. */
export function Cropper({ thumbnail, whole, crop, cornerLabel, onCrop }: CropperProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null)
  const [dragged, setDragged] = useState<Region>()
  const latest = useRef({ whole, crop, onCrop })
  useCommitEffect(() => {
    latest.current = { whole, crop, onCrop }
  })

  useCommitEffect(() => {
    ref.current!.getContext('2d')?.putImageData(thumbnail as ImageData, 0, 0)
  }, [thumbnail])

  useCommitEffect(() => {
    const canvas = ref.current!
    let drag: { pointerId: number; press: Place; anchor: Place; crop?: Region | undefined } | undefined
    const scale = (): number => latest.current.whole.right / canvas.clientWidth
    const placeOf = ({ offsetX, offsetY }: PointerEvent): Place => ({ x: offsetX * scale(), y: offsetY * scale() })

    function start(event: PointerEvent): void {
      if (drag || event.button) return
      canvas.setPointerCapture(event.pointerId)
      const press = placeOf(event)
      const anchor = anchorFor(press, latest.current.crop, (TARGET / 2) * scale())
      drag = { pointerId: event.pointerId, press, anchor }
    }

    function move(event: PointerEvent): void {
      if (drag?.pointerId !== event.pointerId) return
      const place = placeOf(event)
      if (!drag.crop && Math.hypot(place.x - drag.press.x, place.y - drag.press.y) < TAP_SLOP * scale()) return
      drag.crop = cropBetween(drag.anchor, place, latest.current.whole) ?? drag.crop
      setDragged(drag.crop)
    }

    function end(event: PointerEvent): void {
      if (drag?.pointerId !== event.pointerId) return
      if (drag.crop && event.type === 'pointerup') latest.current.onCrop(drag.crop)
      drag = undefined
      setDragged(undefined)
    }

    return stopAll(
      listen(canvas, { pointerdown: start, pointermove: move, pointerup: end, pointercancel: end }),
      fenceCanvas(canvas, { accepts: () => true, isDrawing: () => !!drag, withheld() {} }),
    )
  }, [])

  const shown = dragged ?? crop
  const handles = handlesOf(shown)
  const placed = ({ x, y }: Place): { left: string; top: string } => ({
    left: `${(100 * x) / whole.right}%`,
    top: `${(100 * y) / whole.bottom}%`,
  })
  const { left: width, top: height } = placed({ x: shown.right - shown.left, y: shown.bottom - shown.top })

  function nudge(event: KeyboardEvent, index: number): void {
    const arrow = ARROWS[event.key]
    if (!arrow) return
    event.preventDefault()
    event.stopPropagation()
    const step = event.shiftKey ? LONG_KEY_STEP : KEY_STEP
    const { x, y } = handles[index]
    const place = { x: x + arrow.x * step * whole.right, y: y + arrow.y * step * whole.bottom }
    const [first, second] = index ? [handles[0], place] : [place, handles[1]]
    // A corner that passed the other would leave the focus on the wrong one.
    const moved = first.x < second.x && first.y < second.y && cropBetween(first, second, whole)
    if (moved) onCrop(moved)
  }

  return (
    <div className="paraph-crop" style={{ ...CROP_FRAME, width: (PICTURE_HEIGHT * whole.right) / whole.bottom }}>
      <canvas ref={ref} width={thumbnail.width} height={thumbnail.height} style={PHOTO} aria-hidden />
      <div style={VEIL}>
        <div style={{ ...CROP_WINDOW, ...placed(handles[0]), width, height }} />
      </div>
      {handles.map((place, index) => (
        <button
          key={index}
          type="button"
          aria-label={`${cornerLabel} ${index + 1}`}
          style={{ ...HANDLE, ...placed(place) }}
          onKeyDown={(event) => nudge(event, index)}
        >
          <span style={HANDLE_DOT} />
        </button>
      ))}
    </div>
  )
}
