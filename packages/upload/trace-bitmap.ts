import { sizeOf, tracePhoto, type Pixels, type Region, type Tracing, type View } from 'paraph/trace/photo/internal'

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

/** What to trace. */
export interface TraceJob {
  crop: Region
  sensitivity: number
  signal: AbortSignal
  onProgress(share: number): void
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

function openContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  return canvas.getContext('2d', { willReadFrequently: true })!
}

/** Goes band by band: shrinking a whole photo in one call would hold up the page, and need a second copy of it. */
async function readView(bitmap: ImageBitmap, view: View, pause: (share: number) => Promise<void>): Promise<Pixels> {
  const { left, top, factor } = view
  const { width, height } = sizeOf(view)
  const across = view.right - left
  const rows = Math.min(height, Math.ceil(BAND_PIXELS / (across * factor)))
  const band = openContext(across, rows * factor)
  const reduced = openContext(width, height)
  band.globalCompositeOperation = 'copy'
  reduced.imageSmoothingQuality = 'medium'
  for (let row = 0; row < height; row += rows) {
    const down = Math.min(rows * factor, view.bottom - top - row * factor)
    band.drawImage(bitmap, left, top + row * factor, across, down, 0, 0, across, down)
    reduced.drawImage(band.canvas, 0, 0, across, down, 0, row, width, Math.ceil(down / factor))
    // A canvas puts its drawing off until it is read.
    reduced.getImageData(0, row, 1, 1)
    await pause(row / height)
  }
  return reduced.getImageData(0, 0, width, height)
}

/** Traces a photo in short turns. It rejects once the job's signal is aborted. */
export async function traceBitmap({ bitmap, views }: Photo, job: TraceJob): Promise<Tracing> {
  const needed: string[] = []
  let turnStart = performance.now()

  async function pause(shareOfView = 1): Promise<void> {
    if (performance.now() - turnStart > TURN_MS) {
      job.onProgress((needed.length - 1 + shareOfView) / VIEWS)
      await nextTask()
      turnStart = performance.now()
    }
    job.signal.throwIfAborted()
  }

  async function pixelsOf(view: View): Promise<Pixels> {
    const key = JSON.stringify(view)
    needed.push(key)
    if (!views.has(key)) views.set(key, await readView(bitmap, view, pause))
    return views.get(key)!
  }

  const steps = tracePhoto(job.crop, job.sensitivity)
  let step = steps.next()
  while (!step.done) {
    const pixels = step.value && (await pixelsOf(step.value))
    await pause()
    step = steps.next(pixels)
  }
  for (const key of views.keys()) if (!needed.includes(key)) views.delete(key)
  return step.value
}
