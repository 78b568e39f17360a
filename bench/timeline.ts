import type { Browser, Page } from 'playwright'

interface TraceEvent {
  name: string
  pid: number
  ts: number
  /** The thread's CPU time, in µs. */
  tdur?: number
  args?: { data?: { type?: string; message?: string } }
}

/** One run of a page's script: an event, a timer, or a frame or idle callback. */
export interface Callback {
  /** An event's type, or the trace's name for the others. */
  kind: string
  ms: number
}

/** `FunctionCall` covers the rest, such as the messages that React schedules its work by. */
const CALLBACKS = ['EventDispatch', 'TimerFire', 'FireAnimationFrame', 'FireIdleCallback', 'FunctionCall']

/** A page stamps this time, to leave out what it ran before. */
export const PEN_LANDS = 'pen lands'

/** The callbacks that each page ran during `work`. Each page must have a process of its own. */
export async function callbacksDuring(pages: Page[], work: () => Promise<void>): Promise<Callback[][]> {
  const browser: Browser = pages[0].context().browser()!
  await browser.startTracing(undefined, { categories: ['devtools.timeline'] })
  for (const [index, page] of pages.entries()) await page.evaluate(`console.timeStamp('page ${index}')`)
  await work()
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }
  return pages.map((_, index) => {
    const { pid } = traceEvents.find(({ args }) => args?.data?.message === `page ${index}`)!
    const { ts } = traceEvents.find((event) => event.pid === pid && event.args?.data?.message === PEN_LANDS)!
    return traceEvents
      .filter((event) => event.pid === pid && event.ts > ts && CALLBACKS.includes(event.name))
      .map(({ name, tdur = 0, args }) => ({ kind: args?.data?.type ?? name, ms: tdur / 1000 }))
  })
}
