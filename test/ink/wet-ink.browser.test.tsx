import type { Sample } from 'paraph/core'
import { expect, it } from 'vitest'
import { along, line } from '../support/generated.js'
import { on, pen } from '../support/input.js'
import { bitmapOf, inkOnScreen, redInk } from '../support/pixels.js'
import { frames, showPad } from '../support/stage.js'

const loops = along(90, (share) => [60 + 200 * share + 30 * Math.cos(share * 14), 100 + 50 * Math.sin(share * 14)])
const stairs = along(90, (share) => [Math.round(60 + 80 * share), Math.round(100 + 14 * Math.sin(share * 5))])

/** Writes one sample a frame, as a slow hand does, and stays down. */
async function write(canvas: HTMLCanvasElement, samples: Sample[], after?: (index: number) => void) {
  for (const [index, at] of on(canvas, samples).entries()) {
    await (index ? pen.move(at) : pen.down(at))
    after?.(index)
  }
}

const alphasOf = (canvas: HTMLCanvasElement) => bitmapOf(canvas).data.filter((_, at) => at % 4 === 3)

it('keeps the ink at the tip of the pen in every frame', async () => {
  const { canvas } = await showPad()
  const scale = canvas.width / canvas.clientWidth
  const gaps: number[] = []
  await write(canvas, loops, (index) => {
    gaps.push(redInk(bitmapOf(canvas)).from({ x: loops[index].x * scale, y: loops[index].y * scale }) / scale)
  })
  expect(Math.max(...gaps)).toBeLessThan(1)
})

it.each([
  ['loops', loops],
  ['pixel steps', stairs],
])('leaves nothing behind the tip that a fresh painting lacks, on %s', async (_, samples) => {
  const { canvas } = await showPad()
  const scale = canvas.width / canvas.clientWidth
  await write(canvas, samples)
  const patched = alphasOf(canvas)
  canvas.dispatchEvent(new Event('contextrestored'))
  const tip = samples.slice(-26)
  const isAtTip = (at: number) =>
    tip.some(({ x, y }) => Math.hypot((at % canvas.width) / scale - x, at / canvas.width / scale - y) < 6)
  const misses = [...alphasOf(canvas)].map((alpha, at) =>
    alpha === patched[at] || isAtTip(at) ? 0 : alpha - patched[at],
  )
  expect(patched.some((alpha, at) => alpha && !isAtTip(at))).toBe(true)
  expect(misses.filter((miss) => Math.abs(miss) > 64)).toEqual([])
})

it.each(['#ff000080', 'rgb(255 0 0 / 50%)', 'oklch(0.6 0.25 29 / 0.5)'])(
  'shows no joints in wet ink of %s',
  async (penColor) => {
    const { canvas } = await showPad({ penColor, minWidth: 6, maxWidth: 6, dotSize: 6 })
    let darkest = 0
    await write(canvas, line(40, 40, 100, 40, 20), () => {
      darkest = alphasOf(canvas).reduce((most, alpha) => Math.max(most, alpha), darkest)
    })
    expect(Math.abs(darkest - 128)).toBeLessThan(3)
  },
)

it('shows every sample after a resize under the pen', async () => {
  const { canvas, host } = await showPad()
  const samples = line(40, 40, 130, 40, 10)
  await write(canvas, samples)
  host.style.width = '560px'
  await frames()
  expect(Math.max(...on(canvas, samples).map((await inkOnScreen()).from))).toBeLessThan(1.6)
})
