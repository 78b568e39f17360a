import { createHash } from 'node:crypto'
import fc from 'fast-check'
import {
  createPad,
  createSignature,
  decode,
  encode,
  encodeBytes,
  measure,
  type CaptureOptions,
  type Detail,
  type Sample,
  type Signature,
  type Stroke,
} from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import { centreLines, errorOf, farthest } from '../support/deviation.js'
import { feed } from '../support/feed.js'
import { along, generateCapture, line } from '../support/generated.js'
import { withSlowMouse } from '../support/slow-mouse.js'

const sign = (samples: Sample[], options?: CaptureOptions) =>
  createSignature({ width: 500, height: 200, strokes: [samples] }, options)
const strokeOf = (samples: Sample[], options?: CaptureOptions) => sign(samples, options).strokes[0]
const widthsOf = ({ points }: Stroke) => points.map(({ width }) => width!)
const digest = (values: string[]) => createHash('sha256').update(values.join()).digest('hex').slice(0, 16)

const slowLine = line(20.3, 50.2, 220.6, 90.7, 150)
const captures = [0, 1, 2, 3, 4].map(generateCapture)

describe('strings that were made before there was a taper', () => {
  it.each<[Detail, string]>([
    ['shape', '9c56a745d43d2bdc'],
    ['ink', '55197cbe805e6b5e'],
    ['full', '988b479de804e00a'],
  ])('still come from taper: false at %s', (detail, expected) => {
    const all = [...captures, ...captures.map((capture, seed) => withSlowMouse(capture, seed))]
    expect(digest(all.map((capture) => encode(createSignature(capture, { detail, taper: false }))))).toBe(expected)
  })

  it.each<[Detail, string]>([
    ['shape', '84ec55e8433309cf'],
    ['ink', '888f1cfaa798180e'],
    ['full', '71c51b81cd9945ee'],
  ])('still come from sampleSignature at %s', (detail, expected) => {
    expect(digest([sampleSignature({ detail })])).toBe(expected)
  })
})

describe('taper', () => {
  it('thins the last few widths of a stroke, and nothing else', () => {
    const blunt = widthsOf(strokeOf(slowLine, { detail: 'full', taper: false }))
    const tapered = widthsOf(strokeOf(slowLine, { detail: 'full' }))
    const end = tapered.slice(-12)
    expect(tapered.slice(0, -12)).toEqual(blunt.slice(0, -12))
    expect(end).toEqual([...end].sort((a, b) => b - a))
    expect(end.at(-1)! / blunt.at(-1)!).toBeLessThan(0.6)
  })

  it.each([{}, { smoothing: 2 }])('is stored with %j', (options) => {
    const widths = widthsOf(strokeOf(slowLine, options))
    expect(widths.at(-1)).toBeLessThan(0.65 * widths[0])
  })

  it.each<[string, Sample[]]>([
    ['a dot', [{ x: 40, y: 40 }]],
    ['a tick', line(40, 40, 46, 45)],
    ['a scribbled spot', along(80, (share) => [40 + 2 * Math.cos(share * 30), 40 + 2 * Math.sin(share * 30)])],
    ['a stroke that leaves the pad', line(400.3, 50, 560, 90, 100)],
  ])('leaves %s as it is', (_, samples) => {
    expect(strokeOf(samples)).toEqual(strokeOf(samples, { taper: false }))
  })

  it.each([0, 5])('leaves a full end where the pen came to rest, at a minDistance of %s', (minDistance) => {
    const last = slowLine.at(-1)!
    const after = (ms: number) => strokeOf([...slowLine, { ...last, t: last.t! + ms }], { minDistance })
    expect(after(200)).toEqual(strokeOf(slowLine, { minDistance, taper: false }))
    expect(widthsOf(after(20)).at(-1)).toBeLessThan(0.7 * widthsOf(after(200)).at(-1)!)
  })

  it('keeps to minWidth', () => {
    expect(new Set(widthsOf(strokeOf(slowLine, { minWidth: 3, maxWidth: 3 })))).toEqual(new Set([3]))
  })
})

