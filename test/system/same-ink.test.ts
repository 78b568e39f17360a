import { PDFDocument } from '@cantoo/pdf-lib'
import { execFileSync } from 'node:child_process'
import { createSignature, encode, toSVG, type Sample } from 'paraph/core'
import { stampPdf } from 'paraph/pdf'
import { toImage } from 'paraph/server'
import { chromium } from 'playwright'
import { afterAll, expect, it } from 'vitest'
import { chromiumOptions } from '../support/chromium.js'
import { generateCapture, line } from '../support/generated.js'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/form.tsx')
const browser = await chromium.launch(chromiumOptions())
afterAll(async () => {
  await browser.close()
  site.close()
})

const sign = (strokes: Sample[][], options = {}) => createSignature({ width: 512, height: 256, strokes }, options)
const zigzag = Array.from({ length: 30 }, (_, index) => ({
  x: 30 + index * 15,
  y: index % 2 ? 40 : 200,
  t: index * 300,
}))
const inks = ['navy', '#c00', 'rgb(0, 110, 60)'].map((penColor, index) =>
  sign([line(40, 60 + index * 50, 460, 90 + index * 30, 60)], { penColor }),
)

const VALUES = {
  handwriting: createSignature(generateCapture(3)),
  'every sample': createSignature(generateCapture(4), { detail: 'full' }),
  dots: sign(zigzag.map((at) => [at])),
  'sharp turns and a retraced line': sign([zigzag, [...line(20, 230, 480, 230, 50), ...line(480, 230, 100, 230, 50)]]),
  colours: { ...inks[0], strokes: inks.flatMap(({ strokes }) => strokes) },
}

it.each(Object.entries(VALUES))('%s: the pad, SVG and the server agree at 4x', async (name, signature) => {
  const value = encode(signature)
  const page = await browser.newPage({ deviceScaleFactor: 4 })
  await page.goto(site.url)
  await page.waitForSelector('canvas')
  const dataUrl = await page.evaluate<string>(
    `pad.pad.setValue('${value}'), document.querySelector('canvas').toDataURL()`,
  )
  await page.setContent(toSVG(value, { contentFit: false }))

  const files = [
    Buffer.from(dataUrl.split(',')[1], 'base64'),
    await page.locator('svg').screenshot(),
    await toImage(value, { contentFit: false, width: 2048 }),
  ]
  const images = await Promise.all(files.map(rasterOf))
  const lowest = Math.min(
    ...images.flatMap((one, index) => images.slice(index + 1).map((other) => overlap(one, other))),
  )
  console.log(`${name}: lowest overlap ${lowest.toFixed(3)}`)
  expect(lowest).toBeGreaterThanOrEqual(0.95)

  for (const { points } of signature.strokes) {
    const at = (Math.round(points[0].y * 4) * 2048 + Math.round(points[0].x * 4)) * 4
    expect(new Set(images.map(({ data }) => `${data.subarray(at, at + 4)}`)).size).toBe(1)
  }
  await page.close()
})

// A PDF's ink is always fitted to its box, which the pad's is not.
it.each(Object.entries(VALUES))('%s: the server and a PDF agree at 4x', async (name, signature) => {
  const value = encode(signature)
  const blank = await PDFDocument.create()
  blank.addPage([512, 256])
  const input = await stampPdf(await blank.save(), value, { page: 1, x: 0, y: 0, width: 512, height: 256 })
  const printed = await rasterOf(execFileSync('pdftocairo', ['-png', '-singlefile', '-r', '288', '-', '-'], { input }))
  const drawn = await rasterOf(await toImage(value, { width: 2048, height: 1024 }))
  console.log(`${name}: overlap with the PDF ${overlap(printed, drawn).toFixed(3)}`)
  expect(overlap(printed, drawn)).toBeGreaterThanOrEqual(0.95)
})
