import fc from 'fast-check'
import { crc32 } from 'node:zlib'
import {
  createSignature,
  createTypedSignature,
  decode,
  encode,
  encodeBytes,
  SignatureError,
  toSVG,
  type Encoding,
} from 'paraph/core'
import { describe, expect, it } from 'vitest'
import { generateCapture } from '../support/generated.js'
import { imageUrl } from '../support/images.js'

const ENCODINGS: Encoding[] = ['base64url', 'base64', 'z85']
const signature = createSignature(generateCapture(1))
const bytes = encodeBytes(signature)
const refusal = (code: string) => expect.objectContaining({ name: 'SignatureError', code })

function resealed(content: Uint8Array) {
  const copy = Buffer.from(content)
  copy.writeUInt32BE(crc32(copy.subarray(0, -4)), copy.length - 4)
  return copy
}

describe.each(ENCODINGS)('as %s', (encoding) => {
  const value = encode(signature, { encoding })

  it('reads back exactly, and saves again as the same text', () => {
    for (let seed = 0; seed < 30; seed++) {
      const made = createSignature(generateCapture(seed), {
        detail: (['shape', 'ink', 'full'] as const)[seed % 3],
        penColor: seed % 2 ? 'navy' : undefined,
      })
      const text = encode(made, { encoding })
      expect(decode(text)).toStrictEqual(made)
      expect(encode(decode(text), { encoding })).toBe(text)
    }
  })

  it('ignores a byte-order mark and white space, in text or in a file', () => {
    const saved = `\ufeff ${value.replace(/.{64}/g, '$&\r\n')}\n`
    expect(decode(saved)).toEqual(signature)
    expect(decode(Buffer.from(saved))).toEqual(signature)
  })

  it('never reads a cut or changed value as another signature', () => {
    for (let at = 1; at < value.length; at++) {
      for (const bad of [
        value.slice(0, at),
        value.slice(0, at) + (value[at] === 'a' ? 'b' : 'a') + value.slice(at + 1),
      ]) {
        let read
        try {
          read = decode(bad)
        } catch (error) {
          expect(error).toBeInstanceOf(SignatureError)
        }
        // Padding and spare bits carry nothing.
        if (read) expect(read).toEqual(signature)
      }
    }
  })
})

it('writes standard base64, and a standard CRC-32', () => {
  expect(encode(signature)).toBe(Buffer.from(bytes).toString('base64url'))
  expect(encode(signature, { encoding: 'base64' })).toBe(Buffer.from(bytes).toString('base64'))
  expect([...resealed(bytes)]).toEqual([...bytes])
})

it('refuses every flipped bit', () => {
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    expect(() => decode(bytes.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte)))).toThrow(
      SignatureError,
    )
  }
})

it('gives a usable signature or a SignatureError for any body with a good checksum', () => {
  const bodies = fc
    .uint8Array({ minLength: 1, maxLength: 300 })
    .map((body) => Uint8Array.of(0xa5, 1 + (body.length % 2), ...body, 0, 0, 0, 0))
  const mutants = fc
    .tuple(fc.integer({ min: 2, max: bytes.length - 5 }), fc.nat(255))
    .map(([at, byte]) => bytes.map((own, index) => (index === at ? byte : own)))
  fc.assert(
    fc.property(fc.oneof(bodies, mutants), (content) => {
      let read
      try {
        read = decode(resealed(content))
      } catch (error) {
        return error instanceof SignatureError
      }
      expect(decode(encode(read))).toEqual(read)
      expect(toSVG(read)).not.toMatch(/NaN|Infinity/)
    }),
    { seed: 2, numRuns: 1500 },
  )
})

it("takes '' and null as not signed", () => {
  expect(encode(createSignature({ width: 300, height: 100, strokes: [] }))).toBe('')
  for (const value of ['', ' \n', null]) expect(decode(value)).toMatchObject({ kind: 'drawn', strokes: [] })
})

it('says why it refuses', () => {
  expect(() => decode(resealed(bytes.map((byte, at) => (at === 1 ? 3 : byte))))).toThrow(refusal('newer-version'))
  expect(() => decode(encode(signature).slice(0, -9))).toThrow(refusal('damaged'))
  expect(() => decode('hello')).toThrow(refusal('unrecognized'))
  expect(() => decode('pQ' + 'A'.repeat(1_000_000))).toThrow(/1 MB/)
  expect(() => decode('data:image/png;base64,' + 'A'.repeat(10_000_000))).toThrow(/10 MB/)
  expect(() => decode(5 as never)).toThrow(refusal('invalid'))
})

it('refuses to round points that were made by hand', () => {
  expect(() =>
    encode({ kind: 'drawn', width: 100, height: 100, strokes: [{ points: [{ x: 1 / 3, y: 1, width: 2 }] }] }),
  ).toThrow(/stored exactly/)
})

it.each(['t', 'pressure'])('refuses a stroke in which only some points have %s', (channel) => {
  const points = [0, 1, 2].map((x) => ({ x, y: 1, width: 2, ...(x !== 1 && { [channel]: 1 }) }))
  expect(() => encode({ kind: 'drawn', width: 100, height: 100, strokes: [{ points }] })).toThrow(/stored exactly/)
})

it('holds the largest signature', () => {
  const samples = Array.from({ length: 100_000 }, (_, t) => ({
    x: 250 + 200 * Math.sin(t / 31),
    y: 100 + 90 * Math.sin(t / 17),
    t,
  }))
  const largest = createSignature({ width: 500, height: 200, strokes: [samples] }, { detail: 'full' })
  expect(JSON.stringify(decode(encode(largest)))).toBe(JSON.stringify(largest))
})

describe('a typed name', () => {
  it('reads back in any script', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), (text) => {
        const typed = createTypedSignature(text, { font: '"Noto Serif", serif', color: '#123' })
        expect(decode(encode(typed))).toStrictEqual(typed)
      }),
      { seed: 3 },
    )
  })

  it('has at most 200 characters', () => {
    expect(createTypedSignature('𠮷'.repeat(200))).toMatchObject({ kind: 'typed' })
    expect(() => createTypedSignature('a'.repeat(201))).toThrow(/200 characters/)
  })
})

describe('an image', () => {
  it.each(['image/png', 'image/jpeg', 'image/webp'] as const)(
    'of type %s is measured and encodes to itself',
    (type) => {
      const dataUrl = imageUrl(type)
      expect(decode(dataUrl)).toEqual({ kind: 'image', dataUrl, type, width: 120, height: 40 })
      expect(encode(decode(dataUrl))).toBe(dataUrl)
      expect(() => decode(dataUrl.slice(0, dataUrl.length >> 1))).toThrow(refusal('damaged'))
    },
  )

  it('must be an image, and of a size that can be drawn', () => {
    expect(() => decode('data:text/html,<p>hello')).toThrow(refusal('unrecognized'))
    expect(() => decode('data:image/svg+xml,<svg width="9000" height="9000"></svg>')).toThrow(refusal('too-large'))
  })
})
