import type { Capture } from 'paraph/core'
import { chromium, type Page } from 'playwright'
import { chromiumOptions } from '../test/support/chromium.js'
import { along } from '../test/support/generated.js'
import { servePage } from '../test/support/serve.js'
import type { Conversions } from './page.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

async function withPage(measure: (page: Page) => Promise<void>): Promise<void> {
  const site = await servePage('bench/page.tsx')
  const browser = await chromium.launch(chromiumOptions('--force-device-scale-factor=2'))
  try {
    const page = await browser.newPage({ deviceScaleFactor: 2, viewport: { width: 600, height: 400 } })
    await page.goto(site.url)
    await measure(page)
  } finally {
    await browser.close()
    site.close()
  }
}

/** The main thread's CPU time in ms while strokes are written with real input, one sample a frame. */
async function mainThreadTime(page: Page, name: string, strokes: Capture['strokes']): Promise<number> {
  await page.evaluate(`show(${JSON.stringify(name)})`)
  await page.waitForTimeout(200)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const spent = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'TaskDuration')!.value
  const before = await spent()
  for (const samples of strokes) {
    for (const [index, { x, y }] of [...samples, samples[samples.length - 1]].entries()) {
      const type = index ? (index < samples.length ? 'mouseMoved' : 'mouseReleased') : 'mousePressed'
      await session.send('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        pointerType: 'pen',
        force: 0.5,
        button: 'left',
        buttons: +(index < samples.length),
        clickCount: 1,
      })
    }
  }
  await page.waitForTimeout(100)
  const ms = 1000 * ((await spent()) - before)
  await session.detach()
  if (!(await page.evaluate('!!window.value'))) throw new Error(`${name} made no value.`)
  return ms
}

export const benchDrawing = (): Promise<void> =>
  withPage(async (page) => {
    const names = (await page.evaluate<string[]>('names')).filter(
      (name, index) => !index || RegExp(process.env.PARAPH_PADS ?? '').test(name),
    )
    const long = along(2400, (share) => [
      40 + 430 * share + 25 * Math.cos(share * 250),
      128 + 90 * Math.sin(share * 250) * Math.cos(share * 11),
    ])
    const [warmUp, ...captures] = someTraces(6)
    const rounds: number[][] = []
    for (const strokes of [warmUp.strokes, ...captures.map((capture) => capture.strokes), [long]]) {
      const times = []
      for (const name of names) times.push(await mainThreadTime(page, name, strokes))
      rounds.push(times)
    }
    const [signatures, stroke] = [rounds.slice(1, -1), rounds[rounds.length - 1]]
    printTable(
      'Main-thread time at 2x, value included',
      names.map((name, index) => ({
        Pad: name,
        'A signature, ms': median(signatures.map((times) => times[index])),
        Ratio: median(signatures.map((times) => times[index] / times[0])),
        '2,400 samples, ms': stroke[index],
        'Its ratio': stroke[index] / stroke[0],
      })),
    )
  })

export const benchConversions = (): Promise<void> =>
  withPage(async (page) => {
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
