import { readFileSync } from 'node:fs'
import { chromium } from 'playwright'
import { chromiumOptions } from '../test/support/chromium.js'
import { servePage } from '../test/support/serve.js'
import { median } from './statistics.js'
import { printTable } from './table.js'

const FONT = readFileSync('node_modules/@fontsource/great-vibes/files/great-vibes-latin-400-normal.woff2', 'base64')
const NAMES = ['Your Name Is', 'Your Somewhat Longer Name']
const PAGES = 5

/** The main thread's CPU time for each key of a name, on a page that has just loaded. */
export async function benchTyping(): Promise<void> {
  const site = await servePage('test/pages/typed.tsx')
  const browser = await chromium.launch(chromiumOptions())
  const rows = []
  for (const name of NAMES) {
    const runs: number[][] = []
    let characters = 0
    for (let run = 0; run < PAGES; run++) {
      const page = await browser.newPage()
      await page.goto(site.url)
      await page.addStyleTag({ content: `@font-face{font-family:Great Vibes;src:url(data:font/woff2;base64,${FONT})}` })
      await page.getByRole('button', { name: 'Type', exact: true }).click()
      await page.waitForTimeout(500)
      const session = await page.context().newCDPSession(page)
      await session.send('Performance.enable', { timeDomain: 'threadTicks' })
      const spent = async (): Promise<number> =>
        1000 * (await session.send('Performance.getMetrics')).metrics.find((one) => one.name === 'TaskDuration')!.value
      const keys = []
      for (const key of name) {
        const before = await spent()
        await page.keyboard.type(key)
        await page.waitForTimeout(100)
        keys.push((await spent()) - before)
      }
      await page.waitForTimeout(500)
      characters = (await page.locator('[name=signature]').inputValue()).length
      runs.push(keys)
      await page.close()
    }
    const slowest = median(runs.map((keys) => Math.max(...keys)))
    rows.push({ Keys: name.length, 'Median, ms': median(runs.flat()), 'Slowest, ms': slowest, Characters: characters })
  }
  await browser.close()
  site.close()
  printTable('Typing a name in Great Vibes', rows)
}
