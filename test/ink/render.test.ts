import { createCanvas, Path2D } from '@napi-rs/canvas'
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import {
  createSignature,
  createTypedSignature,
  encode,
  measure,
  toPaths,
  toSVG,
  type RenderOptions,
  type Sample,
} from 'paraph/core'
import { describe, expect, it } from 'vitest'
import { centreLines, farthest } from '../support/deviation.js'
import { generateCapture, line } from '../support/generated.js'
import { coverage, overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'

const signature = createSignature(generateCapture(2))
const sign = (strokes: Sample[][], options = {}) => createSignature({ width: 200, height: 100, strokes }, options)
const parse = (svg: string) => new JSDOM(svg, { contentType: 'image/svg+xml' }).window.document.documentElement
const root = (options?: RenderOptions) => parse(toSVG(signature, options))
const area = async (svg: string) => coverage(await rasterOf(svg)).reduce((sum, level) => sum + level, 0)

function fillPaths({ width, height, paths }: ReturnType<typeof toPaths>) {
  const context = createCanvas(width, height).getContext('2d')
  for (const { d } of paths) context.fill(new Path2D(d))
  return context.getImageData(0, 0, width, height)
}

describe('ink', () => {
  it('is what a round nib sweeps: no holes or spikes at sharp turns and retraced lines', () => {
    const corners = fc.array(fc.record({ x: fc.integer({ min: 20, max: 60 }), y: fc.integer({ min: 20, max: 50 }) }), {
      minLength: 1,
      maxLength: 9,
    })
    fc.assert(
      fc.property(corners, fc.constantFrom(2, 6, 14), (samples, width) => {
        const drawn = createSignature(
          { width: 80, height: 70, strokes: [samples] },
          { minWidth: width, maxWidth: width },
        )
        const [centre] = centreLines(drawn)
        const ink = coverage(fillPaths(toPaths(drawn, { contentFit: false, width: 320 })))
        const wrong = ink.filter((level, at) => {
          const outside =
            farthest([{ x: ((at % 320) + 0.5) / 4, y: (Math.floor(at / 320) + 0.5) / 4 }], centre) - width / 2
          return level > 0.5 ? outside > 0.2 : outside < -0.2
        })
        expect(wrong).toHaveLength(0)
      }),
      { seed: 4, numRuns: 40 },
    )
  })

  it('is the same in toSVG and toPaths', async () => {
    const options = { width: 1600, height: 700 }
    expect(
      overlap(await rasterOf(toSVG(signature, options)), fillPaths(toPaths(encode(signature), options))),
    ).toBeGreaterThan(0.98)
  })

  it.each([
    {},
    { strokeWidth: 3 },
    { lineCap: 'butt' },
    { strokeWidth: 3, lineCap: 'butt' },
    { spline: false },
  ] as const)('shows a tap, a tick and repeated points with %j', async (options) => {
    for (const samples of [line(50, 50, 50, 50, 1), line(50, 50, 53, 51, 2), line(50, 50, 50, 50, 5)]) {
      expect(await area(toSVG(sign([samples]), { ...options, contentFit: false }))).toBeGreaterThan(5)
    }
  })
})

describe('options', () => {
  it('trim to the ink, its width included, by default', () => {
    const { bounds } = measure(signature)
    const [, , width, height] = root({ contentPadding: 0 }).getAttribute('viewBox')!.split(' ').map(Number)
    expect([width, height]).toEqual([Math.ceil(bounds.width), Math.ceil(bounds.height)])
    expect(Number(root({ contentPadding: 10 }).getAttribute('width'))).toBe(Math.ceil(bounds.width + 20))
  })

  it('cut no ink when trimming', async () => {
    const [trimmed, whole] = await Promise.all(
      [{ contentPadding: 0 }, { contentFit: false }].map((options) => area(toSVG(signature, options))),
    )
    expect(trimmed / whole).toBeCloseTo(1, 1)
  })

  it("keep the signature's own coordinates with contentFit: false", () => {
    expect(root({ contentFit: false }).getAttribute('viewBox')).toBe('0 0 512 256')
    const { x, y } = signature.strokes[0].points[0]
    expect(centreLines(signature)[0][0]).toEqual({ x, y })
  })

  it('set one side or both', () => {
    const sides = (options: RenderOptions) =>
      ['width', 'height'].map((name) => Number(root(options).getAttribute(name)))
    expect(sides({ width: 300, height: 300 })).toEqual([300, 300])
    expect(sides({ height: 64, contentFit: false })).toEqual([128, 64])
  })

  it('give one centre line a stroke with strokeWidth', () => {
    const paths = [...root({ strokeWidth: 2, strokeColor: 'teal', lineCap: 'square' }).querySelectorAll('path')]
    const style = paths.map((path) =>
      ['fill', 'stroke', 'stroke-width', 'stroke-linecap'].map((name) => path.getAttribute(name)),
    )
    expect(style).toEqual(signature.strokes.map(() => ['none', 'teal', '2', 'square']))
  })

  it('change the curve', () => {
    const data = (options: RenderOptions) =>
      root({ strokeWidth: 2, ...options })
        .querySelector('path')!
        .getAttribute('d')
    expect(data({ spline: false })).not.toContain('c')
    expect(data({ splineTension: 0.2 })).not.toBe(data({}))
    expect(data({ splineTension: 0.5 })).toBe(data({}))
  })

  it("colour the ink black, the pen's colour or the one asked for, and the ground", async () => {
    const navy = sign([line(10, 10, 90, 90)], { penColor: 'navy' })
    expect(
      [toPaths(signature), toPaths(navy), toPaths(navy, { strokeColor: 'red' })].map(({ paths }) => paths[0].color),
    ).toEqual(['#000000', 'navy', 'red'])
    expect([
      ...(await rasterOf(toSVG(navy, { backgroundColor: '#ff0', width: 300, height: 50 }))).data.subarray(0, 4),
    ]).toEqual([255, 255, 0, 255])
  })

  it('are checked', () => {
    expect(() => toSVG(signature, { width: 10_001 })).toThrow(/10,000/)
    expect(() => toSVG(signature, { width: NaN })).toThrow(/width/)
    expect(() => toPaths(createTypedSignature('Ink'))).toThrow(expect.objectContaining({ code: 'unsupported' }))
  })
})

describe('markup', () => {
  const hostile = '"/><script>alert(1)</script><a b=\'&'

  it.each(['strokeColor', 'backgroundColor', 'lineCap', 'strokeWidth', 'width', 'backgroundImage'])(
    'in %s is refused',
    (name) => {
      expect(() => toSVG(signature, { [name]: hostile })).toThrow(expect.objectContaining({ code: 'invalid' }))
    },
  )

  it('in a name or a font stays text', () => {
    const svg = parse(toSVG(createTypedSignature(hostile, { font: hostile })))
    expect(
      [...svg.querySelectorAll('*')].map((node) => [node.tagName, node.textContent, node.getAttribute('font-family')]),
    ).toEqual([['text', hostile, hostile]])
  })

  it('in an SVG image is only ever referred to as an image', () => {
    const dataUrl = 'data:image/svg+xml,<svg width="9" height="9"><script>alert(1)</script></svg>'
    expect(
      [...parse(toSVG(dataUrl)).querySelectorAll('*')].map((node) => [node.tagName, node.getAttribute('href')]),
    ).toEqual([['image', dataUrl]])
  })
})
