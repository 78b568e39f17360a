import { chromium, type Page } from 'playwright'
import { chromiumOptions } from '../test/support/chromium.js'
import { servePage } from '../test/support/serve.js'

/** Runs a benchmark in Chromium at 2x density. Each page that it opens has a process of its own. */
export async function withPages(measure: (open: () => Promise<Page>) => Promise<void>): Promise<void> {
  const site = await servePage('bench/page.tsx')
  const browser = await chromium.launch(chromiumOptions('--force-device-scale-factor=2'))
  try {
    await measure(async () => {
      const page = await browser.newPage({ deviceScaleFactor: 2, viewport: { width: 600, height: 400 } })
      await page.goto(site.url)
      return page
    })
  } finally {
    await browser.close()
    site.close()
  }
}
