import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encode, SignatureError } from 'paraph/core'
import { traceSignature } from 'paraph/trace'
import { chromium, type Browser } from 'playwright'
import { chromiumOptions } from '../test/support/chromium.js'
import { compare, photograph, SCENES, throughJpeg } from '../test/support/photos.js'
import { servePage } from '../test/support/serve.js'
import type { PhotoTiming } from './photo-page.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { traces } from './traces.js'

const RUNS = 5
/** The widths of 4:3 photos of 12 and 50 megapixels. */
const WIDTHS = [4000, 8160]
const GOOD_SHARE = 0.98

/** A figure in Linux's status of the browser's renderers, in MB. */
async function rendererMemory(browser: Browser, field: 'VmRSS' | 'VmHWM'): Promise<number> {
  const session = await browser.newBrowserCDPSession()
  const { processInfo } = await session.send('SystemInfo.getProcessInfo')
  const statuses = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => readFileSync(`/proc/${id}/status`, 'utf8'))
  return Math.max(...statuses.map((status) => Number(RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0))) / 1024
}

async function timeFile(browser: Browser, url: string, file: string, isBare: boolean) {
  const page = await browser.newPage()
  await page.goto(url)
  await page.getByRole('button', { name: 'Choose a photo' }).waitFor()
  const before = await rendererMemory(browser, 'VmRSS')
  await page.evaluate(`void (window.timing = timeNextFile(${isBare}))`)
  await page.locator('[type=file]').setInputFiles(file)
  const timing = await page.evaluate<PhotoTiming>('timing')
  const megabytes = (await rendererMemory(browser, 'VmHWM')) - before
  await page.close()
  return { ...timing, megabytes }
}

/** What a large photo costs in the panel, beside a bare decode. Each run has a new page, so no code is warm. */
export async function benchPhoto(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'paraph-photo-'))
  const site = await servePage('bench/photo-page.tsx')
  const browser = await chromium.launch(chromiumOptions())
  const rows = []
  try {
    for (const width of WIDTHS) {
      const file = join(folder, 'photo.jpg')
      writeFileSync(file, photograph(traces[0], { ...SCENES.everything, width }).canvas.toBuffer('image/jpeg', 92))
      const runs = []
      for (let run = 0; run < 2 * RUNS; run++) runs.push(await timeFile(browser, site.url, file, run % 2 === 0))
      for (const [turn, name] of ['createImageBitmap', 'upload()'].entries()) {
        const own = runs.filter((_, run) => run % 2 === turn)
        rows.push({
          Megapixels: Math.round((width * width * 0.75) / 1e6),
          Way: name,
          'Time, ms': median(own.map(({ ms }) => ms)),
          'Longest pause, ms': median(own.map(({ longestMs }) => longestMs)),
          'Added memory, MB': median(own.map(({ megabytes }) => megabytes)),
        })
      }
    }
  } finally {
    await browser.close()
    site.close()
    rmSync(folder, { recursive: true })
  }
  printTable('A large photo', rows)
}

/** How much of the known ink is traced. The traces take turns at the scenes, and a refusal counts as nothing found. */
export async function benchTracing(): Promise<void> {
  const scenes = Object.entries(SCENES)
  const results: { scene: string; found: number; genuine: number; length?: number }[] = []
  for (const [index, capture] of traces.entries()) {
    const [scene, look] = scenes[index % scenes.length]
    const { canvas, pixels, truth } = photograph(capture, look, index)
    try {
      const signature = traceSignature(scene === 'transparent' ? pixels : await throughJpeg(canvas))
      const { found, genuine } = await compare(signature, truth)
      results.push({ scene, found, genuine, length: encode(signature).length })
    } catch (error) {
      if (!(error instanceof SignatureError)) throw error
      results.push({ scene, found: 0, genuine: 0 })
    }
    // The canvases' memory is native, and nothing else prompts its release.
    globalThis.gc?.()
  }
  const rows = [...Object.keys(SCENES), 'all'].map((name) => {
    const own = results.filter(({ scene }) => name === 'all' || scene === name)
    const percent = (key: 'found' | 'genuine'): string =>
      ((100 * own.reduce((sum, result) => sum + result[key], 0)) / own.length).toFixed(1)
    return {
      Scene: name,
      Photos: own.length,
      'Ink found, %': percent('found'),
      'Found is ink, %': percent('genuine'),
      'Under 98%': own.filter(({ found, genuine }) => Math.min(found, genuine) < GOOD_SHARE).length,
      'Median characters': median(own.flatMap(({ length }) => length ?? [])),
    }
  })
  printTable('Tracing simulated photos', rows)
}
