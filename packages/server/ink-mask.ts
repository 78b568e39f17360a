/** Opaque RGBA pixels. */
export interface Pixels {
  data: Uint8ClampedArray
  width: number
  height: number
}

/** The least that ink differs from its paper, out of 255, in one of red, green and blue. */
export const MIN_CONTRAST = 16
/** On grainy paper, ink must differ by this many times as much as the paper's median pixel does. */
const GRAIN_FACTOR = 5
/** The paper is measured in tiles, since a photograph is not lit evenly. */
const TILES_ALONG = 8
const MIN_TILE_SIDE = 64
const LEVELS = 256

function medianOf(counts: Uint32Array, total: number): number {
  let level = 0
  let seen = counts[0]
  while (seen * 2 < total) {
    level++
    seen += counts[level]
  }
  return level
}

/** The paper's level in one channel of a tile, and how far from it ink begins. */
function paperOf(counts: Uint32Array, total: number): { level: number; contrast: number } {
  const level = medianOf(counts, total)
  const deviations = new Uint32Array(LEVELS)
  for (let other = 0; other < LEVELS; other++) deviations[Math.abs(other - level)] += counts[other]
  return { level, contrast: Math.max(MIN_CONTRAST, GRAIN_FACTOR * medianOf(deviations, total)) }
}

function markTile({ data, width }: Pixels, mask: Uint8Array, [left, right]: number[], [top, bottom]: number[]): void {
  for (let channel = 0; channel < 3; channel++) {
    const counts = new Uint32Array(LEVELS)
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) counts[data[(y * width + x) * 4 + channel]]++
    const { level, contrast } = paperOf(counts, (right - left) * (bottom - top))
    for (let y = top; y < bottom; y++) {
      for (let at = y * width + left; at < y * width + right; at++)
        if (Math.abs(data[at * 4 + channel] - level) >= contrast) mask[at] = 1
    }
  }
}

/** Cuts a side into equal ranges of about `step`. */
function rangesOf(side: number, step: number): number[][] {
  const count = Math.max(1, Math.round(side / step))
  return Array.from({ length: count }, (_, index) => [index, index + 1].map((at) => Math.round((at * side) / count)))
}

/** 1 for each pixel that stands out from the paper around it, whether the paper is light or dark. */
export function inkMask(pixels: Pixels): Uint8Array {
  const { width, height } = pixels
  const mask = new Uint8Array(width * height)
  const tileSide = Math.max(MIN_TILE_SIDE, Math.max(width, height) / TILES_ALONG)
  for (const rows of rangesOf(height, tileSide))
    for (const columns of rangesOf(width, tileSide)) markTile(pixels, mask, columns, rows)
  return mask
}
