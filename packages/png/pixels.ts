import type { PngData } from './read-png.js'

/** Of the bytes to the left, above and between those, the one that is nearest to their gradient. */
function paeth(left: number, above: number, corner: number): number {
  const [fromLeft, fromAbove] = [Math.abs(above - corner), Math.abs(left - corner)]
  const fromCorner = Math.abs(left + above - 2 * corner)
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left
  return fromAbove <= fromCorner ? above : corner
}

/** What each filter expects a byte to be, by its number. */
const PREDICTORS: (typeof paeth)[] = [
  () => 0,
  (left) => left,
  (_, above) => above,
  (left, above) => (left + above) >> 1,
  paeth,
]

function unfilter(row: Uint8Array, previous: Uint8Array | undefined, pixelBytes: number): void {
  const predict = PREDICTORS[row[0]]
  if (!row[0]) return
  for (let at = 1; at < row.length; at++) {
    const before = at - pixelBytes
    row[at] += predict(before > 0 ? row[before] : 0, previous?.[at] ?? 0, before > 0 ? (previous?.[before] ?? 0) : 0)
  }
}

/** A PNG's colours, three bytes a pixel, and its alphas. It uses `data` up. */
export function pixelsOf(data: PngData): { colors: Uint8Array; alphas: Uint8Array } {
  const { width, height, depth, channels, palette, transparency } = data
  const colors = new Uint8Array(3 * width * height)
  const alphas = new Uint8Array(width * height)
  const highest = 2 ** depth - 1
  const isGrey = channels < 3

  function sampleOf(row: Uint8Array, index: number): number {
    const at = 1 + ((index * depth) >> 3)
    return depth === 16 ? 256 * row[at] + row[at + 1] : (row[at] >> (8 - depth - ((index * depth) & 7))) & highest
  }

  function copyPixel(row: Uint8Array, column: number, pixel: number): void {
    let isKeyColor = !!transparency
    for (let channel = 0; channel < 3; channel++) {
      const own = isGrey ? 0 : channel
      const sample = sampleOf(row, column * channels + own)
      colors[3 * pixel + channel] = palette ? palette[3 * sample + channel] : (255 * sample) / highest
      isKeyColor &&= sample === 256 * transparency![2 * own] + transparency![2 * own + 1]
    }
    const last = sampleOf(row, (column + 1) * channels - 1)
    if (palette) alphas[pixel] = transparency?.[last] ?? 255
    else if (channels % 2 === 0) alphas[pixel] = (255 * last) / highest
    else alphas[pixel] = isKeyColor ? 0 : 255
  }

  for (const { left, top, across, down, columns, rows } of data.passes) {
    rows.forEach((row, index) => {
      unfilter(row, rows[index - 1], Math.ceil((channels * depth) / 8))
      for (let column = 0; column < columns; column++)
        copyPixel(row, column, (top + index * down) * width + left + column * across)
    })
  }
  return { colors, alphas }
}
