import { SignatureView } from 'paraph'
import type { ImageSignature } from 'paraph/core'
import { clamp } from 'paraph/core/ink/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useField } from 'paraph/parts/internal'
import type { Mark, Region } from 'paraph/trace/photo/internal'
import { useRef, useState, type CSSProperties, type ReactElement, type RefObject } from 'react'
import { IconButton } from './controls.js'
import { markAt, openingZoom, over, turned } from './crop-geometry.js'
import { signatureOf, type Editor, type Work } from './editor.js'
import { followGestures, type GestureTarget } from './gestures.js'
import type { Texts } from './messages.js'
import { Frame, MarkButton } from './overlays.js'
import { FOUND_INK, PHOTO, STAGE, stageWidth, TOOLS, VEIL, WINDOW } from './styles.js'
import { wholeOf, type Picture } from './trace-bitmap.js'

interface CropperProps {
  editor: Editor
  work: Work
  /** What the field has from this photo. */
  signature: ImageSignature | undefined
  isBusy: boolean
  texts: Texts
  onRemove(): void
  /** More controls, for the row of tools. */
  children: ReactElement
}

const MOST_ZOOM = 8
const LENS = 'M8.5 3a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11Zm4 9.5L17 17M6 8.5h5'
const ICONS = {
  zoomIn: `${LENS}M8.5 6v5`,
  zoomOut: LENS,
  turn: 'M16 10a6 6 0 1 1-2-4.5L16.5 8m0-4.5V8H12',
  remove: 'm5 5 10 10M15 5 5 15',
}

function Shown({
  picture,
  style,
  canvasRef,
}: {
  picture: Picture
  style: CSSProperties
  canvasRef?: RefObject<HTMLCanvasElement | null>
}): ReactElement {
  const own = useRef<HTMLCanvasElement>(null)
  const ref = canvasRef ?? own
  const { pixels } = picture
  useCommitEffect(() => {
    ref.current!.getContext('2d')?.putImageData(pixels as ImageData, 0, 0)
  }, [pixels])
  return <canvas ref={ref} width={pixels.width} height={pixels.height} style={style} aria-hidden />
}

/** The photo, large, with its frame, the ink that was found in it, and the tools. */
export function Cropper({ editor, work, signature, isBusy, texts, onRemove, children }: CropperProps): ReactElement {
  const { messages } = useField('upload')
  const { settings, traced, photo } = work
  const [overview, ...closer] = traced.pictures
  const whole = overview.region
  // While a turn is being traced, the picture is still that from before it.
  const isTurning = settings.turns !== traced.turns
  // With nothing found there is no frame to move, so that a drag anywhere draws one.
  const crop = (!isTurning && settings.crop) || (signatureOf(work) && traced.region) || whole
  const [dragged, setDragged] = useState<Region>()
  const [zoom, setZoom] = useState(() => openingZoom(crop, whole))
  const canvas = useRef<HTMLCanvasElement>(null)
  const scroller = useRef<HTMLDivElement>(null)

  function onCrop(crop: Region): void {
    if (!isTurning) void editor.adjust({ crop })
  }

  function toggle(mark: Mark | undefined): void {
    if (!mark || isTurning) return
    const place = mark.places[mark.places.length >> 1]
    void editor.adjust({ verdicts: [...work.settings.verdicts, { ...place, isKept: !mark.isKept }] })
  }

  const onZoom = (factor: number): void => setZoom((last) => clamp(last * factor, 1, MOST_ZOOM))
  const target: GestureTarget = {
    whole,
    crop,
    isZoomed: zoom > 1,
    onCrop,
    onZoom,
    onDrag: setDragged,
    onTap: (place, reach) => toggle(signature && markAt(place, traced.marks, reach)),
    onPan: ({ x, y }) => scroller.current!.scrollBy(x, y),
  }
  const latest = useRef(target)
  useCommitEffect(() => {
    latest.current = target
  })
  useCommitEffect(() => followGestures(canvas.current!, () => latest.current), [])

  // A zoom closes in on the frame.
  useCommitEffect(() => {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller.current!
    scroller.current!.scrollTo(
      ((scrollWidth * (crop.left + crop.right)) / whole.right - clientWidth) / 2,
      ((scrollHeight * (crop.top + crop.bottom)) / whole.bottom - clientHeight) / 2,
    )
  }, [zoom, traced.turns])

  return (
    <>
      <div ref={scroller} style={WINDOW} dir="ltr">
        <div className="paraph-crop" style={{ ...STAGE, width: stageWidth(whole.right / whole.bottom, zoom) }}>
          <Shown picture={overview} style={PHOTO} canvasRef={canvas} />
          {zoom > 1 &&
            closer.map((picture, index) => (
              <Shown key={index} picture={picture} style={{ ...over(picture.region, whole), pointerEvents: 'none' }} />
            ))}
          <div className="paraph-result" style={VEIL} aria-busy={isBusy}>
            {signature && (
              <SignatureView
                value={signature}
                messages={messages}
                contentFit={false}
                strokeColor={FOUND_INK}
                style={{ ...over(traced.sheet!, whole), maxWidth: 'none' }}
              />
            )}
          </div>
          <Frame crop={dragged ?? crop} whole={whole} texts={texts} onCrop={onCrop} />
          {signature && <MarkButton marks={traced.marks} whole={whole} label={texts.photoMark} onToggle={toggle} />}
        </div>
      </div>
      <div style={TOOLS}>
        {children}
        <div>
          <IconButton icon={ICONS.zoomOut} label={texts.zoomOut} onClick={() => onZoom(1 / 2)} />
          <IconButton icon={ICONS.zoomIn} label={texts.zoomIn} onClick={() => onZoom(2)} />
          <IconButton
            icon={ICONS.turn}
            label={texts.turnPhoto}
            onClick={() => editor.adjust(turned(work.settings, wholeOf(photo.bitmap, work.settings.turns)))}
          />
          <IconButton icon={ICONS.remove} label={texts.removePhoto} onClick={onRemove} />
        </div>
      </div>
    </>
  )
}
