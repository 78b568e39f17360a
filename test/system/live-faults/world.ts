import { chromium } from 'playwright'
import { onTestFinished } from 'vitest'
import { chromiumOptions } from '../../support/chromium.js'
import { startApp } from './app.js'
import { startBalancer } from './balancer.js'
import { startCluster } from './cluster.js'
import { record, type Journal, type Report } from './journal.js'
import type { End, Plan } from './plan.js'
import { SAVE_FAILED } from './save.js'

export type World = Awaited<ReturnType<typeof startWorld>>

type Device = End | 'second phone'

/** What the app and the balancer call one end of a signing. */
export const nameOf = ({ signing }: Plan, end: Device): string => `${end.replace(' ', '-')}-${signing}`

/** All that the signings share, until the test ends. */
export async function startWorld() {
  const app = await startApp()
  const cluster = await startCluster(app.url)
  const balancer = await startBalancer(cluster.relays.map(({ url }) => url))
  const browser = await chromium.launch(chromiumOptions())
  onTestFinished(() => browser.close())

  /** Opens one end as a device of its own, which shares no storage or connection. */
  async function open(plan: Plan, end: Device, journal: Journal, token = '') {
    const name = nameOf(plan, end)
    const page = await browser.newPage({ viewport: { width: 500, height: 500 }, hasTouch: plan.input === 'touch' })
    page.on('crash', () => record(journal, { type: 'page error', message: `${name} crashed` }))
    page.on('pageerror', ({ message }) => {
      if (message !== SAVE_FAILED) record(journal, { type: 'page error', message })
    })
    await page.exposeFunction('report', (report: Report) => record(journal, report))
    balancer.route(name, plan.relays[end] ?? 1 - plan.relays.phone)
    await page.goto(
      `${app.url}/?${new URLSearchParams({ end, name, relay: balancer.url, desktop: plan.desktop })}#${token}`,
    )
    return page
  }

  return { app, cluster, balancer, open }
}
