import type { Pixels, Plane } from './pixels.js'
import { quantile } from './quantile.js'

type Mix = readonly [red: number, green: number, blue: number]

/** How to see a picture as dark ink on light paper. */
export interface Tone {
  /** The grey behind pixels that are not opaque. */
  backdrop: number
  /** How much of each channel goes into the grey, out of 256. */
  mix: Mix
  isInverted: boolean
}

/** Light as the eye sees it, and then each channel alone, as through a coloured filter. */
const AS_SEEN: Mix = [77, 150, 29]
const FILTERS: Mix[] = [
  [256, 0, 0],
  [0, 256, 0],
  [0, 0, 256],
]
/** A filter must make the lines this many times as clear. */
const FILTER_GAIN = 1.25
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
/** A picture is smoothed while its neighbouring pixels usually differ by this share. */
const GRAINY = 0.012
const MOST_SMOOTHINGS = 4
const LEAST_SMOOTHED_PX = 2.5

/** How light a colour looks, from 0 to 255. */
export const greyOf = (red: number, green: number, blue: number, mix = AS_SEEN): number =>
  (mix[0] * red + mix[1] * green + mix[2] * blue) >> 8

function toGrey({ data, width, height }: Pixels, { backdrop, mix, isInverted }: Tone): Plane {
  const values = new Uint8Array(width * height)
  const words = new DataView(data.buffer, data.byteOffset)
  const [red, green, blue] = mix
  const flip = isInverted ? 255 : 0
  for (let at = 0; at < values.length; at++) {
    const word = words.getInt32(4 * at, true)
    const own = (red * (word & 255) + green * ((word >> 8) & 255) + blue * ((word >> 16) & 255)) >> 8
    // The opacity is taken out of 256, to spare a division.
    const alpha = (word >>> 24) + (word >>> 31)
    values[at] = ((own * alpha + backdrop * (256 - alpha)) >> 8) ^ flip
  }
  return { values, width, height }
}

/** The usual difference between neighbouring pixels, as a share of their light. */
function grainOf({ values }: Plane): number {
  const amounts = new Uint32Array(256)
  for (let at = 2; at < values.length; at += STRIDE)
    amounts[Math.min(255, Math.round((1000 * Math.abs(values[at] - values[at - 2])) / (values[at] + 1)))]++
  return quantile(amounts, 0.5) / 1000
}

function smooth({ values, width, height }: Plane): Plane {
  const sums = new Uint16Array(values.length)
  for (let y = 0; y < height; y++) {
    const [first, last] = [y * width, (y + 1) * width - 1]
    for (let at = first; at <= last; at++)
      sums[at] = values[at > first ? at - 1 : at] + 2 * values[at] + values[at < last ? at + 1 : at]
  }
  for (let at = 0; at < values.length; at++)
    values[at] =
      (sums[at < width ? at : at - width] + 2 * sums[at] + sums[at + width < sums.length ? at + width : at] + 8) >> 4
  return { values, width, height }
}

/** The picture in grey, with the ink darker than the paper, and smoothed if it is grainy, as far as its line can bear. */
export function greyPicture(pixels: Pixels, tone: Tone, penWidth: number): Plane {
  let grey = toGrey(pixels, tone)
  for (
    let count = 0;
    count < Math.min(MOST_SMOOTHINGS, Math.floor((penWidth / LEAST_SMOOTHED_PX) ** 2)) && grainOf(grey) > GRAINY;
    count++
  )
    grey = smooth(grey)
  return grey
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

/** How much a picture has of dark lines and of light ones. Areas would not do: a dark table may be larger than the sheet. */
function weighLines({ values, width, height }: Plane, bytesInPixel = 1): { dark: number; light: number } {
  const reach = Math.ceil(Math.max(width, height) * LINE_REACH)
  const margin = 2 * reach
  let dark = 0
  let light = 0
  for (let y = margin; y < height - margin; y += 3) {
    for (let x = margin + (y % 5); x < width - margin; x += 5) {
      const at = bytesInPixel * (y * width + x)
      const step = bytesInPixel * (x % 2 ? reach : reach * width)
      const farBefore = values[at - 2 * step]
      const farAfter = values[at + 2 * step]
      const darker = Math.min(farBefore, values[at - step], values[at + step], farAfter) - values[at]
      const lighter = values[at] - Math.max(farBefore, values[at - step], values[at + step], farAfter)
      if (darker > LEAST_STEP) dark += darker * darker
      if (lighter > LEAST_STEP) light += lighter * lighter
    }
  }
  return { dark, light }
}

/** Works out whether the ink is dark or light, and through which filter it is clearest. */
export function chooseTone(pixels: Pixels): Tone {
  const plain = { backdrop: backdropFor(pixels), mix: AS_SEEN, isInverted: false }
  const grey = toGrey(pixels, plain)
  const { dark, light } = weighLines(grey)
  if (!showsLightSheet(grey) && light > LIGHT_MAJORITY * dark) return { ...plain, isInverted: true }
  // Grain makes as many light lines as dark ones.
  let best = { tone: plain, clarity: FILTER_GAIN ** 2 * Math.max(0, dark - light) }
  // A clear pixel's colour means nothing.
  for (const [channel, mix] of pixels.data[3] < 255 ? [] : FILTERS.entries()) {
    const values = new Uint8Array(pixels.data.buffer, pixels.data.byteOffset + channel)
    const lines = weighLines({ ...grey, values }, 4)
    if (lines.dark - lines.light > best.clarity) best = { tone: { ...plain, mix }, clarity: lines.dark - lines.light }
  }
  return best.tone
}
