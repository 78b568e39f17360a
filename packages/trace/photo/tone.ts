import type { Pixels, Plane } from './pixels.js'

/** How to see a picture as dark ink on light paper. */
export interface Tone {
  /** The grey behind pixels that are not opaque. */
  backdrop: number
  isInverted: boolean
}

/** Every seventh pixel is enough for a mean. */
const STRIDE = 7
/** Ink on a clear ground that is lighter than this would be lost on white. */
const LIGHT_INK = 190
/** A line is looked for between samples this share of the picture apart. */
const LINE_REACH = 1 / 80
/** A smaller difference in grey may be noise. */
const LEAST_STEP = 10
/** Dark ink is the usual case, so light lines must outweigh dark ones this many times. */
const LIGHT_MAJORITY = 2
/** A picture with this share lighter than this grey shows a sheet, and its light lines are the grain of a table. */
const SHEET_SHARE = 0.4
const SHEET_GREY = 170

/** How light a colour looks, from 0 to 255. */
export const greyOf = (red: number, green: number, blue: number): number => (77 * red + 150 * green + 29 * blue) >> 8

/** The picture in grey, with the ink darker than the paper. */
export function toGrey({ data, width, height }: Pixels, { backdrop, isInverted }: Tone): Plane {
  const values = new Uint8Array(width * height)
  for (let index = 0; index < values.length; index++) {
    const at = index * 4
    const alpha = data[at + 3]
    const own = greyOf(data[at], data[at + 1], data[at + 2])
    const grey = alpha === 255 ? own : ((own * alpha + backdrop * (255 - alpha)) / 255) | 0
    values[index] = isInverted ? 255 - grey : grey
  }
  return { values, width, height }
}

function backdropFor({ data }: Pixels): number {
  let grey = 0
  let opacity = 0
  for (let at = 0; at < data.length; at += STRIDE * 4) {
    grey += greyOf(data[at], data[at + 1], data[at + 2]) * data[at + 3]
    opacity += data[at + 3]
  }
  return grey > LIGHT_INK * opacity ? 0 : 255
}

function showsLightSheet({ values }: Plane): boolean {
  let light = 0
  for (let at = 0; at < values.length; at += STRIDE) if (values[at] > SHEET_GREY) light += STRIDE
  return light > SHEET_SHARE * values.length
}

/** Lines are compared, not areas, since a dark table may fill more of the picture than the sheet does. */
function hasLightLines({ values, width, height }: Plane): boolean {
  const reach = Math.ceil(Math.max(width, height) * LINE_REACH)
  const margin = 2 * reach
  let dark = 0
  let light = 0
  for (let y = margin; y < height - margin; y += 2) {
    for (let x = margin + (y % 3); x < width - margin; x += 3) {
      const at = y * width + x
      const step = x % 2 ? reach : reach * width
      const farBefore = values[at - 2 * step]
      const farAfter = values[at + 2 * step]
      const darker = Math.min(farBefore, values[at - step], values[at + step], farAfter) - values[at]
      const lighter = values[at] - Math.max(farBefore, values[at - step], values[at + step], farAfter)
      if (darker > LEAST_STEP) dark += darker * darker
      if (lighter > LEAST_STEP) light += lighter * lighter
    }
  }
  return light > LIGHT_MAJORITY * dark
}

/** Works out whether the ink is dark or light, and gives the picture in grey to suit. */
export function chooseTone(pixels: Pixels): { tone: Tone; grey: Plane } {
  const upright = { backdrop: backdropFor(pixels), isInverted: false }
  const grey = toGrey(pixels, upright)
  if (showsLightSheet(grey) || !hasLightLines(grey)) return { tone: upright, grey }
  const tone = { ...upright, isInverted: true }
  return { tone, grey: toGrey(pixels, tone) }
}
