import fc from 'fast-check'
import { crc32 } from 'node:zlib'
import { sampleSignature } from 'paraph/testing'
import { expect, it, vi } from 'vitest'
import { join, pair, signerOf } from '../support/protocol-client.js'
import { startRelay } from '../support/relay.js'

const value = sampleSignature()
const snapshot = { revision: 1, value, width: 500, height: 200, done: false }

it('gives tokens of 144 random bits that work only unchanged', async () => {
  const { url } = await startRelay()
  const { token, key, id, expiresAt } = (await join(url, { role: 'desktop' })).signing
  const [secret, expiry] = token.split('.')
  expect([Buffer.from(secret, 'base64url').length, parseInt(expiry, 36)]).toEqual([18, expiresAt])
  const tried = [
    `${secret}.${(expiresAt + 1).toString(36)}`,
    `${'A'.repeat(24)}.${expiry}`,
    key,
    `${secret}.zzzzzzzzz`,
    `${secret}.1`,
    id,
    undefined,
  ]
  const codes = await Promise.all(tried.map(async (other) => (await signerOf(url, other)).code))
  expect(codes).toEqual([
    'no-desktop',
    'no-desktop',
    'no-desktop',
    'unauthorized',
    'expired',
    'unauthorized',
    'unauthorized',
  ])
})

it("gives a signer none of the desktop's rights, and keeps signings apart", async () => {
  const onComplete = vi.fn()
  const { url } = await startRelay({ onComplete })
  const [one, other] = [await pair(url), await pair(url)]
  const posing = await join(url, { role: 'desktop', key: one.token })
  const waiting = await signerOf(url, one.token)
  one.phone.socket.emit('close', { reason: 'accepted', seat: one.phone.seat, value })
  one.phone.socket.emit('put', { id: 'x'.repeat(20), value })
  waiting.socket.emit('snapshot', snapshot)
  one.phone.socket.emit('snapshot', { ...snapshot, seat: 'forged', extra: 1 })
  for (const client of [waiting, one.phone, one.desktop, other.desktop, posing]) await client.settle()
  expect([...one.phone.of('refused'), ...waiting.of('refused')]).toMatchObject(Array(3).fill({ code: 'unauthorized' }))
  expect(one.desktop.of('snapshot')).toEqual([{ ...snapshot, seat: one.phone.seat }])
  expect([other.desktop, posing, waiting].flatMap((client) => client.of('snapshot'))).toEqual([])
  expect([waiting.code, onComplete.mock.calls]).toEqual(['busy', []])
})

it('seats exactly one of many who ask at once, and lets that one replace its old connection', async () => {
  const { url } = await startRelay()
  const { token } = (await join(url, { role: 'desktop' })).signing
  const names = Array.from({ length: 8 }, (_, index) => `a-signer-with-number-${index}`)
  const signers = await Promise.all(names.map((name) => signerOf(url, token, name)))
  expect(signers.filter(({ seat }) => seat)).toHaveLength(1)
  const seated = signers.findIndex(({ seat }) => seat)
  expect((await signerOf(url, token, names[seated])).seat).toBe(signers[seated].seat)
  await expect.poll(() => signers[seated].socket.connected).toBe(false)
  expect(signers[seated].of('refused')).toEqual([{ code: 'busy', message: expect.any(String) }])
})

it('keeps one of two connections that ask for the same seat at once', async () => {
  let bothAsked: (allowed: boolean) => void
  const gate = new Promise<boolean>((resolve) => (bothAsked = resolve))
  let asked = 0
  const { url } = await startRelay({
    authorize({ role }) {
      if (role === 'signer' && ++asked === 2) bothAsked(true)
      return role === 'desktop' || gate
    },
  })
  const desktop = await join(url, { role: 'desktop' })
  // The one that is replaced may be cut off before its answer.
  const twins = await Promise.allSettled([1, 2].map(() => signerOf(url, desktop.signing.token, 'a-tab-and-its-copy')))
  const connected = () => twins.filter((twin) => twin.status === 'fulfilled' && twin.value.socket.connected)
  await expect.poll(connected).toMatchObject([{ value: { seat: expect.any(String) } }])
})

it('lets a signer in when the adapter fails, and reports the outage once', async () => {
  const onError = vi.fn()
  const { url, io: server } = await startRelay({ onError })
  const outage = new Error('The other relays are out of reach.')
  vi.spyOn(server.of('/paraph').adapter, 'fetchSockets').mockRejectedValue(outage)
  const { phone, token } = await pair(url)
  expect([phone.code, (await signerOf(url, token)).code]).toEqual([undefined, 'busy'])
  expect(onError.mock.calls).toEqual([[outage]])
})

it('spends the token once the value is accepted, and keeps no ink', async () => {
  const { url, io: server } = await startRelay()
  const { desktop, phone, token, key } = await pair(url)
  desktop.socket.emit('close', { reason: 'accepted', seat: phone.seat, value })
  await desktop.settle()
  phone.socket.emit('snapshot', snapshot)
  await phone.settle()
  await desktop.settle()
  expect(desktop.of('snapshot')).toEqual([])
  expect(JSON.stringify([...server.of('/paraph').sockets.values()].map(({ data }) => data))).not.toContain(value)
  desktop.socket.disconnect()
  expect((await signerOf(url, token)).code).toBe('spent')
  const late = await join(url, { role: 'desktop', key })
  await expect.poll(() => late.of('closed')).toEqual([{ reason: 'accepted', seat: phone.seat, checksum: crc32(value) }])
})

