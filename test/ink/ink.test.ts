import fc from 'fast-check'
import { createSignature, decode, encode, hasEnoughInk, measure, type Detail, type Sample } from 'paraph/core'
import { describe, expect, it } from 'vitest'
import { centreLines, errorOf, farthest } from '../support/deviation.js'
import { along, generateCapture, line } from '../support/generated.js'

const TOLERANCES: [Detail, number][] = [
  ['shape', 2],
  ['ink', 0.5],
  ['full', 0.25],
]
const sign = (strokes: Sample[][], options = {}) => createSignature({ width: 500, height: 200, strokes }, options)
const widths = (samples: Sample[], options = {}) =>
  sign([samples], { detail: 'full', ...options }).strokes[0].points.map(({ width }) => width!)
const middle = (values: number[]) => values[values.length >> 1]

/** What a slow mouse reports: each whole pixel that it enters. */
const onWholePixels = (samples: Sample[]) =>
  samples
    .map(({ x, y, t }) => ({ x: Math.round(x), y: Math.round(y), t }))
    .filter((at, index, all) => at.x !== all[index - 1]?.x || at.y !== all[index - 1].y)

const AWKWARD: Record<string, Sample[]> = {
  dot: [{ x: 40.3, y: 40.7 }],
  'repeated points': line(50, 50, 50, 50),
  'retraced line': [...line(20, 50, 300, 50), ...line(300, 50, 100, 50), ...line(100, 50, 200, 50)],
  hairpin: [...line(20, 50, 300, 50, 40), ...line(300, 50, 20, 52, 40)],
  zigzag: Array.from({ length: 200 }, (_, index) => ({ x: 20 + index * 2, y: index % 2 ? 20 : 180 })),
  spiral: along(900, (share) => [250 + 90 * share * Math.cos(share * 60), 100 + 90 * share * Math.sin(share * 60)]),
  'long jump, then small steps': [...line(10, 10, 400, 10, 2), ...line(400, 11, 400, 20)],
  'slow mouse circle': onWholePixels(
    along(900, (share) => [100 + 50 * Math.cos(share * 6.3), 100 + 50 * Math.sin(share * 6.3)]),
  ),
}

const walks = fc
  .tuple(
    fc.constantFrom(0.05, 0.3, 1, 6),
    fc.array(fc.tuple(fc.integer({ min: -10, max: 10 }), fc.integer({ min: -10, max: 10 })), {
      minLength: 1,
      maxLength: 80,
      size: 'max',
    }),
  )
  .map(([scale, steps]) => {
    let [x, y] = [250.1, 100.1]
    return steps.map(([dx, dy]) => ({
      x: (x = Math.max(0, Math.min(500, x + dx * scale))),
      y: (y = Math.max(0, Math.min(200, y + dy * scale))),
    }))
  })

describe.each(TOLERANCES)('detail %s', (detail, tolerance) => {
  it.each(Object.entries(AWKWARD))('keeps to a %s and does not swing away from it', (_, samples) => {
    const signature = sign([samples], { detail })
    expect(errorOf([samples], signature)).toBeLessThanOrEqual(tolerance)
    expect(farthest(centreLines(signature)[0], samples)).toBeLessThanOrEqual(tolerance + 1.5)
  })

  it('keeps to any walk, and saves it exactly', () => {
    fc.assert(
      fc.property(walks, (samples) => {
        const signature = sign([samples], { detail })
        expect(errorOf([samples], signature)).toBeLessThanOrEqual(tolerance)
        expect(farthest(centreLines(signature)[0], samples)).toBeLessThanOrEqual(tolerance + 4)
        expect(decode(encode(signature))).toStrictEqual(signature)
      }),
      { seed: 1, numRuns: 150 },
    )
  })

  it('keeps the whole length of a retraced line', () => {
    expect(measure(sign([AWKWARD['retraced line']], { detail })).length).toBeGreaterThan(580 - 8 * tolerance)
  })

  it.each([0.05, 0.2, 1, 5])('honours a tolerance of %s px', (chosen) => {
    const capture = generateCapture(4)
    expect(errorOf(capture.strokes, createSignature(capture, { detail, tolerance: chosen }))).toBeLessThanOrEqual(
      chosen,
    )
  })
})

