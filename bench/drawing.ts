import type { Capture } from 'paraph/core'
import type { CDPSession, Page } from 'playwright'
import { along } from '../test/support/generated.js'
import { withPages } from './browser.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { callbacksDuring, type Callback } from './timeline.js'
import { someTraces } from './traces.js'

type Strokes = Capture['strokes']
type OpenPage = () => Promise<Page>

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

/** What one signature cost one pad's main thread, in ms of CPU time. */
interface Cost {
  total: number
  callbacks: Callback[]
}

/** The host's speed drifts within seconds, so the pads take turns this short. */
const EVENTS_A_TURN = 12
const SIGNATURES = Number(process.env.PARAPH_SIGNATURES ?? 9)
const THROTTLES = (process.env.PARAPH_THROTTLES ?? '1,4').split(',').map(Number)
/** No signer reaches a pad sooner after it appears. */
const REACH_MS = 500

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

/** A throttled page spins even when idle, so only the one whose turn it is is throttled. */
async function throttled({ session }: Contender, rate: number, work: () => Promise<unknown>): Promise<void> {
  await session.send('Emulation.setCPUThrottlingRate', { rate })
  await work()
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 })
}

/** Shows a pad in a new process, which has run none of its code. */
async function load(open: OpenPage, name: string, throttle: number): Promise<Contender> {
  const page = await open()
  const pad = { name, page, session: await page.context().newCDPSession(page) }
  await pad.session.send('Performance.enable', { timeDomain: 'threadTicks' })
  await throttled(pad, throttle, async () => {
    await page.evaluate(`show(${JSON.stringify(name)})`)
    await page.waitForTimeout(REACH_MS)
  })
  return pad
}

/** Writes strokes as the first on each pad's page, with real input, one sample a frame. */
async function writeFirst(open: OpenPage, names: string[], strokes: Strokes, throttle: number): Promise<Cost[]> {
  const pads: Contender[] = []
  for (const name of names) pads.push(await load(open, name, throttle))
  const events = penEvents(strokes)
  let totals: number[] = []
  const pages = pads.map(({ page }) => page)
  const callbacks = await callbacksDuring(pages, async () => {
    const before = await Promise.all(pads.map(msSpent))
    for (let at = 0; at < events.length; at += EVENTS_A_TURN) {
      for (const pad of pads) {
        await throttled(pad, throttle, async () => {
          for (const event of events.slice(at, at + EVENTS_A_TURN))
            await pad.session.send('Input.dispatchMouseEvent', { ...PEN, ...event })
        })
      }
    }
    await pages[0].waitForTimeout(100)
    totals = (await Promise.all(pads.map(msSpent))).map((ms, index) => ms - before[index])
  })
  for (const { page, name } of pads) {
    if (!(await page.evaluate('!!window.value'))) throw new Error(`${name} made no value.`)
    await page.close()
  }
  return totals.map((total, index) => ({ total, callbacks: callbacks[index] }))
}

function longest({ callbacks }: Cost, kind?: string): number {
  return Math.max(0, ...callbacks.filter((callback) => !kind || callback.kind === kind).map(({ ms }) => ms))
}

/** The medians of some signatures. The first pad is the bare canvas. */
function printCosts(title: string, names: string[], signatures: Cost[][]): void {
  printTable(
    title,
    names.map((name, index) => {
      const typical = (figure: (cost: Cost) => number): number => median(signatures.map((pads) => figure(pads[index])))
      const ratios = signatures.map((pads) => pads[index].total / pads[0].total)
      return {
        Pad: name,
        'Pen-down, ms': typical((cost) => longest(cost, 'pointerdown')),
        'Pen-up, ms': typical((cost) => longest(cost, 'pointerup')),
        'Longest callback, ms': typical(longest),
        'In all, ms': typical(({ total }) => total),
        Ratio: median(ratios),
        Lowest: Math.min(...ratios),
        Highest: Math.max(...ratios),
      }
    }),
  )
}

async function chosenPads(open: OpenPage): Promise<string[]> {
  const page = await open()
  const names = await page.evaluate<string[]>('names')
  await page.close()
  return names.filter((name, index) => !index || RegExp(process.env.PARAPH_PADS ?? '').test(name))
}

function benchFirst(title: string, signatures: Strokes[]): Promise<void> {
  return withPages(async (open) => {
    const names = await chosenPads(open)
    for (const throttle of THROTTLES) {
      const costs: Cost[][] = []
      for (const strokes of signatures) costs.push(await writeFirst(open, names, strokes, throttle))
      printCosts(`${title} on a page that has just loaded, CPU throttled ${throttle}x`, names, costs)
    }
  })
}

export function benchDrawing(): Promise<void> {
  const signatures = someTraces(SIGNATURES).map(({ strokes }) => strokes)
  return benchFirst('A signature', signatures)
}

export const benchLongStroke = (): Promise<void> => benchFirst('One stroke of 2,400 samples', [[LONG_STROKE]])
