// The tracer is several times as slow until the browser has compiled it. Choosing a photo takes the signer a while, so
// a made-up one is traced meanwhile.
import { stopAll, whenIdle } from 'paraph/core/internal'
import { DEFAULT_SENSITIVITY } from 'paraph/trace/photo/internal'
import { openContext, traceBitmap } from './trace-bitmap.js'

const WIDTH = 480
const HEIGHT = 320
const RULE_GAP = 40

let isRehearsed = false

/** A line of loops on ruled paper. */
function madeUpPhoto(): Promise<ImageBitmap> {
  const context = openContext(WIDTH, HEIGHT)
  context.fillStyle = '#ccc'
  context.fillRect(0, 0, WIDTH, HEIGHT)
  context.fillStyle = '#999'
  for (let y = RULE_GAP; y < HEIGHT; y += RULE_GAP) context.fillRect(0, y, WIDTH, 1)
  for (let step = 0; step < 100; step++)
    context.lineTo(90 + 3 * step + 20 * Math.cos(step / 3), HEIGHT / 2 + 50 * Math.sin(step / 3))
  context.lineWidth = 3
  context.stroke()
  return createImageBitmap(context.canvas)
}

async function traceMadeUp(signal: AbortSignal): Promise<void> {
  const photo = { bitmap: await madeUpPhoto(), views: new Map() }
  const settings = { turns: 0, sensitivity: DEFAULT_SENSITIVITY, verdicts: [] }
  await traceBitmap(photo, settings, signal).finally(() => photo.bitmap.close())
}

/** Rehearses once on a page, in short turns, and gives a function that stops it. */
export function rehearseTracing(): () => void {
  const controller = new AbortController()
  const cancel = whenIdle(() => {
    // A real photo is traced as well without it.
    if (!isRehearsed) traceMadeUp(controller.signal).catch(() => {})
    isRehearsed = true
  })
  return stopAll(cancel, () => controller.abort())
}
