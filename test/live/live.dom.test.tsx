import { decode, measure } from 'paraph/core'
import { crc32 } from 'paraph/core/codec/internal'
import { sampleSignature, sign } from 'paraph/testing'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import outlined from '../fixtures/v2/values.json'
import { line } from '../support/generated.js'
import { openDesktop, openPhone, until } from '../support/live-ends.js'
import { startNetwork, startRelay } from '../support/relay.js'

const signed = sampleSignature()
const stroke = line(20, 100, 420, 100, 41)
const lengthOf = (value: string) => Math.round(measure(value).length / 10) * 10

// Messages arrive at any time, so React is left to schedule its own work.
beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }))

async function setUp(options = {}) {
  const server = await startRelay(options)
  const networks = { desktop: await startNetwork(server.url), phone: await startNetwork(server.url) }
  const desktop = await openDesktop({ url: networks.desktop.url })
  const phone = openPhone(networks.phone.url, desktop.token)
  await desktop.shows({ status: 'signing' })
  await phone.says('ready')
  return { ...server, networks, desktop, phone }
}

it('shows ink while the pen is down, and hands the value over at Done', async () => {
  const onComplete = vi.fn()
  const { desktop, phone } = await setUp({ onComplete })
  phone.pointer('down', stroke.slice(0, 1))
  phone.pointer('move', stroke.slice(1, 21))
  await until(() => expect(lengthOf(desktop.now().ink)).toBe(200))
  phone.pointer('up', stroke.slice(-1))
  await desktop.shows({ ink: phone.value(), value: '' })
  phone.press('Done')
  await phone.says('delivered')
  await desktop.shows({ status: 'done', value: phone.value() })
  expect([desktop.onComplete.mock.calls, onComplete.mock.calls]).toEqual([
    [[phone.value()]],
    [[{ id: desktop.now().id, value: phone.value(), attempt: 1 }]],
  ])
})

it.each([true, false])('delivers a name, with its outlines if the relay reads them: %s', async (readsThem) => {
  const { io, relay, desktop, phone } = await setUp()
  const name = outlined[0].base64url
  // An older relay meets version 2 as this one meets version 3.
  function makeNewer(message: string, snapshot: { value: string }) {
    if (message !== 'snapshot' || snapshot.value !== name) return
    const bytes = Buffer.from(name, 'base64url').fill(3, 1, 2)
    bytes.writeInt32BE(crc32(bytes.subarray(0, -4)), bytes.length - 4)
    snapshot.value = bytes.toString('base64url')
  }
  if (!readsThem) for (const socket of io.of('/paraph').sockets.values()) socket.prependAny(makeNewer)
  relay.put(desktop.now().id!, name)
  await until(() => expect(phone.value()).toBe(name))
  phone.press('Done')
  await phone.says('delivered')
  await desktop.shows({ status: 'done' })
  const { outlines, ...plain } = outlined[0].signature
  expect(decode(desktop.now().value)).toEqual(readsThem ? { ...plain, outlines } : plain)
})

it('sends samples as small binary batches, far fewer than there are samples', async () => {
  const { io, desktop, phone } = await setUp()
  const batches: Buffer[] = []
  for (const socket of io.of('/paraph').sockets.values()) socket.on('samples', (batch) => batches.push(batch))
  phone.pointer('down', stroke.slice(0, 1))
  phone.pointer('move', line(20, 100, 420, 100, 600))
  await until(() => expect(lengthOf(desktop.now().ink)).toBe(400))
  expect(batches.length).toBeLessThan(9)
  expect(batches.every((batch) => ArrayBuffer.isView(batch) && batch.length <= 1800)).toBe(true)
})

it('does not hand over nothing, or a dot', async () => {
  const { phone } = await setUp()
  await sign(phone.canvas, [[{ x: 9, y: 9 }]])
  phone.press('Done')
  await until(() => expect(document.querySelector('[role=alert]')!.textContent).toMatch(/too small/))
  expect(phone.status()).toBe('ready')
})

it('follows undo, clears the phone, cancels, and starts again', async () => {
  const { url, desktop, phone } = await setUp()
  await sign(phone.canvas)
  phone.press('Undo')
  await until(() => expect([measure(desktop.now().ink).strokes, desktop.now().ink]).toEqual([3, phone.value()]))
  desktop.now().clear()
  await until(() => expect([phone.value(), desktop.now().ink]).toEqual(['', '']))
  desktop.now().cancel()
  await phone.says('cancelled')
  await openPhone(url, desktop.token).says('cancelled')
  desktop.now().restart()
  await desktop.shows({ status: 'waiting' })
  expect(desktop.now().token).not.toBe(desktop.token)
})

it('shows all the ink to a screen that joins late: in mid-stroke, with the phone away, and after Done', async () => {
  const { url, networks, desktop, phone } = await setUp()
  const join = () => openDesktop({ url, desktopKey: desktop.now().desktopKey })
  await sign(phone.canvas)
  phone.pointer('down', stroke.slice(0, 1))
  phone.pointer('move', stroke.slice(1))
  const early = await join()
  await until(() => expect(Math.round(measure(early.now().ink).length - measure(signed).length)).toBeCloseTo(400, -1))
  phone.pointer('up', stroke.slice(-1))
  await early.shows({ ink: phone.value() })
  await desktop.shows({ ink: phone.value() })
  networks.phone.cut()
  await (await join()).shows({ status: 'waiting', ink: phone.value() })
  networks.phone.mend()
  phone.press('Done')
  await phone.says('delivered')
  for (const screen of [early, await join()]) await screen.shows({ status: 'done', value: phone.value() })
})