describe('smoothing', () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: -3, max: 4 }), fc.integer({ min: -3, max: 3 })), {
    minLength: 1,
    maxLength: 90,
    size: 'max',
  })
  const walks = fc.tuple(fc.constantFrom(0.1, 0.37, 1, 5), steps).map(([scale, moves]) => {
    const at = { x: 100, y: 100 }
    return moves.map(([dx, dy], index) => {
      at.x = Math.max(0, Math.min(500, at.x + dx * scale))
      at.y = Math.max(0, Math.min(200, at.y + dy * scale))
      return { ...at, t: index * 8 }
    })
  })
  const pens = fc.record({
    detail: fc.constantFrom<Detail>('shape', 'ink', 'full'),
    tolerance: fc.constantFrom(0.05, 0.5, 2),
    smoothing: fc.constantFrom(0, 0.01, 0.3, 1, 2, 10),
    taper: fc.boolean(),
  })

  it('keeps any walk within tolerance plus smoothing, and saves it exactly', () => {
    fc.assert(
      fc.property(walks, pens, (samples, pen) => {
        const signature = sign(samples, pen)
        expect(errorOf([samples], signature)).toBeLessThanOrEqual(pen.tolerance + pen.smoothing)
        expect(decode(encode(signature))).toStrictEqual(signature)
      }),
      { seed: 1, numRuns: 400 },
    )
  })

  it.each(['wave', 'noise'] as const)('takes a tremor (%s) out of a slow mouse, with most of its bytes', (tremor) => {
    const straight = line(20, 50, 320, 90, 60)
    const shaky = withSlowMouse({ width: 500, height: 200, strokes: [straight] }, 1, tremor)
    const [plain, smooth] = [0, 2].map((smoothing) => createSignature(shaky, { smoothing }))
    const [first, last] = [shaky.strokes[0][0], shaky.strokes[0].at(-1)!]
    // Tremor makes a line longer than the straight one.
    const detour = (signature: Signature) => measure(signature).length - Math.hypot(last.x - first.x, last.y - first.y)
    expect(detour(smooth)).toBeLessThan(0.2 * detour(plain))
    expect(encodeBytes(smooth).length).toBeLessThan(0.4 * encodeBytes(plain).length)
  })

  it('keeps the ends and the corners', () => {
    const places = [
      { x: 20, y: 20 },
      { x: 20, y: 80 },
      { x: 80, y: 80 },
      { x: 50, y: 20 },
    ]
    const samples = places.slice(1).flatMap(({ x, y }, index) => line(places[index].x, places[index].y, x, y, 50))
    expect(farthest(places, centreLines(sign(samples, { smoothing: 2 }))[0])).toBeLessThan(1.2)
  })

  it('keeps a dot and a small loop', () => {
    expect(strokeOf([{ x: 40, y: 40 }], { smoothing: 2 }).points).toEqual([{ x: 40, y: 40, width: 4 }])
    const loop = along(40, (share) => [40 + 5 * Math.cos(share * 6.3), 40 + 5 * Math.sin(share * 6.3)])
    expect(errorOf([loop], sign(loop, { smoothing: 2 }))).toBeLessThan(1.25)
  })
})

describe('the pen’s size', () => {
  const dotOn = (width: number, height: number, options?: CaptureOptions) =>
    createSignature({ width, height, strokes: [[{ x: 9, y: 9 }]] }, options).strokes[0].points[0].width

  it.each([
    [150, 60, 2],
    [300, 100, 4],
    [800, 400, 4],
    [1200, 200, 6],
    [1600, 200, 8],
    [3000, 100, 4],
    [2000, 1000, 14],
  ])('on a pad of %s by %s is %s px', (width, height, expected) => {
    expect(dotOn(width, height)).toBe(expected)
  })

  it.each([{ minWidth: 1 }, { maxWidth: 4 }, { dotSize: 4 }, { taper: false }])('is not scaled with %j', (options) => {
    expect([dotOn(150, 60, options), dotOn(2000, 1000, options)]).toEqual([4, 4])
  })

  it.each([0.3, 4])('keeps a signature that is %s times the size in proportion', (times) => {
    const weightAt = (scale: number) => {
      const strokes = captures[0].strokes.map((samples) =>
        samples.map(({ x, y, t }) => ({ x: x * scale, y: y * scale, t })),
      )
      const signature = createSignature({ width: 512 * scale, height: 256 * scale, strokes }, { detail: 'shape' })
      return signature.strokes[0].width! / scale
    }
    expect(weightAt(times) / weightAt(1)).toBeGreaterThan(0.7)
    expect(weightAt(times) / weightAt(1)).toBeLessThan(2.1)
  })
})

it.each([{}, { taper: false }, { smoothing: 2 }])('a pad writes as createSignature does with %j', (options) => {
  const pad = createPad(null, options)
  feed(pad, slowLine)
  expect(pad.value).toBe(encode(sign(slowLine, options)))
})

it.each([
  [{ smoothing: -1 }, 'smoothing must be a number from 0 to 100.'],
  [{ smoothing: NaN }, 'smoothing must be a number from 0 to 100.'],
  [{ smoothing: true }, 'smoothing must be a number from 0 to 100.'],
  [{ taper: 'false' }, 'taper must be true or false.'],
])('refuses %j', (options, message) => {
  expect(() => sign([], options as never)).toThrow(expect.objectContaining({ code: 'invalid', message }))
})
