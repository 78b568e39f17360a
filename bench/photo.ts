import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium, type Browser } from 'playwright'
import { chromiumOptions } from '../test/support/chromium.js'
import { photograph, SCENES } from '../test/support/photos.js'
import { servePage } from '../test/support/serve.js'
import type { PhotoTiming } from './photo-page.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { traces } from './traces.js'

const RUNS = 5
/** The widths of 4:3 photos of 12 and 50 megapixels. */
const WIDTHS = [4000, 8160]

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
  // No one chooses a file sooner.
  await page.waitForTimeout(1000)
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
