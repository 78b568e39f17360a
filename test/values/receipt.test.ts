import { createHash, createHmac } from 'node:crypto'
import { createReceipt, verifyReceipt } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'

const secret = 'a secret for this test alone'
const content = { value: sampleSignature(), document: 'The terms.' }
const signing = {
  ...content,
  signerName: 'Signer',
  signedAt: new Date(0),
  metadata: { form: 3, tags: ['a', 'b'], by: { z: 1, a: null } },
}
const receipt = await createReceipt(signing, secret)

it('holds as an object or as text, in any order of keys', async () => {
  const reversed = JSON.stringify(
    receipt,
    (_, data) => (data?.constructor === Object ? Object.fromEntries(Object.entries(data).reverse()) : data),
    2,
  )
  for (const stored of [receipt, reversed, `\ufeff${reversed}`, JSON.parse(reversed)])
    expect(await verifyReceipt(stored, signing, secret)).toBe(true)
  expect(
    await verifyReceipt(receipt, { ...content, document: Buffer.from(content.document) }, Buffer.from(secret)),
  ).toBe(true)
})

it('can be checked from its description alone', () => {
  const sha = (text: string) => createHash('sha256').update(text).digest('hex')
  const json = `{"algorithm":"HMAC-SHA-256","documentSha256":"${sha(content.document)}","metadata":{"by":{"a":null,"z":1},"form":3,"tags":["a","b"]},"signedAt":"1970-01-01T00:00:00.000Z","signerName":"Signer","valueSha256":"${sha(content.value)}","version":1}`
  expect(receipt.mac).toBe(createHmac('sha256', secret).update(`paraph-receipt\n${json}`).digest('hex'))
})

it('fails after a change to any character of it', async () => {
  const text = JSON.stringify(receipt)
  for (let at = 0; at < text.length; at++) {
    expect(
      await verifyReceipt(text.slice(0, at) + (text[at] === '1' ? '2' : '1') + text.slice(at + 1), content, secret),
    ).toBe(false)
  }
})

it('fails for other content, another secret, added or missing fields, and what is no receipt', async () => {
  const changes = [
    { value: sampleSignature({ penColor: 'red' }) },
    { document: 'The terms!' },
    { signerName: '' },
    { signedAt: new Date(1) },
    { metadata: {} },
  ]
  const results = await Promise.all([
    ...changes.map((change) => verifyReceipt(receipt, { ...content, ...change }, secret)),
    verifyReceipt(receipt, content, 'another'),
    ...[{ ...receipt, more: 1 }, { ...receipt, metadata: undefined }, { ...receipt, mac: '' }, null, 7, [], '{'].map(
      (bad) => verifyReceipt(bad, content, secret),
    ),
  ])
  expect(results).toEqual(Array(13).fill(false))
})

it.each([
  [{ value: '' }, secret, /needs a signature/],
  [{ value: content.value.slice(0, 30) }, secret, /damaged/],
  [{ document: undefined }, secret, /document/],
  [{ metadata: { at: new Map() } }, secret, /metadata/],
  [{ signedAt: 'soon' }, secret, /signedAt/],
  [{}, '', /secret/],
  [{}, undefined, /secret/],
])('is not made from bad input (%#)', async (change, key, message) => {
  await expect(createReceipt({ ...signing, ...change } as never, key as never)).rejects.toThrow(message)
})

class Price {
  currency = 'EUR'
  #cents: number
  constructor(cents: number) {
    this.#cents = cents
  }
  toJSON() {
    return `${this.#cents / 100} ${this.currency}`
  }
}

it('binds metadata that has a toJSON as its JSON', async () => {
  const metadata = { price: new Price(250), links: [new URL('https://example.com/terms')], at: new Date(0) }
  const made = await createReceipt({ ...signing, metadata }, secret)
  expect(made.metadata).toEqual(JSON.parse(JSON.stringify(metadata)))
  expect(await verifyReceipt(made, { ...content, metadata }, secret)).toBe(true)
  expect(await verifyReceipt(made, { ...content, metadata: { ...metadata, price: new Price(1) } }, secret)).toBe(false)
})

it('verifies a stored receipt that holds the own fields of such metadata', async () => {
  const stored = await createReceipt({ ...signing, metadata: { price: { ...new Price(250) } } }, secret)
  expect(await verifyReceipt(stored, { ...content, metadata: { price: new Price(250) } }, secret)).toBe(true)
  const inDollars = Object.assign(new Price(250), { currency: 'USD' })
  expect(await verifyReceipt(stored, { ...content, metadata: { price: inDollars } }, secret)).toBe(false)
})

it('refuses metadata that holds itself or an invalid date', async () => {
  const loop: unknown[] = []
  loop.push(loop)
  await expect(createReceipt({ ...signing, metadata: loop }, secret)).rejects.toThrow(/holds itself/)
  await expect(createReceipt({ ...signing, metadata: [new Date(NaN)] }, secret)).rejects.toThrow(/type Date/)
})

it('sorts keys by code unit, also those that look like numbers', async () => {
  const metadata = { '\ufb33': 1e21, '\u{1f600}': -0, 9: 1e-7, 10: '\n' }
  const { mac, ...fields } = await createReceipt({ ...signing, metadata }, secret)
  const json = JSON.stringify({ ...fields, metadata: 0 }, Object.keys(fields).sort()).replace(
    '"metadata":0',
    '"metadata":{"10":"\\n","9":1e-7,"\u{1f600}":0,"\ufb33":1e+21}',
  )
  expect(mac).toBe(createHmac('sha256', secret).update(`paraph-receipt\n${json}`).digest('hex'))
})

it('verifies with any of several secrets', async () => {
  expect(await verifyReceipt(receipt, content, ['the next secret', Buffer.from(secret)])).toBe(true)
  expect(await verifyReceipt(receipt, content, ['the next secret', 'another'])).toBe(false)
  await expect(verifyReceipt(receipt, content, [])).rejects.toThrow(/secrets must not be empty/)
  await expect(verifyReceipt(receipt, content, [secret, ''])).rejects.toThrow(/secret must not be empty/)
})
