// A signing belongs to the first phone that draws, and that phone always has a way on.
import { sampleSignature, sign } from 'paraph/testing'
import { beforeEach, expect, it } from 'vitest'
import { line } from '../support/generated.js'
import { openDesktop, openPhone, until } from '../support/live-ends.js'
import { startNetwork, startRelay } from '../support/relay.js'

const signed = sampleSignature()

beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }))

async function setUp(options = {}) {
  const server = await startRelay(options)
  const network = await startNetwork(server.url)
  const desktop = await openDesktop({ url: server.url, persist: 'lease' })
  const phone = openPhone(network.url, desktop.token)
  await phone.says('ready')
  await sign(phone.canvas)
  await desktop.shows({ ink: signed })
  return { ...server, network, desktop, phone }
}

it.each(['nothing else', 'the relay', 'the relay and the desktop'])(
  'keeps a second phone out while the first is away and %s restarts',
  async (what) => {
    const { url, network, restart, phone, ...first } = await setUp()
    let { desktop } = first
    network.cut()
    if (what.includes('desktop')) desktop.unmount()
    if (what.includes('relay')) await restart()
    // It draws and presses Done before it has been told anything.
    const second = openPhone(url, desktop.token)
    await sign(second.canvas, [line(20, 20, 300, 150)])
    second.press('Done')
    if (what.includes('desktop')) desktop = await openDesktop({ url, persist: 'lease' })
    await second.says('busy')
    expect([second.canvas.isConnected, second.text()]).toEqual([false, expect.stringContaining('ask for a new code')])

    network.mend()
    phone.press('Done')
    await phone.says('delivered')
    await second.says('refused')
    expect(desktop.onComplete.mock.calls).toEqual([[signed]])
  },
)

it("gives the pad back with the reason when the relay's minInk refuses", async () => {
  const { phone } = await setUp({ minInk: 5000 })
  phone.press('Done')
  await until(() => expect([phone.status(), phone.alert()]).toEqual(['ready', expect.stringMatching(/too small/)]))
  expect(phone.value()).toBe(signed)
})

it('still says delivered after a reload, when nobody else remembers', async () => {
  const { url, restart, desktop, phone } = await setUp()
  phone.press('Done')
  await phone.says('delivered')
  for (const end of [desktop, phone]) end.unmount()
  await restart()
  await openPhone(url, desktop.token).says('delivered')
})

it('tells the phone of a cancel that came during an outage, though the desktop has gone on to a new code', async () => {
  const { restart, desktop, phone } = await setUp()
  await restart(async () => {
    await desktop.shows({ status: 'connecting' })
    desktop.now().restart()
  })
  await phone.says('cancelled')
})
