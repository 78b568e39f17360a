import { apply, type Matrix } from './transform.js'

/** The cubic curves, a quarter turn each at most, for a path's `A` command that starts at `x`, `y`. */
export function arcToCurves(x: number, y: number, command: number[]): number[][] {
  const [givenRadiusX, givenRadiusY, degrees, isLarge, isClockwise, endX, endY] = command
  if (x === endX && y === endY) return []
  if (!givenRadiusX || !givenRadiusY) return [[x, y, endX, endY, endX, endY]]
  const cos = Math.cos((degrees * Math.PI) / 180)
  const sin = Math.sin((degrees * Math.PI) / 180)

  // In a space where the ellipse is a unit circle, the chord runs from -half to +half.
  const chordX = (cos * (endX - x) + sin * (endY - y)) / Math.abs(givenRadiusX)
  const chordY = (cos * (endY - y) - sin * (endX - x)) / Math.abs(givenRadiusY)
  const growth = Math.max(1, Math.hypot(chordX, chordY) / 2)
  const [halfX, halfY] = [chordX / 2 / growth, chordY / 2 / growth]
  const half = Math.min(1, Math.hypot(halfX, halfY))
  const side = isLarge === isClockwise ? -1 : 1
  const offset = (side * Math.sqrt(1 - half * half)) / half
  const [centreX, centreY] = [-halfY * offset, halfX * offset]
  const [radiusX, radiusY] = [Math.abs(givenRadiusX) * growth, Math.abs(givenRadiusY) * growth]
  const toPath: Matrix = [cos * radiusX, sin * radiusX, -sin * radiusY, cos * radiusY, (x + endX) / 2, (y + endY) / 2]

  const start = Math.atan2(-halfY - centreY, -halfX - centreX)
  const shortWay = 2 * Math.asin(half)
  const turn = (isLarge ? 2 * Math.PI - shortWay : shortWay) * (isClockwise ? 1 : -1)
  const count = Math.max(1, Math.ceil(Math.abs(turn) / (Math.PI / 2)))
  const handle = (4 / 3) * Math.tan(turn / count / 4)
  const point = (angle: number, alongTangent: number): number[] =>
    apply(
      toPath,
      centreX + Math.cos(angle) - Math.sin(angle) * alongTangent,
      centreY + Math.sin(angle) + Math.cos(angle) * alongTangent,
    )
  return Array.from({ length: count }, (_, index) => {
    const from = start + (turn * index) / count
    const to = from + turn / count
    return [...point(from, handle), ...point(to, -handle), ...point(to, 0)]
  })
}
