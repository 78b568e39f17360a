// @vitest-environment jsdom
import { cleanup } from '@testing-library/react'
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { measure } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, it, onTestFinished } from 'vitest'
import { forkRelay, type RelayKind } from '../support/fork-relay.js'
import { freeAddress } from '../support/free-address.js'
import { line } from '../support/generated.js'
import { openDesktop, openPhone, until } from '../support/live-ends.js'
import { join, signerOf } from '../support/protocol-client.js'
import { startRedis } from '../support/redis.js'

async function startCluster(kinds: RelayKind[] = ['current', 'current']) {
  const redis = await startRedis()
  const urls: string[] = []
  const relays: ChildProcess[] = []
  // A stopped process ignores any gentler signal.
  onTestFinished(() => (cleanup(), relays.forEach((relay) => relay.kill('SIGKILL'))))
  for (const kind of kinds) {
    urls.push(await freeAddress())
    relays.push(await forkRelay(urls.at(-1)!, redis.url, kind))
  }
  const [here, there, third] = urls
  return { redis, here, there, third, relays }
}

const THREE: RelayKind[] = ['current', 'current', 'current']
const BUSY = [{ code: 'busy', message: expect.any(String) }]
const snapshot = { revision: 1, value: sampleSignature(), width: 500, height: 200, done: false }

it('signs across two relay processes on Redis, through the restart of one', async () => {
  const { redis, here, there, relays } = await startCluster()
  const seenByServer: { ink?: string; value?: string }[] = []
  relays[0].on('message', (message) => seenByServer.push(message as never))

  const desktop = await openDesktop({ url: here })
  const phone = openPhone(there, desktop.token)
  await phone.says('ready')
  const rival = openPhone(here, desktop.token)
  await rival.says('busy')
  rival.unmount()

  relays[0].send({ watch: desktop.now().id })
  relays[0].send({ put: [desktop.now().id, sampleSignature()] })
  await desktop.shows({ ink: sampleSignature() })
  phone.pointer('down', [{ x: 20, y: 20 }])
  phone.pointer('move', line(20, 20, 200, 20))
  await until(() =>
    expect([desktop.now().ink, seenByServer.at(-1)?.ink].map((ink) => measure(ink).strokes)).toEqual([5, 5]),
  )

  relays[1].kill('SIGKILL')
  await once(relays[1], 'exit')
  phone.pointer('up', [{ x: 300, y: 20 }])
  await sign(phone.canvas, [line(20, 190, 300, 190)])
  phone.press('Done')
  relays[1] = await forkRelay(there, redis.url)

  await phone.says('delivered')
  await desktop.shows({ status: 'done', value: phone.value() })
  await until(() => expect(seenByServer.at(-1)).toEqual({ value: phone.value() }))
  expect(measure(phone.value()).strokes).toBe(6)
  desktop.unmount()
  for (const url of [here, there]) await openPhone(url, desktop.token).says('refused')
})

it('outlives a Redis that is away for longer than its client waits by default', async () => {
  const { redis, here, there, relays } = await startCluster()
  const desktop = await openDesktop({ url: here })
  const phone = openPhone(there, desktop.token)
  await phone.says('ready')

  await redis.restart(async () => {
    await sign(phone.canvas, [line(20, 100, 300, 100)])
    phone.press('Done')
    await setTimeout(7000)
    await phone.says('sending')
  })

  expect(relays.map((relay) => relay.exitCode)).toEqual([null, null])
  await phone.says('delivered')
  await desktop.shows({ status: 'done', value: phone.value() })
})

it('signs on the relays that are left while one hangs', async () => {
  const { here, there, relays } = await startCluster(THREE)
  relays[2].kill('SIGSTOP')
  for (const url of [here, there]) {
    const desktop = await openDesktop({ url: here })
    const phone = openPhone(url, desktop.token)
    await phone.says('ready')
    await sign(phone.canvas, [line(20, 100, 300, 100)])
    phone.press('Done')
    await phone.says('delivered')
    await desktop.shows({ status: 'done', value: phone.value() })
  }
})

it('keeps to one signer, and refuses tokens that are over or made up, while a relay hangs', async () => {
  const { redis, here, there, relays } = await startCluster(THREE)
  relays[2].kill('SIGSTOP')
  const [spent, cancelled] = [await join(here, { role: 'desktop' }), await join(here, { role: 'desktop' })]
  const { token } = spent.signing
  const signers = await Promise.all([here, there, here, there].map((url) => signerOf(url, token)))
  expect(signers.map(({ code }) => code).sort()).toEqual(['busy', 'busy', 'busy', undefined])
  const { seat, name } = signers.find(({ seat }) => seat)!

  spent.socket.emit('close', { reason: 'accepted', seat, value: sampleSignature() })
  cancelled.socket.emit('close', { reason: 'cancelled' })
  await Promise.all([spent.settle(), cancelled.settle()])
  // This one has missed both endings.
  const newcomer = await freeAddress()
  relays.push(await forkRelay(newcomer, redis.url))
  for (const url of [here, there, newcomer]) {
    expect((await signerOf(url, token)).code).toBe('spent')
    expect((await signerOf(url, token, name)).delivered).toBe(true)
    expect((await signerOf(url, cancelled.signing.token)).code).toBe('cancelled')
  }
  expect((await signerOf(there, `${'A'.repeat(24)}${token.slice(24)}`)).code).toBe('no-desktop')
})

