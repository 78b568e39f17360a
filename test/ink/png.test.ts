import { createSignature, createTypedSignature, decode, encode, toSVG, type RenderOptions } from 'paraph/core'
import { toPNG } from 'paraph/png'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { loadCanvas } from '../../packages/server/canvas.js'
import { draw } from '../../packages/server/draw.js'
import outlined from '../fixtures/v2/values.json'
import { generateCapture, line, seeded } from '../support/generated.js'
import { imageUrl } from '../support/images.js'
import { rasterOf } from '../support/raster.js'

const library = await loadCanvas()
const FINER = 3

/** How far the PNG is from a real canvas's painting, as a share of all the ink, and at the worst pixel out of 255. */
async function distance(value: string, options: RenderOptions) {
  const ours = await rasterOf(await toPNG(value, options))
  const { canvas } = await draw(library, decode(value), options)
  expect([ours.width, ours.height]).toEqual([canvas.width, canvas.height])
  // A canvas only estimates the edges of a shape that overlaps itself, so it paints larger, and its pixels are averaged.
  const [width, height] = [ours.width * FINER, ours.height * FINER]
  const context = await draw(library, decode(value), { ...options, width, height })
  const fine = { data: context.getImageData(0, 0, width, height).data }
  const level = ({ data }, at: number) => (at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255)
  const theirs = new Float32Array(ours.data.length)
  for (let at = 0; at < fine.data.length; at++) {
    const x = Math.floor(((at >> 2) % width) / FINER)
    const y = Math.floor((at >> 2) / width / FINER)
    theirs[4 * (y * ours.width + x) + (at % 4)] += level(fine, at) / FINER ** 2
  }
  let [apart, ink, worst] = [0, 1, 0]
  for (let at = 0; at < ours.data.length; at++) {
    const gap = Math.abs(level(ours, at) - theirs[at])
    apart += gap
    worst = Math.max(worst, gap)
    ink += Math.abs(theirs[at] - theirs[at % 4])
  }
  return { share: apart / ink, worst }
}

const COLORS = ['navy', '#c00', 'rgba(0,120,0,.4)', '#0008', 'hsl(200 80% 30% / 50%)', undefined]

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'draws what a canvas draws, with colours, translucent ink and overlaps (seed %i)',
  async (seed) => {
    const random = seeded(seed)
    const pick = <T>(choices: T[]) => choices[Math.floor(random() * choices.length)]
    const { strokes, ...sheet } = createSignature(generateCapture(seed), { maxWidth: pick([4, 12, 20]) })
    const one = pick(COLORS)
    const value = encode({
      ...sheet,
      strokes: strokes.map((stroke) => ({ ...stroke, color: seed % 2 ? pick(COLORS) : one })),
    })
    const options: RenderOptions = {
      width: pick([200, 300, 600]),
      backgroundColor: pick([undefined, 'white', '#ff08']),
      lineCap: pick(['round', 'butt', 'square']),
      contentFit: pick([true, false]),
    }
    const { share, worst } = await distance(value, options)
    expect(share).toBeLessThan(0.05)
    expect(worst).toBeLessThan(110)
  },
)

it.each(outlined)('draws outlines with their holes: $name', async ({ base64url }) => {
  expect((await distance(base64url, { width: 600 })).share).toBeLessThan(0.05)
})

it('is no darker where one translucent stroke crosses itself, and is where two cross', async () => {
  const darkest = async (strokes) => {
    const ink = createSignature(
      { width: 200, height: 200, strokes },
      { penColor: '#00000080', minWidth: 8, maxWidth: 8 },
    )
    return (await rasterOf(await toPNG(ink))).data.reduce((most, level) => Math.max(most, level))
  }
  const [down, up] = [line(20, 20, 180, 180), line(180, 20, 20, 180)]
  expect([await darkest([[...down, ...up].map(({ x, y }) => ({ x, y }))]), await darkest([down, up])]).toEqual([
    128, 192,
  ])
})

it('carries its value, and keeps to the limits of the other outputs', async () => {
  const file = Buffer.from(await toPNG(sampleSignature(), { embed: true })).toString('base64')
  expect(toSVG(decode(`data:image/png;base64,${file}`).source)).toBe(toSVG(sampleSignature()))
  await expect(toPNG(sampleSignature(), { width: 9000, height: 9000 })).rejects.toMatchObject({ code: 'too-large' })
})

it.each([
  [imageUrl(), {}, /a picture.*toImage/],
  [createTypedSignature('Ink'), {}, /no outlines.*toImage/],
  [sampleSignature(), { backgroundImage: imageUrl() }, /backgroundImage/],
])('says what is needed for what it cannot draw (%#)', async (value, options, message) => {
  await expect(toPNG(value, options)).rejects.toThrow(message)
})
