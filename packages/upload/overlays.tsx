// What lies over the photo. None of it takes a press: the canvas under it does, and keeps that from a drawer.
import { clamp } from 'paraph/core/ink/internal'
import type { Mark, Region } from 'paraph/trace/photo/internal'
import { useState, type KeyboardEvent, type ReactElement } from 'react'
import { cornersOf, cropBetween, moved, over, type Place } from './crop-geometry.js'
import type { Texts } from './messages.js'
import { CROP_WINDOW, HANDLE, HANDLE_DOT, KEY_TARGET, VEIL } from './styles.js'

const ARROWS: Record<string, Place | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}
/** How far a key moves the frame, as a share of the photo: alone, and with Shift. */
const KEY_STEP = 0.02
const LONG_KEY_STEP = 0.1

const onArrow =
  (act: (arrow: Place, isLong: boolean) => void) =>
  (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key]
    if (!arrow) return
    event.preventDefault()
    event.stopPropagation()
    act(arrow, event.shiftKey)
  }

interface FrameProps {
  crop: Region
  whole: Region
  texts: Texts
  onCrop(crop: Region): void
}

/** The crop. The arrow keys move all of it, or its first or last corner. */
export function Frame({ crop, whole, texts, onCrop }: FrameProps): ReactElement {
  const corners = cornersOf(crop)
  const onStep = (act: (by: Place) => void): ReturnType<typeof onArrow> =>
    onArrow(({ x, y }, isLong) => {
      const step = isLong ? LONG_KEY_STEP : KEY_STEP
      act({ x: x * step * whole.right, y: y * step * whole.bottom })
    })

  function moveCorner(index: number, by: Place): void {
    const place = { x: corners[index].x + by.x, y: corners[index].y + by.y }
    const [first, last] = index ? [corners[0], place] : [place, corners[2]]
    // A corner that passed the other would leave the focus on the wrong one.
    const next = first.x < last.x && first.y < last.y && cropBetween(first, last, whole)
    if (next) onCrop(next)
  }

  return (
    <>
      <div style={VEIL}>
        <div style={{ ...over(crop, whole), ...CROP_WINDOW }} />
      </div>
      <button
        type="button"
        aria-label={texts.moveCrop}
        style={{ ...over(crop, whole), ...KEY_TARGET }}
        onKeyDown={onStep((by) => onCrop(moved(crop, by, whole)))}
      />
      {corners.map(({ x, y }, index) => {
        const style = { ...over({ left: x, top: y, right: x, bottom: y }, whole), ...HANDLE }
        const dot = <span style={HANDLE_DOT} />
        if (index % 2)
          return (
            <span key={index} style={style}>
              {dot}
            </span>
          )
        return (
          <button
            key={index}
            type="button"
            aria-label={`${texts.cropCorner} ${index / 2 + 1}`}
            style={style}
            onKeyDown={onStep((by) => moveCorner(index, by))}
          >
            {dot}
          </button>
        )
      })}
    </>
  )
}

interface MarkButtonProps {
  marks: readonly Mark[]
  whole: Region
  label: string
  onToggle(mark: Mark): void
}

/** The keyboard's way to the marks: one button, which the arrow keys take from each to the next. */
export function MarkButton({ marks, whole, label, onToggle }: MarkButtonProps): ReactElement | null {
  const [chosen, setChosen] = useState(0)
  const inOrder = [...marks].sort((one, other) => one.left - other.left || one.top - other.top)
  const index = Math.min(chosen, marks.length - 1)
  const mark = inOrder[index]
  if (!mark) return null
  return (
    <button
      type="button"
      aria-label={`${label} ${index + 1}/${marks.length}`}
      aria-pressed={mark.isKept}
      style={{ ...over(mark, whole), ...KEY_TARGET }}
      onKeyDown={onArrow(({ x, y }) => setChosen(clamp(index + x + y, 0, marks.length - 1)))}
      onClick={() => onToggle(mark)}
    />
  )
}
