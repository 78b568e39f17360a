import { readColor } from 'paraph/png/internal'
import { operands } from './area.js'
import type { Document } from './file/document.js'
import type { Entries, Literal } from './file/objects.js'

const WHITE = [0.9505, 1, 1.089]
/** Near enough to sRGB, with no profile to embed. */
const CALIBRATED_RGB = [
  'CalRGB',
  {
    WhitePoint: WHITE,
    Gamma: [2.2, 2.2, 2.2],
    Matrix: [0.4124, 0.2126, 0.0193, 0.3576, 0.7152, 0.1192, 0.1805, 0.0722, 0.9505],
  },
]

const CALIBRATED: Entries = {
  DeviceRGB: CALIBRATED_RGB,
  DeviceGray: ['CalGray', { WhitePoint: WHITE, Gamma: 2.2 }],
}

/** A PDF/A may use a device's colours only if it is meant for such a device. */
export const spaceFor = ({ claims }: Document, device: string): Literal =>
  (claims.archive && CALIBRATED[device]) || device

/** Sets fill colours in one form. */
export interface Paints {
  /** The operators for a CSS colour. A word that is no colour is black. */
  set(color: string): string
  /** What those operators name. */
  resources(): Entries
}

export function createPaints(document: Document): Paints {
  const { archive, isOpaque } = document.claims
  const states: Entries = {}
  return {
    set(color) {
      const [red, green, blue, opacity] = readColor(color) ?? [0, 0, 0, 1]
      // With no transparency, the ink gets the colour that it would have on white.
      const rgb = [red, green, blue].map((level) => (isOpaque ? 1 - (1 - level / 255) * opacity : level / 255))
      const fill = archive ? `/Rgb cs ${operands(rgb)} sc` : `${operands(rgb)} rg`
      if (isOpaque) return fill
      const state = `Opacity${operands([opacity])}`
      states[state] = { ca: opacity }
      return `/${state} gs ${fill}`
    },
    resources: () => ({ ExtGState: states, ColorSpace: archive ? { Rgb: CALIBRATED_RGB } : undefined }),
  }
}
