import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { importSignature, toAutopen } from 'paraph/compat'
import {
  base64Decode,
  computeCRC8,
  Encoding,
  Format,
  Signature,
  SignatureError,
  simplifyPolyline,
} from 'paraph/compat/autopen'
import type { DrawnSignature } from 'paraph/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import vectors from '../fixtures/foreign/autopen-v1.json'

const toPoints = (strokes: number[][][]) => strokes.map((stroke) => stroke.map(([x, y]) => ({ x, y })))
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')

describe.each(vectors)('$name', (vector) => {
  const bytes = Buffer.from(vector.hex, 'hex')

  it('is written as autopen writes it', () => {
    const signature = new Signature(vector)
    for (const stroke of toPoints(vector.strokes)) signature.pushStroke(stroke)
    const texts = [Encoding.Z85, Encoding.BASE64, Encoding.BASE64URL].map((encoding) =>
      signature.serializeToString(encoding),
    )
    expect([hex(signature.getInternals().getPayloadBytes()), hex(signature.serialize()), ...texts]).toEqual([
      vector.deltaHex,
      vector.hex,
      vector.z85,
      vector.base64,
      vector.base64url,
    ])
  })

  it('is read back, imported and exported unchanged', () => {
    const encodings = [Encoding.Z85, Encoding.BASE64, Encoding.BASE64URL]
    for (const signature of [
      Signature.deserialize(bytes),
      ...encodings.map((encoding) => Signature.deserializeFromString(vector[encoding], encoding)),
    ]) {
      expect(signature.getInternals().getNormalizedStrokes()).toEqual(toPoints(vector.stored))
    }
    for (const input of [bytes, vector.hex, ...encodings.map((encoding) => vector[encoding])]) {
      const imported = importSignature(input) as DrawnSignature
      expect(imported.strokes.map(({ points }) => points)).toEqual(toPoints(vector.stored))
      expect(hex(toAutopen(imported))).toBe(vector.hex)
    }
  })
})

it('reads back any stored strokes, single dots included', () => {
  const strokes = fc.array(
    fc.array(fc.record({ x: fc.nat(511), y: fc.nat(255) }, { noNullPrototype: true }), {
      minLength: 1,
      size: 'xsmall',
    }),
    { size: 'xsmall' },
  )
  fc.assert(
    fc.property(strokes, (given) => {
      expect(
        Signature.deserialize(Signature.fromNormalizedStrokes(given).serialize()).getInternals().getNormalizedStrokes(),
      ).toEqual(given)
    }),
    { seed: 5, numRuns: 1500 },
  )
})

function sample() {
  const signature = new Signature({ canvasWidth: 400, canvasHeight: 200 })
  signature.pushStroke([
    { x: 50, y: 100 },
    { x: NaN, y: 0 },
    { x: 100, y: 80 },
    { x: 350, y: 120 },
  ])
  signature.pushStroke([{ x: 200, y: 20 }])
  return signature
}

it('pops, clones and clears, in canvas coordinates', () => {
  const signature = sample()
  const clone = signature.clone()
  expect(signature.popStroke()).toEqual([{ x: expect.closeTo(200, 0), y: expect.closeTo(20, 0) }])
  signature.clear()
  expect([signature.isEmpty(), signature.popStroke(), clone.strokeCount, clone.getStrokes()[0].length]).toEqual([
    true,
    null,
    2,
    3,
  ])
})

it('shows its insides', () => {
  const internals = sample().getInternals()
  const payload = internals.getPayloadBytes()
  expect(internals.getEncodeStats()).toEqual({
    deltas: 1,
    absolutes: 1,
    strokeMarkers: 2,
    overflowDxOnly: 1,
    overflowDyOnly: 0,
    overflowBoth: 0,
  })
  expect(internals.getDeltaFrequencies().joint[payload[3] * 256 + payload[4]]).toBe(1)
  expect(internals.getByteFrequencies().reduce((sum, count) => sum + count)).toBe(11)
  const coder = internals.getArithmeticCoder()
  expect(coder.decode(coder.encode(payload), 11)).toEqual(payload)
})

it('renders lines and dots, fitted, with colours that stay colours', () => {
  const svg = new JSDOM(
    sample().render(Format.SVG, { width: 200, height: 200, strokeColor: '"/><script>', backgroundColor: 'white' }),
  ).window.document.querySelector('svg')!
  expect([...svg.children].map((node) => node.tagName)).toEqual(['rect', 'path', 'circle'])
  expect([svg.children[1].getAttribute('d'), svg.children[1].getAttribute('stroke')]).toEqual([
    expect.stringMatching(/^M 10\.00 .* C .*, 190\.00 \S+$/),
    '#000000',
  ])
})