describe('nothing is lost or doubled', () => {
  it.each(['phone', 'desktop', 'relay'] as const)('when the %s drops in mid-stroke', async (who) => {
    const { networks, restart, desktop, phone } = await setUp()
    phone.pointer('down', stroke.slice(0, 1))
    phone.pointer('move', stroke.slice(1, 11))
    await until(() => expect(lengthOf(desktop.now().ink)).toBe(100))
    async function meanwhile() {
      await until(() => expect(desktop.now().status).not.toBe('signing'))
      phone.pointer('move', stroke.slice(11))
      phone.pointer('up', stroke.slice(-1))
      phone.pointer('down', [{ x: 20, y: 20 }])
      phone.pointer('move', line(20, 20, 120, 20))
    }
    if (who === 'relay') await restart(meanwhile)
    else await Promise.resolve(networks[who].cut()).then(meanwhile).then(networks[who].mend)
    await until(() => expect(lengthOf(desktop.now().ink)).toBe(500))
    phone.pointer('up', [{ x: 120, y: 20 }])
    phone.press('Done')
    await phone.says('delivered')
    await desktop.shows({ value: phone.value() })
    expect([measure(phone.value()).strokes, lengthOf(phone.value())]).toEqual([2, 500])
  })

  it('when Done is pressed with the desktop away: it is not delivered until the desktop has it', async () => {
    const { networks, relay, desktop, phone } = await setUp()
    const onInk = vi.fn()
    await sign(phone.canvas)
    networks.desktop.cut()
    phone.press('Done')
    relay.watch(desktop.now().id!, { onInk })
    await until(() => expect(onInk).toHaveBeenCalledWith(signed))
    expect(phone.status()).toBe('sending')
    networks.desktop.mend()
    await phone.says('delivered')
    expect(desktop.onComplete.mock.calls).toEqual([[signed]])
  })

  it('when the acknowledgement is lost and the relay restarts: the phone learns of it, and the token stays spent', async () => {
    const onComplete = vi.fn()
    const { url, networks, restart, desktop, phone } = await setUp({ onComplete })
    await sign(phone.canvas)
    networks.phone.deafen()
    phone.press('Done')
    await until(() => expect(onComplete).toHaveBeenCalled())
    networks.phone.cut()
    await restart()
    networks.phone.mend()
    await phone.says('delivered')
    await openPhone(url, desktop.token).says('refused')
    expect(desktop.onComplete.mock.calls).toEqual([[signed]])
  })

  it('when the desktop clears while the phone is away', async () => {
    const { networks, desktop, phone } = await setUp()
    await sign(phone.canvas)
    await desktop.shows({ ink: signed })
    networks.phone.cut()
    await desktop.shows({ status: 'waiting' })
    desktop.now().clear()
    networks.phone.mend()
    await until(() => expect([phone.value(), desktop.now().ink, desktop.now().status]).toEqual(['', '', 'signing']))
  })
})

it('gives the seat of a phone that has not drawn to the next', async () => {
  const { url, desktop, phone } = await setUp()
  const second = openPhone(url, desktop.token)
  await sign(second.canvas)
  await second.says('busy')
  expect(desktop.now().ink).toBe('')
  phone.unmount()
  await desktop.shows({ ink: signed })
})

it('expires at both ends, and leaves the ink on the phone', async () => {
  const { url } = await startRelay({ ttl: 3000 })
  const desktop = await openDesktop({ url })
  const phone = openPhone(url, desktop.token)
  await sign(phone.canvas)
  await desktop.shows({ status: 'expired' })
  await phone.says('expired')
  expect(phone.value()).toBe(signed)
})

it('gives the pad back when the value is too large for the relay', async () => {
  const { phone } = await setUp({ maxValueSize: 100 })
  await sign(phone.canvas)
  phone.press('Done')
  await until(() =>
    expect([phone.status(), document.querySelector('[role=alert]')?.textContent]).toEqual([
      'ready',
      'The signature cannot hold any more.',
    ]),
  )
  expect(phone.value()).toBe(signed)
})

it('tells a desktop that the app does not allow', async () => {
  const { url } = await startRelay({ authorize: ({ socket }) => socket.handshake.auth.user === 'clerk' })
  expect((await openDesktop({ url })).now()).toMatchObject({
    status: 'error',
    error: { code: 'unauthorized' },
    token: undefined,
  })
  expect((await openDesktop({ url, socketOptions: { auth: { user: 'clerk' } } })).now().status).toBe('waiting')
})

it("lets the app's server put a signature on the pad, clear it, watch, and receive the value", async () => {
  const { url, relay } = await startRelay()
  const desktop = await openDesktop({ url })
  const id = desktop.now().id!
  const watcher = { onInk: vi.fn(), onComplete: vi.fn(), onEnd: vi.fn() }
  relay.watch(id, watcher)
  relay.put(id, signed)
  const phone = openPhone(url, desktop.token)
  await until(() => expect([phone.value(), watcher.onInk.mock.lastCall]).toEqual([signed, [signed]]))
  relay.clear(id)
  await until(() => expect(phone.value()).toBe(''))
  await sign(phone.canvas)
  phone.press('Done')
  await until(() =>
    expect([watcher.onComplete.mock.calls, watcher.onEnd.mock.calls]).toEqual([[[signed]], [['accepted']]]),
  )
  expect(() => relay.put(id, 'nonsense')).toThrow(/not a Paraph/)
})