describe('what is stored', () => {
  const samples = line(10, 10, 200, 90).map((sample) => ({ ...sample, pressure: 0.4 }))

  it.each([
    ['shape', ['x', 'y']],
    ['ink', ['x', 'y', 'width']],
    ['full', ['x', 'y', 'width', 't', 'pressure']],
  ])('at %s is %j', (detail, fields) => {
    expect(Object.keys(sign([samples], { detail }).strokes[0].points[0])).toEqual(fields)
  })

  it('is frozen, and frozen input is accepted', () => {
    const signature = sign(Object.freeze([Object.freeze(samples.map((sample) => Object.freeze(sample)))]) as never)
    expect([signature, signature.strokes, signature.strokes[0].points[0]].every(Object.isFrozen)).toBe(true)
  })

  it('leaves out what lies outside the pad, with no line across the gap', () => {
    const { strokes } = sign([
      [
        { x: 100, y: 100 },
        { x: 100, y: 300 },
        { x: 400, y: 300 },
        { x: 400, y: 100 },
      ],
    ])
    expect(strokes.map(({ points }) => points.map(({ x, y }) => [Math.round(x), Math.round(y)]))).toEqual([
      [
        [100, 100],
        [100, 200],
      ],
      [
        [400, 200],
        [400, 100],
      ],
    ])
  })

  it('is measured', () => {
    const found = measure(
      sign([along(11, (share) => [100 + 100 * share, 50], 400)], { detail: 'full', minWidth: 2, maxWidth: 2 }),
    )
    expect(found).toMatchObject({
      strokes: 1,
      duration: 400,
      bounds: { x: 99, y: expect.closeTo(49), width: 102, height: expect.closeTo(2) },
    })
    expect(found.length).toBeCloseTo(100)
  })
})

describe('width', () => {
  const pressed = (pressure: number) => line(10, 50, 300, 50, 40).map((sample) => ({ ...sample, pressure }))

  it('differs plainly between light and heavy pressure', () => {
    expect(middle(widths(pressed(0.9)))).toBeGreaterThan(2 * middle(widths(pressed(0.12))))
  })

  it.each([0, 0.5, 1])('follows speed when pressure is stuck at %s', (pressure) => {
    expect(widths(pressed(pressure))).toEqual(widths(line(10, 50, 300, 50, 40)))
  })

  it('is thinner for a fast pen', () => {
    const at = (ms: number) => middle(widths(along(40, (share) => [10 + 400 * share, 50], ms)))
    expect(at(3000)).toBeGreaterThan(1.8 * at(200))
  })

  it('is the same from 60 to 240 Hz', () => {
    const at = (hz: number) =>
      widths(
        along(hz + 1, (share) => [20 + 400 * share + 50 * Math.sin(share * 7), 100 + 60 * Math.sin(share * 9)], 1000),
      )
    const [slow, fast] = [at(60), at(240)]
    expect(
      Math.max(...slow.slice(2).map((width, index) => Math.abs(width - fast[(index + 2) * 4]))),
    ).toBeLessThanOrEqual(0.25)
  })

  it('stays even, and loses no sample, when time repeats or steps back', () => {
    const samples = line(10, 50, 300, 50, 40).map((sample, index) => ({
      ...sample,
      t: index % 7 === 3 ? sample.t! - 25 : Math.floor(sample.t! / 20) * 20,
    }))
    const found = widths(samples, { taper: false })
    expect(found).toHaveLength(40)
    expect(Math.max(...found) - Math.min(...found)).toBeLessThanOrEqual(1)
  })

  it('of a tap is dotSize', () => {
    expect(widths([{ x: 5, y: 5 }], { dotSize: 7 })).toEqual([7])
  })
})

it.each([4, 12, 30, 70, 100])('a slow mouse line that falls %s px in 120 is no staircase', (fall) => {
  const samples = onWholePixels(along(800, (share) => [20 + 120 * share, 20 + fall * share], 5000))
  const lengthOf = (points: Sample[]) =>
    points.slice(1).reduce((sum, at, index) => sum + Math.hypot(at.x - points[index].x, at.y - points[index].y), 0)
  const straight = Math.hypot(120, fall)
  // Steps make a line longer than the straight one. Nearly all of that must be gone.
  expect(lengthOf(centreLines(sign([samples]))[0]) - straight).toBeLessThan(0.1 * (lengthOf(samples) - straight))
})

it('tells initials from a stray mark', () => {
  expect(hasEnoughInk(sign([line(10, 10, 10, 34), line(24, 10, 24, 34), line(24, 34, 38, 34)]))).toBe(true)
  for (const strokes of [[], [AWKWARD.dot], [line(10, 10, 22, 18)], Array(30).fill(line(10, 10, 13, 13))]) {
    expect(hasEnoughInk(sign(strokes))).toBe(false)
  }
})

it.each([
  [() => sign([[{ x: NaN, y: 1 }]]), 'invalid', /x must be a number/],
  [() => sign([[{ x: 1, y: 1, pressure: 2 }]]), 'invalid', /pressure/],
  [() => sign([], { minWidth: 5, maxWidth: 2 }), 'invalid', /maxWidth/],
  [() => sign([], { detail: 'most' }), 'invalid', /detail/],
  [() => sign([], { penColor: 'url(#a)' }), 'invalid', /penColor/],
  [() => createSignature({ width: 10_001, height: 10, strokes: [] }), 'too-large', /10,000 px/],
  [() => sign([Array(100_001).fill({ x: 1, y: 1 })]), 'too-large', /100,000 points/],
])('names the cause of bad input (%#)', (make, code, message) => {
  expect(make).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }))
})
