import { withPages } from './browser.js'
import type { Conversions } from './page.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

export const benchConversions = (): Promise<void> =>
  withPages(async (open) => {
    const page = await open()
    await page.evaluate(`convert(${JSON.stringify(someTraces(20))})`)
    const results = await page.evaluate<Conversions>(`convert(${JSON.stringify(someTraces(400))})`)
    const of = (name: string, what: 'ms' | 'size'): number => median(results.map((result) => result[name][what]))
    const row = (What: string, ours: number, theirs: number) => ({
      What,
      Paraph: ours,
      signature_pad: theirs,
      'Theirs over ours': theirs / ours,
    })
    printTable('Conversions in Chromium, medians', [
      row('Strokes to value, ms', of('ourValue', 'ms'), of('theirValue', 'ms')),
      row('Value to SVG, ms', of('ourSvg', 'ms'), of('theirSvg', 'ms')),
      row('Value against a PNG at 2x, characters', of('ourValue', 'size'), of('theirValue', 'size')),
      row('Value against JSON, characters', of('ourValue', 'size'), of('theirJson', 'size')),
      row('SVG, characters', of('ourSvg', 'size'), of('theirSvg', 'size')),
    ])
  })
