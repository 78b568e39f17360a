import fc from 'fast-check'
import { fromUtf8, toUtf8 } from 'paraph/core/codec/internal'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'

const encoder = new TextEncoder()
const decoder = new TextDecoder('utf-8', { fatal: true })

// As in Jest's jsdom.
beforeEach(() => void vi.stubGlobal('TextEncoder', undefined).stubGlobal('TextDecoder', undefined))
afterEach(() => void vi.unstubAllGlobals())

function attempt(read: () => string) {
  try {
    return read()
  } catch {
    return undefined
  }
}

it('writes and reads any text as the platform does', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('\ud83d', '\udc00', '\ufeff', '%41'),
  )
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const bytes = encoder.encode(text)
      expect(toUtf8(text)).toEqual(bytes)
      expect(fromUtf8(bytes)).toBe(decoder.decode(bytes))
    }),
  )
})

it('refuses the bytes that the platform refuses, when asked to', () => {
  const byte = fc.constantFrom(0x41, 0x80, 0x90, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4, 0xff)
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 4 }), (numbers) => {
      const bytes = Uint8Array.from(numbers)
      expect(attempt(() => fromUtf8(bytes, { fatal: true }))).toBe(attempt(() => decoder.decode(bytes)))
    }),
    { numRuns: 2000 },
  )
})

it('otherwise replaces them', () => {
  expect(fromUtf8(Uint8Array.of(0x41, 0xc3, 0x28))).toBe('A\ufffd(')
})
