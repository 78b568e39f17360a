import axe from 'axe-core'
import type { Page } from 'playwright'

/** The ids of the accessibility rules that a page breaks. */
export async function axeFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source)
  return page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')
}
