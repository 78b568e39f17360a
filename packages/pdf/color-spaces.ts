/** A colour's three channels. */
export type Channels = readonly number[]

// Each function here gives sRGB, from 0 to 1 where the colour is within that gamut.
// The matrices and curves are those of CSS Color 4, multiplied through to linear sRGB.

type Matrix = readonly Channels[]

const FROM_XYZ_D65: Matrix = [
  [3.24097, -1.537383, -0.498611],
  [-0.969244, 1.875968, 0.041555],
  [0.05563, -0.203977, 1.056972],
]
const FROM_XYZ_D50: Matrix = [
  [3.134136, -1.617386, -0.490662],
  [-0.978795, 1.916254, 0.033443],
  [0.071955, -0.228977, 1.405386],
]
const FROM_P3: Matrix = [
  [1.22494, -0.22494, 0],
  [-0.042057, 1.042057, 0],
  [-0.019638, -0.078636, 1.098274],
]
const FROM_A98: Matrix = [
  [1.398356, -0.398356, 0],
  [0, 1, 0],
  [0, -0.042929, 1.042929],
]
const FROM_PROPHOTO: Matrix = [
  [2.034381, -0.727636, -0.306745],
  [-0.228826, 1.231743, -0.002917],
  [-0.008559, -0.153267, 1.161826],
]
const FROM_REC2020: Matrix = [
  [1.660491, -0.587641, -0.07285],
  [-0.12455, 1.1329, -0.008349],
  [-0.018151, -0.100579, 1.11873],
]
const OKLAB_TO_CONES: Matrix = [
  [1, 0.396338, 0.215804],
  [1, -0.105561, -0.063854],
  [1, -0.089484, -1.291486],
]
const FROM_CONES: Matrix = [
  [4.076742, -3.307712, 0.23097],
  [-1.268438, 2.609757, -0.341319],
  [-0.004196, -0.703419, 1.707615],
]
const D50_WHITE = [0.964296, 1, 0.825105]
/** Below this, Lab's cube gives way to a line. */
const LAB_KNEE = 6 / 29

type Curve = (level: number) => number

/** A curve goes on below zero as its mirror image. */
function mirrored(curve: Curve): Curve {
  return (level) => Math.sign(level) * curve(Math.abs(level))
}

const encodeSrgb = mirrored((level) => (level <= 0.0031308 ? level * 12.92 : 1.055 * level ** (1 / 2.4) - 0.055))
const decodeSrgb = mirrored((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4))
const decodeA98 = mirrored((level) => level ** (563 / 256))
const decodeProphoto = mirrored((level) => (level <= 1 / 32 ? level / 16 : level ** 1.8))
const decodeRec2020 = mirrored((level) => (level < 0.08124 ? level / 4.5 : ((level + 0.0993) / 1.0993) ** (1 / 0.45)))

function multiply(matrix: Matrix, [first, second, third]: Channels): Channels {
  return matrix.map((row) => row[0] * first + row[1] * second + row[2] * third)
}

function toSrgb(matrix: Matrix, linear: Channels): Channels {
  return multiply(matrix, linear).map(encodeSrgb)
}

/** The spaces that `color()` can name. */
export const NAMED_SPACES = new Map<string, (channels: Channels) => Channels>([
  ['srgb', (channels) => channels],
  ['srgb-linear', (channels) => channels.map(encodeSrgb)],
  ['display-p3', (channels) => toSrgb(FROM_P3, channels.map(decodeSrgb))],
  ['display-p3-linear', (channels) => toSrgb(FROM_P3, channels)],
  ['a98-rgb', (channels) => toSrgb(FROM_A98, channels.map(decodeA98))],
  ['prophoto-rgb', (channels) => toSrgb(FROM_PROPHOTO, channels.map(decodeProphoto))],
  ['rec2020', (channels) => toSrgb(FROM_REC2020, channels.map(decodeRec2020))],
  ['xyz', (channels) => toSrgb(FROM_XYZ_D65, channels)],
  ['xyz-d65', (channels) => toSrgb(FROM_XYZ_D65, channels)],
  ['xyz-d50', (channels) => toSrgb(FROM_XYZ_D50, channels)],
])

/** From CIE Lab, with lightness from 0 to 100. */
export function fromLab([lightness, a, b]: Channels): Channels {
  const y = (lightness + 16) / 116
  const roots = [y + a / 500, y, y - b / 200]
  const relative = roots.map((root) => (root > LAB_KNEE ? root ** 3 : 3 * LAB_KNEE ** 2 * (root - 4 / 29)))
  const xyz = relative.map((level, index) => level * D50_WHITE[index])
  return toSrgb(FROM_XYZ_D50, xyz)
}

/** From Oklab, with lightness from 0 to 1. */
export function fromOklab(channels: Channels): Channels {
  const cones = multiply(OKLAB_TO_CONES, channels).map((root) => root ** 3)
  return toSrgb(FROM_CONES, cones)
}

/** The purest colour of a hue in degrees. */
function fromHue(hue: number): Channels {
  return [0, 120, 240].map((primary) => {
    const degreesAway = Math.abs(((((hue - primary) % 360) + 540) % 360) - 180)
    return Math.min(1, Math.max(0, 2 - degreesAway / 60))
  })
}

/** From a hue in degrees, and saturation and lightness from 0 to 1. */
export function fromHsl(hue: number, saturation: number, lightness: number): Channels {
  const chroma = saturation * (1 - Math.abs(2 * lightness - 1))
  return fromHue(hue).map((level) => lightness + chroma * (level - 0.5))
}

/** From a hue in degrees, and whiteness and blackness from 0 to 1. */
export function fromHwb(hue: number, white: number, black: number): Channels {
  const total = Math.max(1, white + black)
  return fromHue(hue).map((level) => (level * (total - white - black) + white) / total)
}