it.each<RelayKind>(['current', 'released'])(
  'gives the seat back to the first signer when its %s relay wakes',
  async (kind) => {
    const { here, there, third, relays } = await startCluster(['current', 'current', kind])
    const { token } = (await join(here, { role: 'desktop' })).signing
    const first = await signerOf(third, token)
    relays[2].kill('SIGSTOP')
    const second = await signerOf(there, token)
    expect([first.code, second.code]).toEqual([undefined, undefined])

    relays[2].kill('SIGCONT')
    await until(() => expect([second.of('refused'), second.socket.connected]).toEqual([BUSY, false]))
    expect((await signerOf(there, token, second.name)).code).toBe('busy')
    expect([first.of('refused'), first.socket.connected]).toEqual([[], true])
  },
)

it('leaves the seat with a signer who moved off a relay that hung', async () => {
  const { here, there, relays } = await startCluster()
  const { token } = (await join(here, { role: 'desktop' })).signing
  const old = await signerOf(there, token)
  relays[1].kill('SIGSTOP')
  const moved = await signerOf(here, token, old.name)
  relays[1].kill('SIGCONT')
  await until(() => expect([old.of('refused'), old.socket.connected]).toEqual([BUSY, false]))
  await moved.settle()
  expect([moved.seat, moved.of('refused')]).toEqual([old.seat, []])
})

it('finds the second signer when a relay comes back that Redis had forgotten', async () => {
  const { redis, here, there, relays } = await startCluster()
  const desktop = await join(here, { role: 'desktop' })
  const { id, token } = desktop.signing
  const first = openPhone(there, token)
  await first.says('ready')
  relays[1].kill('SIGSTOP')
  await redis.restart(() => {})
  // Once a put has come through Redis, the next join finds no relay missing.
  relays.push(await forkRelay(await freeAddress(), redis.url))
  await until(() => {
    relays[2].send({ put: [id, ''] })
    expect(desktop.of('put')).not.toEqual([])
  })
  const second = openPhone(here, token)
  await second.says('ready')

  relays[1].kill('SIGCONT')
  await second.says('busy')
  expect(first.status()).toBe('ready')
})

it('signs with both ends on one relay while Redis is away', async () => {
  const { redis, here } = await startCluster()
  await redis.restart(async () => {
    const desktop = await join(here, { role: 'desktop' })
    const { token } = desktop.signing
    const old = await signerOf(here, token)
    expect((await signerOf(here, token)).code).toBe('busy')
    const phone = await signerOf(here, token, old.name)
    await until(() => expect([old.of('refused'), old.socket.connected]).toEqual([BUSY, false]))
    phone.socket.emit('snapshot', { ...snapshot, done: true })
    await until(() => expect(desktop.of('snapshot')).toHaveLength(1))
    desktop.socket.emit('close', { reason: 'accepted', seat: phone.seat, value: snapshot.value })
    await until(() => expect(phone.of('closed')).toMatchObject([{ reason: 'accepted', seat: phone.seat }]))
    expect((await signerOf(here, token)).code).toBe('spent')
  })
})

it.each<RelayKind[]>([
  ['current', 'released'],
  ['released', 'current'],
])('shares a signing between a %s and a %s relay', async (...kinds) => {
  const { here, there } = await startCluster(kinds)
  const desktop = await join(here, { role: 'desktop' })
  const { token } = desktop.signing
  const old = await signerOf(here, token)
  expect((await signerOf(there, token)).code).toBe('busy')
  const phone = await signerOf(there, token, old.name)
  await until(() => expect(old.socket.connected).toBe(false))
  expect(old.of('refused')).toEqual(kinds[1] === 'current' ? BUSY : [])
  expect((await signerOf(here, token)).code).toBe('busy')

  phone.socket.emit('snapshot', snapshot)
  await until(() => expect(desktop.of('snapshot')).toMatchObject([{ ...snapshot, seat: phone.seat }]))
  desktop.socket.emit('close', { reason: 'accepted', seat: phone.seat, value: snapshot.value })
  await until(() => expect(phone.of('closed')).toHaveLength(1))
  expect((await signerOf(there, token)).code).toBe('spent')
})
