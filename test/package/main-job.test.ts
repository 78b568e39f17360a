import { createCanvas } from '@napi-rs/canvas'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { chromium } from 'playwright'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { liveCanvas, write } from '../support/hand.js'
import { expectFreshPad } from '../support/ink.js'
import { chromiumOptions } from '../support/chromium.js'
import { readCorpus } from '../support/corpus.js'
import { generateCapture } from '../support/generated.js'
import { coverage } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { createProject, env } from './consumer.js'

const project = createProject()
const corpus = readCorpus('tablet')
const traces = corpus.length ? [corpus[7], corpus.at(-7)] : [generateCapture(1), generateCapture(2)]

beforeAll(() => {
  cpSync('test/package/drawer-app', project.folder, { recursive: true })
  project.install(project.pack(), 'react', 'react-dom', 'vaul', '@napi-rs/canvas', 'esbuild')
  project.run('npx', 'esbuild', 'app.jsx', '--bundle', '--minify', '--jsx=automatic', '--outfile=bundle.js')
}, 900_000)

const fit = ({ width, strokes }, to) =>
  strokes.map((samples) => samples.map(({ x, y }) => ({ x: (x * to) / width, y: (y * to) / width })))

/**
 * The lesser of two shares: of the trace's samples that lie on ink, and of the ink that lies near the trace.
 * It uses none of the library's geometry.
 */
function likeness(picture, trace) {
  const strokes = fit(trace, picture.width)
  const ink = coverage(picture)
  const inked = strokes.flat().map(({ x, y }) => ink[Math.floor(y) * picture.width + Math.floor(x)] > 0.25)

  const context = createCanvas(picture.width, picture.height).getContext('2d')
  Object.assign(context, { lineWidth: 20, lineCap: 'round', lineJoin: 'round' })
  for (const samples of strokes) {
    context.moveTo(samples[0].x + 0.1, samples[0].y)
    for (const { x, y } of samples) context.lineTo(x, y)
  }
  context.stroke()
  const band = coverage(context.getImageData(0, 0, picture.width, picture.height))
  const near = [...band.filter((_, at) => ink[at] > 0.5)]
  return Math.min(...[inked, near].map((list) => list.filter(Boolean).length / list.length))
}

it('two people sign with a finger in a drawer, and the server draws each one’s own signature', async () => {
  const server = spawn(process.execPath, ['server.js'], { cwd: project.folder, env, stdio: ['ignore', 'pipe', 2] })
  onTestFinished(() => void server.kill())
  const url = String(await once(server.stdout, 'data')).trim()
  const browser = await chromium.launch(chromiumOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage({
    viewport: { width: 390, height: 760 },
    deviceScaleFactor: 2,
    isMobile: true,
    hasTouch: true,
  })
  const thrown = []
  page.on('pageerror', (error) => thrown.push(error.message))
  await page.goto(url)
  await page.getByRole('button', { name: 'Sign' }).tap()
  await liveCanvas(page).waitFor()
  await page.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)))
  const place = await liveCanvas(page).boundingBox()

  for (const [index, trace] of traces.entries()) {
    await expectFreshPad(page)
    await write(page, 'finger', fit(trace, place.width))
    expect(await liveCanvas(page).boundingBox()).toEqual(place)
    await page.getByRole('button', { name: 'Send' }).tap()
    const receipt = await page.locator('img').nth(index).getAttribute('src')
    const picture = await rasterOf(await (await page.request.get(url + receipt)).body())
    expect(likeness(picture, trace)).toBeGreaterThan(0.98)
    expect(likeness(picture, traces[1 - index])).toBeLessThan(0.5)
  }
  await expectFreshPad(page)
  expect(thrown).toEqual([])
})
