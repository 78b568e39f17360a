import type { Capture } from 'paraph/core'
import type { CDPSession, Page } from 'playwright'
import { along } from '../test/support/generated.js'
import { withPages } from './browser.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { someTraces } from './traces.js'

type Strokes = Capture['strokes']

interface PenEvent {
  type: 'mousePressed' | 'mouseMoved' | 'mouseReleased'
  x: number
  y: number
  buttons: number
}

interface Contender {
  name: string
  page: Page
  session: CDPSession
}

/** The host's speed drifts within seconds, so the pads take turns this short. */
const EVENTS_A_TURN = 12
/** A process keeps its own luck, so each round opens new ones. */
const ROUNDS = 3
const SIGNATURES_A_ROUND = 4

const PEN = { pointerType: 'pen', force: 0.5, button: 'left', clickCount: 1 } as const
const LONG_STROKE = along(2400, (share) => [
  40 + 430 * share + 25 * Math.cos(share * 250),
  128 + 90 * Math.sin(share * 250) * Math.cos(share * 11),
])

function penEvents(strokes: Strokes): PenEvent[] {
  return strokes.flatMap((samples) =>
    [...samples, samples[samples.length - 1]].map(({ x, y }, index) => ({
      type: index ? (index < samples.length ? 'mouseMoved' : 'mouseReleased') : 'mousePressed',
      x,
      y,
      buttons: +(index < samples.length),
    })),
  )
}

async function msSpent({ session }: Contender): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics')
  return 1000 * metrics.find((metric) => metric.name === 'TaskDuration')!.value
}

/** Each main thread's CPU time in ms while the strokes are written on an empty pad with real input, one sample a frame. */
async function write(pads: Contender[], strokes: Strokes): Promise<number[]> {
  for (const { page, name } of pads) await page.evaluate(`show(${JSON.stringify(name)})`)
  await pads[0].page.waitForTimeout(200)
  const before = await Promise.all(pads.map(msSpent))
  const events = penEvents(strokes)
  for (let at = 0; at < events.length; at += EVENTS_A_TURN) {
    for (const { session } of pads) {
      for (const event of events.slice(at, at + EVENTS_A_TURN))
        await session.send('Input.dispatchMouseEvent', { ...PEN, ...event })
    }
  }
  await pads[0].page.waitForTimeout(100)
  const after = await Promise.all(pads.map(msSpent))
  for (const { page, name } of pads) {
    if (!(await page.evaluate('!!window.value'))) throw new Error(`${name} made no value.`)
  }
  return after.map((ms, index) => ms - before[index])
}

export const benchDrawing = (): Promise<void> =>
  withPages(async (open) => {
    const first = await open()
    const names = (await first.evaluate<string[]>('names')).filter(
      (name, index) => !index || RegExp(process.env.PARAPH_PADS ?? '').test(name),
    )
    await first.close()

    const [warmUp, ...captures] = someTraces(1 + ROUNDS * SIGNATURES_A_ROUND)
    const signatures: number[][] = []
    let long: number[] = []
    for (let round = 0; round < ROUNDS; round++) {
      const pads: Contender[] = []
      for (const name of names) {
        const page = await open()
        const session = await page.context().newCDPSession(page)
        await session.send('Performance.enable', { timeDomain: 'threadTicks' })
        pads.push({ name, page, session })
      }
      await write(pads, warmUp.strokes)
      for (const { strokes } of captures.splice(0, SIGNATURES_A_ROUND)) signatures.push(await write(pads, strokes))
      if (!round) long = await write(pads, [LONG_STROKE])
      for (const { page } of pads) await page.close()
    }

    printTable(
      'Main-thread time at 2x, value included',
      names.map((name, index) => {
        const ratios = signatures.map((times) => times[index] / times[0])
        return {
          Pad: name,
          'A signature, ms': median(signatures.map((times) => times[index])),
          Ratio: median(ratios),
          Lowest: Math.min(...ratios),
          Highest: Math.max(...ratios),
          '2,400 samples, ms': long[index],
          'Its ratio': long[index] / long[0],
        }
      }),
    )
  })