it('asks the hook about both roles, and takes a throw for a refusal', async () => {
  const [authorize, onError] = [
    vi.fn().mockResolvedValueOnce(true).mockResolvedValueOnce('yes').mockRejectedValueOnce(new Error('down')),
    vi.fn(),
  ]
  const { url } = await startRelay({ authorize, onError })
  const { phone, token, id } = await pair(url)
  expect([phone.code, (await signerOf(url, token)).code, onError.mock.calls.length]).toEqual([
    'unauthorized',
    'unavailable',
    1,
  ])
  expect(authorize.mock.calls.map(([request]) => [request.role, request.id])).toEqual([
    ['desktop', id],
    ['signer', id],
    ['signer', id],
  ])
})

it.each<[string, unknown, string]>([
  ['snapshot', null, 'malformed'],
  ['snapshot', { ...snapshot, value: value.slice(0, 40) }, 'malformed'],
  ['snapshot', { ...snapshot, value: '', done: true }, 'malformed'],
  ['snapshot', { ...snapshot, value: sampleSignature({ penColor: 'transparent' }), done: true }, 'malformed'],
  ['snapshot', { ...snapshot, width: 1e9 }, 'malformed'],
  ['snapshot', { ...snapshot, value: 'A'.repeat(100_001) }, 'too-large'],
  ['samples', 'text', 'malformed'],
  ['samples', new Uint8Array(9), 'malformed'],
  ['samples', new Uint8Array(8 + 7 * 5000), 'too-large'],
  ['constructor', {}, 'unauthorized'],
])('refuses a bad %s (%#), and passes nothing on', async (name, payload, code) => {
  const { desktop, phone } = await pair((await startRelay()).url)
  phone.socket.emit(name, payload)
  await phone.settle()
  await desktop.settle()
  expect([phone.of('refused'), desktop.of(name)]).toEqual([[{ code, message: expect.stringMatching(/\w+ .*\.$/) }], []])
})

it('refuses a finished signature with less ink than its minInk', async () => {
  const { phone } = await pair((await startRelay({ minInk: 9000 })).url)
  phone.socket.emit('snapshot', { ...snapshot, done: true })
  await expect.poll(() => phone.of('refused')[0]).toMatchObject({ message: expect.stringContaining('tooLittleInk') })
})

it('refuses and then drops a connection that sends too often, while another signing goes on', async () => {
  const { url } = await startRelay({ maxRate: 20 })
  const [noisy, quiet] = [await pair(url), await pair(url)]
  for (let sent = 0; sent < 3000; sent++) noisy.phone.socket.emit('samples', new Uint8Array(15))
  await expect.poll(() => noisy.phone.of('refused')[0]).toMatchObject({ code: 'too-frequent' })
  await expect.poll(() => noisy.phone.socket.connected).toBe(false)
  quiet.phone.socket.emit('snapshot', snapshot)
  await expect.poll(() => quiet.desktop.of('snapshot')).toHaveLength(1)
  expect(noisy.desktop.of('samples').length).toBeLessThan(1000)
})

it('drops a connection whose refused messages have good ones among them', async () => {
  const { url } = await startRelay({ maxRate: 1e6 })
  const { phone } = await pair(url)
  for (let sent = 0; sent < 1500; sent++) phone.socket.emit('samples', sent % 10 ? 'no batch' : new Uint8Array(15))
  await expect.poll(() => phone.socket.connected).toBe(false)
})

it('answers any JSON with a refusal at worst', async () => {
  const onError = vi.fn()
  const { url } = await startRelay({ onError, maxRate: 1e6 })
  const { desktop, phone } = await pair(url)
  const names = fc.constantFrom('join', 'snapshot', 'samples', 'recap', 'put', 'decline', 'close')
  for (const [name, payload] of fc.sample(fc.tuple(names, fc.jsonValue()), { seed: 9, numRuns: 400 })) {
    for (const { socket } of [desktop, phone]) socket.emit(name, payload)
  }
  await Promise.all([phone.settle(), desktop.settle()])
  phone.socket.emit('snapshot', snapshot)
  await expect.poll(() => desktop.of('snapshot')).toHaveLength(1)
  expect(onError).not.toHaveBeenCalled()
})

it('answers a repeated join as before, and no other join on that connection', async () => {
  const { url } = await startRelay()
  const { socket, signing } = await join(url, { role: 'desktop' })
  const other = await join(url, { role: 'desktop' })
  const again = (request = {}) => socket.emitWithAck('join', { protocol: 1, role: 'desktop', ...request })
  expect(await again()).toMatchObject({ signing })
  expect(await again({ key: other.signing.key })).toMatchObject({ refusal: { code: 'malformed' } })
})
