/** A picture as rows of RGBA bytes, as in an `ImageData`. */
export interface Pixels {
  data: Uint8ClampedArray | Uint8Array
  width: number
  height: number
}

/** A part of a picture, in whole px. The right and the bottom are just outside it. */
export interface Region {
  left: number
  top: number
  right: number
  bottom: number
}

/** One byte for each pixel. */
export interface Plane {
  values: Uint8Array
  width: number
  height: number
}

/** A region to be read, with each square of `factor` px a side averaged into one pixel. */
export interface View extends Region {
  factor: number
}

/** The view of a region whose longer side is at most `side` px. */
export function viewOf(region: Region, side: number): View {
  const longer = Math.max(region.right - region.left, region.bottom - region.top)
  return { ...region, factor: Math.ceil(longer / side) }
}

/** The size of a view's pixels. */
export function sizeOf({ left, top, right, bottom, factor }: View): { width: number; height: number } {
  return { width: Math.ceil((right - left) / factor), height: Math.ceil((bottom - top) / factor) }
}

/** Reads a view. Colours are weighed by their opacity, since a clear pixel's colour means nothing. */
export function readView({ data, width: stride }: Pixels, view: View): Pixels {
  const { width, height } = sizeOf(view)
  const reduced = new Uint8ClampedArray(width * height * 4)
  for (let row = 0; row < height; row++) {
    const top = view.top + row * view.factor
    const bottom = Math.min(top + view.factor, view.bottom)
    for (let column = 0; column < width; column++) {
      const left = view.left + column * view.factor
      const right = Math.min(left + view.factor, view.right)
      let red = 0
      let green = 0
      let blue = 0
      let opacity = 0
      for (let y = top; y < bottom; y++) {
        for (let at = (y * stride + left) * 4; at < (y * stride + right) * 4; at += 4) {
          const alpha = data[at + 3]
          red += data[at] * alpha
          green += data[at + 1] * alpha
          blue += data[at + 2] * alpha
          opacity += alpha
        }
      }
      const to = (row * width + column) * 4
      reduced[to] = red / opacity
      reduced[to + 1] = green / opacity
      reduced[to + 2] = blue / opacity
      reduced[to + 3] = opacity / ((right - left) * (bottom - top))
    }
  }
  return { data: reduced, width, height }
}
