const COLORS = ['#b45309', '#1d4ed8', '#0f766e']
const x = (error: number): number => Math.round(70 + 100 * Math.log2(error / 0.2))
const y = (bytes: number): number => Math.round(330 - bytes * 0.75)
const text = (at: [number, number], content: string | number, more = ''): string =>
  `<text x="${at[0]}" y="${at[1]}" ${more}>${content}</text>`

/** Lines of median bytes against median error, as an SVG. */
export function drawChart(lines: Record<string, [error: number, bytes: number][]>): string {
  const parts = [
    '<rect width="640" height="390" fill="#fff"/>',
    ...[0, 100, 200, 300, 400].map(
      (bytes) =>
        `<path d="M70 ${y(bytes)}H620" stroke="#e4e4e7"/>${text([62, y(bytes) + 4], `${bytes} B`, 'text-anchor="end"')}`,
    ),
    ...[0.25, 0.5, 1, 2, 4, 8].map((error) => text([x(error), 350], error, 'text-anchor="middle"')),
    text(
      [345, 376],
      'Farthest sample from the drawn line, px (median signature; lower left is better)',
      'text-anchor="middle"',
    ),
    ...Object.entries(lines).flatMap(([name, points], index) => [
      `<polyline fill="none" stroke="${COLORS[index]}" stroke-width="2" points="${points.map(([error, bytes]) => `${x(error)},${y(bytes)}`).join(' ')}"/>`,
      ...points.map(([error, bytes]) => `<circle cx="${x(error)}" cy="${y(bytes)}" r="4" fill="${COLORS[index]}"/>`),
      text([440, 52 + 18 * index], name, `fill="${COLORS[index]}" font-weight="bold"`),
    ]),
  ]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="390" font-family="sans-serif" font-size="12">\n${parts.join('\n')}\n</svg>\n`
}
