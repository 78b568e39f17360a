type Pixels = { data: Uint8ClampedArray | Uint8Array; width: number; height: number }

/** How much of each pixel is ink, from 0 to 1, on a white or transparent ground. */
export function coverage({ data }: Pixels): Float32Array {
  return new Float32Array(data.length / 4).map(
    (_, at) => (data[at * 4 + 3] / 255) * (1 - Math.min(data[at * 4], data[at * 4 + 1], data[at * 4 + 2]) / 255),
  )
}

/** Intersection over union of the pixels that are at least half inked. */
export function overlap(one: Pixels, other: Pixels): number {
  if (one.width !== other.width || one.height !== other.height) {
    throw new Error(`${one.width} x ${one.height} cannot be compared with ${other.width} x ${other.height}.`)
  }
  const [a, b] = [coverage(one), coverage(other)]
  let [both, either] = [0, 0]
  a.forEach((level, at) => {
    if (level >= 0.5 && b[at] >= 0.5) both++
    if (level >= 0.5 || b[at] >= 0.5) either++
  })
  return both / either
}
