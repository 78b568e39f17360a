import { checkSignature, encode, type DrawnSignature, type Point } from 'paraph/core'
import { seeded } from '../test/support/generated.js'

/** Ink that is dear to draw. `reach` is how far each step goes, as a share of the pad. */
type Family = (count: number, reach: number) => Point[][]

const WIDTH = 500
const HEIGHT = 200

const at = (x: number, y: number): Point => ({ x: Math.round(x * 4) / 4 + 0, y: Math.round(y * 4) / 4 + 0 })
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index)

/** A place that goes along the rows of the pad. */
function drift(index: number, count: number): [number, number] {
  const rows = (8 * index) / count
  return [WIDTH * Math.abs((rows % 2) - 1), (HEIGHT * rows) / 8]
}

function scatter(count: number, reach: number): Point[] {
  const random = seeded(1)
  return range(count).map((index) => {
    const [x, y] = drift(index, count)
    return at(x + reach * WIDTH * (random() - 0.5), y + reach * HEIGHT * (random() - 0.5))
  })
}

const FAMILIES: Record<string, Family> = {
  scribble: (count, reach) => [scatter(count, reach)],
  dots: (count, reach) => scatter(count, reach).map((point) => [point]),
  zigzag: (count, reach) => [range(count).map((index) => at((WIDTH * index) / count, (index % 2) * reach * HEIGHT))],
  // Each stroke is just too long for one fill.
  heaps: (count, reach) => {
    const corners = FAMILIES.corners(count, reach)[0]
    return range(Math.ceil(count / 162)).map((index) => corners.slice(162 * index, 162 * (index + 1)))
  },
  // It repeats, so it is the shortest value for its points.
  corners: (count, reach) => [
    [at(WIDTH, 0), ...range(count - 1).map((index) => at(reach * 200 * (index & 1), reach * 100 * (index & 2)))],
  ],
  knot: (count, reach) => {
    const random = seeded(2)
    return [[at(WIDTH, 0), ...range(count - 1).map(() => at(reach * WIDTH * random(), reach * HEIGHT * random()))]]
  },
}

function valueOf(strokes: Point[][], width: number): string {
  // Translucent ink cannot be painted by overwriting.
  const styled = strokes.map((points) => ({ points, width, color: '#0008' }))
  const signature: DrawnSignature = { kind: 'drawn', width: WIDTH, height: HEIGHT, strokes: styled }
  return encode(signature)
}

/** For each family and pen, the value of `count` points that reaches farthest and is still accepted. */
export function dearValues(count: number, pens: number[]): { name: string; value: string }[] {
  return Object.entries(FAMILIES).flatMap(([family, make]) =>
    pens.flatMap((pen) => {
      for (let reach = 1; reach > 0.001; reach *= 0.8) {
        const value = valueOf(make(count, reach), pen)
        const check = checkSignature(value, { minInk: 0 })
        if (check.ok) return [{ name: `${family}, ${pen} px pen`, value }]
      }
      return []
    }),
  )
}

/** Values that are refused only after they have been read. */
export function refusedValues(): { name: string; value: string }[] {
  return [
    { name: '20,000 corners, 1,000 px pen', value: valueOf(FAMILIES.corners(20_000, 1), 1000) },
    { name: '100,000-point zigzag', value: valueOf(FAMILIES.zigzag(100_000, 1), 2) },
    { name: '100,000 points of hairline', value: valueOf(FAMILIES.scribble(100_000, 0.002), 0.01) },
  ]
}
