import {
  OVERVIEW_SIDE,
  readView,
  sizeOf,
  tracePhoto,
  viewOf,
  type Pixels,
  type Region,
  type Tracing,
  type Verdict,
  type View,
} from 'paraph/trace/photo/internal'

/** How long to work before the page has a turn, in ms. */
const TURN_MS = 20
/** About how many of the photo's pixels are copied at a time. */
const BAND_PIXELS = 500_000
/** The views that a tracing reads: an overview and a close-up. */
const VIEWS = 2

/** A photo, with the views of it that were read last. Moving the slider needs the same ones again. */
export interface Photo {
  bitmap: ImageBitmap
  views: Map<string, Pixels>
}

/** What the signer has set. Places are in the px of the photo as it is turned. */
export interface Settings {
  /** Clockwise quarter turns, from 0 to 3. */
  turns: number
  crop?: Region | undefined
  sensitivity: number
  verdicts: readonly Verdict[]
}

/** A part of the photo, to be shown. */
export interface Picture {
  region: Region
  pixels: Pixels
}

export interface Traced extends Tracing {
  turns: number
  /** The whole photo in small, and then any closer looks. */
  pictures: Picture[]
}

/** A message, since timers are slowed in a hidden tab, as this one is while the camera is open. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

export function openContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  return canvas.getContext('2d', { willReadFrequently: true })!
}

export function wholeOf({ width, height }: ImageBitmap, turns: number): Region {
  return { left: 0, top: 0, right: turns % 2 ? height : width, bottom: turns % 2 ? width : height }
}

/** Draws the turned photo with this place of it at the canvas's corner. */
function drawTurned(context: CanvasRenderingContext2D, bitmap: ImageBitmap, turns: number, x: number, y: number): void {
  const { right, bottom } = wholeOf(bitmap, turns)
  const [cos, sin] = [[1, 0, -1, 0][turns], [0, 1, 0, -1][turns]]
  context.setTransform(cos, sin, -sin, cos, [0, right, right, 0][turns] - x, [0, 0, bottom, bottom][turns] - y)
  context.drawImage(bitmap, 0, 0)
}

/** Goes band by band: shrinking a whole photo in one call would hold up the page, and need a second copy of it. */
async function read(
  bitmap: ImageBitmap,
  turns: number,
  view: View,
  pause: (share: number) => Promise<void>,
): Promise<Pixels> {
  const { left, top, factor } = view
  const { width, height } = sizeOf(view)
  const across = view.right - left
  const rows = Math.min(height, Math.ceil(BAND_PIXELS / (across * factor)))
  const band = openContext(across, rows * factor)
  const reduced = openContext(width, height)
  band.globalCompositeOperation = 'copy'
  // Without this, a canvas shrinks by skipping pixels, which breaks thin lines.
  const canAverage = !!reduced.imageSmoothingQuality
  if (canAverage) reduced.imageSmoothingQuality = 'medium'
  for (let row = 0; row < height; row += rows) {
    const down = Math.min(rows * factor, view.bottom - top - row * factor)
    drawTurned(band, bitmap, turns, left, top + row * factor)
    if (canAverage) reduced.drawImage(band.canvas, 0, 0, across, down, 0, row, width, Math.ceil(down / factor))
    else {
      const { data } = readView(band.getImageData(0, 0, across, down), {
        left: 0,
        top: 0,
        right: across,
        bottom: down,
        factor,
      })
      reduced.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width), 0, row)
    }
    // A canvas puts its drawing off until it is read.
    reduced.getImageData(0, row, 1, 1)
    await pause(row / height)
  }
  return reduced.getImageData(0, 0, width, height)
}

/** Traces a photo in short turns. It rejects once `signal` is aborted. */
export async function traceBitmap(
  { bitmap, views }: Photo,
  { turns, crop, ...adjustments }: Settings,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Traced> {
  const pictures = new Map<string, Picture>()
  let turnStart = performance.now()

  async function pause(shareOfView = 0): Promise<void> {
    if (performance.now() - turnStart > TURN_MS) {
      onProgress?.((pictures.size + shareOfView) / VIEWS)
      await nextTask()
      turnStart = performance.now()
    }
    signal.throwIfAborted()
  }

  async function pixelsOf(view: View): Promise<Pixels> {
    const key = [turns, view.left, view.top, view.right, view.bottom, view.factor].join()
    const pixels = views.get(key) ?? (await read(bitmap, turns, view, pause))
    views.set(key, pixels)
    pictures.set(key, { region: view, pixels })
    return pixels
  }

  const whole = wholeOf(bitmap, turns)
  await pixelsOf(viewOf(whole, OVERVIEW_SIDE))
  const steps = tracePhoto({ ...adjustments, crop: crop ?? whole })
  let step = steps.next()
  while (!step.done) {
    const pixels = step.value && (await pixelsOf(step.value))
    await pause()
    step = steps.next(pixels)
  }
  signal.throwIfAborted()
  for (const key of views.keys()) if (!pictures.has(key)) views.delete(key)
  return { ...step.value, turns, pictures: [...pictures.values()] }
}