it('has its utilities', () => {
  expect(computeCRC8(Buffer.from('123456789'))).toBe(0xf4)
  expect(
    simplifyPolyline(
      toPoints([
        [
          [0, 0],
          [5, 1],
          [10, 0],
          [10, 9],
        ],
      ])[0],
      2,
    ),
  ).toEqual(
    toPoints([
      [
        [0, 0],
        [10, 0],
        [10, 9],
      ],
    ])[0],
  )
})

const good = sample().serialize()
const changed = (at: number) => good.map((byte, index) => (index === at ? byte + 1 : byte))
const far = Array.from({ length: 30_000 }, (_, index) => ({ x: (index % 2) * 500, y: 0 }))

it.each<[() => unknown, string | RegExp]>([
  [() => Signature.deserialize('text' as never), 'Data must be Uint8Array'],
  [() => Signature.deserialize(good.subarray(0, 3)), 'Data too short: 3 bytes (minimum 5)'],
  [() => Signature.deserialize(changed(0)), 'Invalid magic byte: 0x54 (expected 0x53)'],
  [() => Signature.deserialize(changed(1)), 'Unsupported version: 2'],
  [() => Signature.deserialize(good.subarray(0, 9)), `Truncated data: expected ${good.length} bytes, got 9`],
  [() => Signature.deserialize(changed(7)), /^CRC mismatch: expected 0x.., got 0x..$/],
  [() => Signature.deserializeFromString('abc', Encoding.Z85), 'Invalid Z85 string: length 3 is not a multiple of 5'],
  [
    () => Signature.deserializeFromString('ab"de', Encoding.Z85),
    `Invalid Z85 string: unexpected character '"' at position 2`,
  ],
  [() => base64Decode('abcde'), 'Invalid base64 string: length 5 after padding removal is 1 mod 4'],
  [() => base64Decode('ab*d'), "Invalid base64 string: unexpected character '*' at position 2"],
  [() => new Signature({ canvasWidth: 0 }), 'Canvas dimensions must be positive (got 0×256)'],
  [
    () => new Signature().pushStroke(Array(100_001).fill({ x: 1, y: 1 })),
    'Cannot add stroke: would exceed maximum of 100000 total points',
  ],
  [() => Signature.fromNormalizedStrokes([far]).serialize(), 'maximum 65535'],
])('throws as autopen does (%#)', (action, message) => {
  expect(action).toThrow(message)
  expect(action).toThrow(SignatureError)
})

it.each<[() => unknown, object]>([
  [() => Signature.deserialize(null as never), { code: 'INVALID_ENCODING' }],
  [() => Signature.deserializeFromString(7 as never, Encoding.Z85), { code: 'INVALID_ENCODING' }],
  [() => Signature.deserializeFromString('', 'hex' as never), { message: 'Unknown encoding: hex' }],
  [() => new Signature({ canvasHeight: 0 }), { field: 'canvasDimensions' }],
  [() => new Signature({ simplifyEpsilon: -1 }), { field: 'simplifyEpsilon' }],
  [() => sample().render(Format.SVG, { width: 0 }), { field: 'dimensions' }],
  [() => sample().render(Format.SVG, { strokeWidth: -1 }), { field: 'strokeWidth' }],
  [() => sample().render(Format.SVG, { splineTension: 2 }), { field: 'splineTension' }],
  [() => sample().render(Format.SVG, { contentPadding: 0.5 }), { field: 'contentPadding' }],
])('says what was wrong as autopen does (%#)', (action, fields) => {
  expect(action).toThrow(expect.objectContaining(fields))
})

it('passes over a missing stroke, rounds stored points, and keeps its internals until a change', () => {
  const signature = Signature.fromNormalizedStrokes([[{ x: 7.6, y: 3.2 }]])
  const internals = signature.getInternals()
  signature.pushStroke(null)
  expect(signature.getInternals()).toBe(internals)
  expect(internals.getNormalizedStrokes()).toEqual([[{ x: 8, y: 3 }]])
  signature.popStroke()
  expect(signature.getInternals()).not.toBe(internals)
})

it('falls back to black on white, and asks a browser what a colour is', () => {
  const fallback = /fill="#ffffff".*stroke="#000000"/
  expect(sample().render(Format.SVG, { strokeColor: 1 as never, backgroundColor: {} as never })).toMatch(fallback)
  vi.stubGlobal('CSS', { supports: () => false })
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(sample().render(Format.SVG, { strokeColor: 'inky', backgroundColor: 'papery' })).toMatch(fallback)
})
