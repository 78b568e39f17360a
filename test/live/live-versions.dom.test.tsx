// A page stays open across a deployment, so any of the three parties may still be the released one.
import { fireEvent } from '@testing-library/react'
import { setTimeout } from 'node:timers/promises'
import { measure } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'
import { until } from '../support/live-ends.js'
import { openDesktopOf, openPhoneOf, startRelayOf, type Version } from '../support/live-versions.js'
import { signerOf } from '../support/protocol-client.js'
import { startNetwork } from '../support/relay.js'

type Mix = Record<'desktop' | 'relay' | 'phone', Version>

const VERSIONS: Version[] = ['released', 'current']
const MIXES = VERSIONS.flatMap((desktop) =>
  VERSIONS.flatMap((relay) => VERSIONS.map((phone): Mix => ({ desktop, relay, phone }))),
)
/** A client waits 10 s for the answer to a join, then asks again each second. */
const LATE_ANSWER_MS = 11_500
const REPEATED_JOIN_MS = 1500
const SLOW_SAVE_MS = 200

const strokeAt = (y: number) => [line(20, y, 320, y)]

// Messages arrive at any time, so React is left to schedule its own work.
beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }))

async function setUp(mix: Mix) {
  const hooks = { desktop: vi.fn(), relay: vi.fn() }
  const onStatusChange = vi.fn()
  const url = await startRelayOf(mix.relay, { onComplete: ({ value }) => hooks.relay(value), onError() {} })
  const networks = { desktop: await startNetwork(url), phone: await startNetwork(url) }
  const desktop = await openDesktopOf(mix.desktop, { url: networks.desktop.url, onComplete: hooks.desktop })
  const phone = openPhoneOf(mix.phone, { url: networks.phone.url, token: desktop.token, onStatusChange })
  await desktop.shows({ status: 'signing' })
  await phone.says('ready')
  return { hooks, onStatusChange, networks, desktop, phone, url }
}

describe.each(MIXES)('a $desktop desktop, a $relay relay and a $phone phone', (mix) => {
  it('show ink under the pen, clear it, and hand over the exact value', async () => {
    const { hooks, desktop, phone } = await setUp(mix)
    fireEvent.pointerDown(phone.canvas, { clientX: 20, clientY: 100, buttons: 1 })
    for (const { x, y } of line(20, 100, 220, 100))
      fireEvent.pointerMove(phone.canvas, { clientX: x, clientY: y, buttons: 1 })
    await until(() => expect(measure(desktop.now().ink).length).toBeCloseTo(200, -1))
    fireEvent.pointerUp(phone.canvas, { clientX: 220, clientY: 100 })
    await until(() => expect(measure(phone.value()).strokes).toBe(1))
    await desktop.shows({ ink: phone.value() })

    desktop.now().clear()
    await until(() => expect([phone.value(), desktop.now().ink]).toEqual(['', '']))

    await sign(phone.canvas)
    const value = phone.value()
    phone.pressDone()
    await phone.says('delivered')
    await desktop.shows({ status: 'done', value })
    expect([hooks.desktop.mock.calls, hooks.relay.mock.calls]).toEqual([[[value]], [[value]]])
  })

  // Where both of these are of the release, nobody knows who has drawn.
  it.skipIf(mix.desktop === 'released' && mix.relay === 'released')("never take a second phone's ink", async () => {
    const { hooks, networks, desktop, phone, url } = await setUp(mix)
    await sign(phone.canvas, strokeAt(50))
    await desktop.shows({ ink: phone.value() })
    networks.phone.cut()
    await desktop.shows({ status: 'waiting' })
    const second = await signerOf(url, desktop.token)
    second.socket.emit('snapshot', { revision: 1, value: sampleSignature(), width: 500, height: 200, done: true })
    await second.settle()
    second.socket.disconnect()
    networks.phone.mend()
    await phone.says('ready')
    phone.pressDone()
    await phone.says('delivered')
    expect([hooks.desktop.mock.calls, hooks.relay.mock.calls]).toEqual([[[phone.value()]], [[phone.value()]]])
  })

  it('cancel, and leave the ink on the phone', async () => {
    const { hooks, desktop, phone } = await setUp(mix)
    await sign(phone.canvas, strokeAt(100))
    desktop.now().cancel()
    await phone.says('cancelled')
    await desktop.shows({ status: 'cancelled', value: '' })
    expect(measure(phone.value()).strokes).toBe(1)
    expect([hooks.desktop.mock.calls, hooks.relay.mock.calls]).toEqual([[], []])
  })

  it('lose nothing when the phone drops before a stroke, and the desktop before Done', async () => {
    const { hooks, networks, desktop, phone } = await setUp(mix)
    await sign(phone.canvas, strokeAt(50))
    networks.phone.cut()
    await phone.says('connecting')
    await sign(phone.canvas, strokeAt(150))
    const value = phone.value()
    networks.phone.mend()
    await desktop.shows({ ink: value })

    networks.desktop.cut()
    await desktop.shows({ status: 'connecting' })
    phone.pressDone()
    await phone.says('sending')
    networks.desktop.mend()
    await phone.says('delivered')
    await desktop.shows({ status: 'done', value })
    expect(measure(value).strokes).toBe(2)
    expect([hooks.desktop.mock.calls, hooks.relay.mock.calls]).toEqual([[[value]], [[value]]])
  })

  // A released party does not wait for its own hook.
  const waiting = (['desktop', 'relay'] as const).filter((party) => mix[party] === 'current')
  it.each(waiting)("say delivered only once the %s's failing hook has succeeded", async (party) => {
    const { hooks, onStatusChange, desktop, phone } = await setUp(mix)
    const saved = vi.fn()
    hooks[party].mockRejectedValueOnce(new Error('The store is down.'))
    hooks[party].mockImplementation((value) => setTimeout(SLOW_SAVE_MS, value).then(saved))
    // The desktop reports what its hook throws.
    vi.mocked(console.error).mockImplementation(() => {})
    const savedByDelivery: unknown[] = []
    onStatusChange.mockImplementation((status) => status === 'delivered' && savedByDelivery.push(saved.mock.lastCall))

    await sign(phone.canvas, strokeAt(100))
    const value = phone.value()
    phone.pressDone()
    // In any other mix, the save is tried again with no help from the signer.
    if (!Object.values(mix).includes('released')) {
      await until(() => expect(hooks[party]).toHaveBeenCalled())
      await phone.says('ready')
      phone.pressDone()
    }
    await phone.says('delivered')
    expect(savedByDelivery).toEqual([[value]])
    await desktop.shows({ status: 'done', value })
  })
})

it.each(VERSIONS)(
  'lets a desktop and a phone in whose joins a %s relay answers after they have given up waiting',
  async (version) => {
    let delay = 0
    const url = await startRelayOf(version, { authorize: () => setTimeout(delay, true) })
    const first = await openDesktopOf('current', { url })
    delay = LATE_ANSWER_MS
    const phone = openPhoneOf('current', { url, token: first.token })
    const late = await openDesktopOf('current', { url, desktopKey: first.now().desktopKey })
    // The released relay refuses a join that is repeated after it has answered.
    await setTimeout(REPEATED_JOIN_MS)
    await phone.says('ready')
    await sign(phone.canvas, strokeAt(100))
    phone.pressDone()
    await phone.says('delivered')
    for (const desktop of [first, late]) await desktop.shows({ status: 'done', value: phone.value() })
  },
)
