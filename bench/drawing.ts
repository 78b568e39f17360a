import type { Capture } from 'paraph/core'
import type { CDPSession, Page } from 'playwright'
import { along } from '../test/support/generated.js'
import { withPages } from './browser.js'
import { median } from './statistics.js'
import { printTable } from './table.js'
import { callbacksDuring, PEN_LANDS, type Callback } from './timeline.js'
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

interface Setting {
  throttle: number
  reachMs: number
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
/** How long after a pad appears the pen lands. */
const REACHES_MS = (process.env.PARAPH_REACHES ?? '500,0').split(',').map(Number)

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

/** Opens a page for a pad in a new process, which has run none of its code. */
async function load(open: OpenPage, name: string): Promise<Contender> {
  const page = await open()
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  return { name, page, session }
}

/** Shows a pad, and gives the time that its page has spent by when the pen lands. */
async function show(pad: Contender, reachMs: number): Promise<number> {
  await pad.page.evaluate(`show(${JSON.stringify(pad.name)})`)
  await pad.page.waitForTimeout(reachMs)
  await pad.page.evaluate(`console.timeStamp('${PEN_LANDS}')`)
  return msSpent(pad)
}

/** Writes strokes as the first on each pad's page, with real input, one sample a frame. */
async function writeFirst(open: OpenPage, names: string[], strokes: Strokes, setting: Setting): Promise<Cost[]> {
  const pads: Contender[] = []
  for (const name of names) pads.push(await load(open, name))
  const events = penEvents(strokes)
  let totals: number[] = []
  const pages = pads.map(({ page }) => page)
  const callbacks = await callbacksDuring(pages, async () => {
    const before: number[] = []
    for (let at = 0; at < events.length; at += EVENTS_A_TURN) {
      for (const pad of pads) {
        await throttled(pad, setting.throttle, async () => {
          if (!at) before.push(await show(pad, setting.reachMs))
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
    for (const setting of THROTTLES.flatMap((throttle) => REACHES_MS.map((reachMs) => ({ throttle, reachMs })))) {
      const costs: Cost[][] = []
      for (const strokes of signatures) costs.push(await writeFirst(open, names, strokes, setting))
      printCosts(
        `${title}, ${setting.reachMs} ms after the pad appears, CPU throttled ${setting.throttle}x`,
        names,
        costs,
      )
    }
  })
}

export function benchDrawing(): Promise<void> {
  const signatures = someTraces(SIGNATURES).map(({ strokes }) => strokes)
  return benchFirst('A signature', signatures)
}

export const benchLongStroke = (): Promise<void> => benchFirst('One stroke of 2,400 samples', [[LONG_STROKE]])
