import { toSVG, type Sample, type Signature } from 'paraph/core'

// Measured on the exported SVG, with none of the library's own geometry.

/** The centre line of each stroke, as close points. */
export function centreLines(signature: Signature): Sample[][] {
  const svg = toSVG(signature, { strokeWidth: 1, contentFit: false })
  return [...svg.matchAll(/ d="([^"]*)"/g)].map(([, data]) => {
    const points: Sample[] = []
    for (const [, command, rest] of data.matchAll(/([Mlc])([^Mlc]*)/g)) {
      const numbers = rest.match(/-?(\d+\.?\d*|\.\d+)/g)!.map(Number)
      while (numbers.length) {
        const { x, y } = points.at(-1) ?? { x: 0, y: 0 }
        const [x1, y1, x2, y2, x3, y3] = numbers.splice(0, command === 'c' ? 6 : 2)
        if (command !== 'c') {
          points.push({ x: x + x1, y: y + y1 })
          continue
        }
        const steps = 8 + Math.ceil(Math.hypot(x3, y3))
        for (let step = 1; step <= steps; step++) {
          const t = step / steps
          const [b, c, d] = [3 * (1 - t) ** 2 * t, 3 * (1 - t) * t * t, t ** 3]
          points.push({ x: x + b * x1 + c * x2 + d * x3, y: y + b * y1 + c * y2 + d * y3 })
        }
      }
    }
    return points
  })
}

/** How far the farthest of `points` is from the straight pieces that join `line`. */
export function farthest(points: readonly Sample[], line: readonly Sample[]): number {
  let worst = 0
  for (const { x, y } of points) {
    let least = Infinity
    for (let index = 0; index < line.length && least > worst; index++) {
      const [a, b] = [line[index], line[index + 1] ?? line[index]]
      const [dx, dy] = [b.x - a.x, b.y - a.y]
      const share = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)))
      least = Math.min(least, (a.x + dx * share - x) ** 2 + (a.y + dy * share - y) ** 2)
    }
    worst = Math.max(worst, least)
  }
  return Math.sqrt(worst)
}

/** The farthest sample from its stroke's drawn centre line, in px. */
export function errorOf(strokes: readonly (readonly Sample[])[], signature: Signature): number {
  const lines = centreLines(signature)
  return Math.max(...strokes.map((samples, index) => farthest(samples, lines[index])))
}
