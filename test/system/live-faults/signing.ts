import { setTimeout } from 'node:timers/promises'
import type { Page } from 'playwright'
import { vi } from 'vitest'
import { digest } from '../../../packages/live/server/tokens.js'
import { createStriker } from './faults.js'
import { entriesOf, type Journal } from './journal.js'
import { desktopMovedOn, outcomeOf, saidDelivered } from './outcome.js'
import { holdPhone } from './phone.js'
import type { Plan } from './plan.js'
import { createQueue } from './queue.js'
import { createStore } from './store.js'
import { nameOf, type World } from './world.js'

/** Far longer than all the faults of a round, end to end. Only a signing that is stuck waits this long. */
export const PATIENCE_MS = 90_000
/** For a phone whose desktop has moved on. Either outcome passes, so this only sorts them. */
const LAST_NEWS_MS = 5000
const GLANCE_MS = 200

/** Opens both ends of a signing. `run` then signs through its faults, and gives what happened. */
export async function openSigning(world: World, plan: Plan) {
  const journal: Journal = []
  const desktopPage = await world.open(plan, 'desktop', journal)
  const { token } = await vi.waitUntil(() => entriesOf(journal, 'desktop').find(({ token }) => token), PATIENCE_MS)
  const phonePage = await world.open(plan, 'phone', journal, token)
  const phone = await holdPhone(phonePage, plan, journal)
  const atDesktop = createQueue()
  const others: Page[] = []

  /** Someone else opens the link once the first phone's ink has been seen, and signs as fast as they can. */
  async function intruder() {
    await vi.waitUntil(() => entriesOf(journal, 'desktop').some(({ ink, seesInk }) => ink || seesInk), PATIENCE_MS)
    others.push(await world.open(plan, 'second phone', journal, token))
  }

  const { strike, stop } = createStriker(world, plan, journal, {
    desktop: () => atDesktop(() => desktopPage.reload()),
    phone: phone.reload,
    intruder,
  })
  const store = createStore(plan, journal, strike)
  world.app.stores.set(await digest('id', token!), store).set(nameOf(plan, 'desktop'), store)

  /** The signer presses Done again whenever the pad comes back. */
  async function persevere() {
    let deadline = Date.now() + PATIENCE_MS
    let amends = plan.amends
    while (Date.now() < deadline && outcomeOf(journal) !== 'delivered') {
      await setTimeout(GLANCE_MS)
      if (desktopMovedOn(journal)) deadline = Math.min(deadline, Date.now() + LAST_NEWS_MS)
      if (saidDelivered(journal) || !(await phone.canPressDone())) continue
      if (amends) await phone.draw()
      amends = false
      await phone.pressDone()
    }
  }

  async function run(): Promise<Journal> {
    for (const fault of plan.whileDrawing) {
      strike(fault)
      await phone.draw()
    }
    strike(plan.beforeDone)
    await phone.pressDone()
    strike(plan.afterDone)
    await persevere()
    await stop()
    await phone.finish()
    await Promise.all([desktopPage, phonePage, ...others].map((page) => page.close()))
    return journal
  }

  return { run }
}
