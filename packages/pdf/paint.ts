import { readColor } from 'paraph/png/internal'
import { operands } from './area.js'
import type { Document } from './document.js'
import type { Entries, Literal } from './objects.js'

/** Near enough to sRGB, with no profile to embed. */
const CALIBRATED_RGB = [
  'CalRGB',
  {
    WhitePoint: [0.9505, 1, 1.089],
    Gamma: [2.2, 2.2, 2.2],
    Matrix: [0.4124, 0.2126, 0.0193, 0.3576, 0.7152, 0.1192, 0.1805, 0.0722, 0.9505],
  },
]

/** A PDF/A may use a device's RGB only if it is meant for such a device. */
export const rgbSpaceOf = ({ claims }: Document): Literal => (claims.archive ? CALIBRATED_RGB : 'DeviceRGB')

/** Sets fill colours in one form. */
export interface Paints {
  /** The operators for a CSS colour. A word that is no colour is black. */
  set(color: string): string
  /** What those operators name. */
  resources(): Entries
}

export function createPaints(document: Document): Paints {
  const { archive } = document.claims
  const states: Entries = {}
  return {
    set(color) {
      const [red, green, blue, opacity] = readColor(color) ?? [0, 0, 0, 1]
      // PDF/A-1 has no transparency, so the ink gets the colour that it would have on white.
      const rgb = [red, green, blue].map((level) => (archive === 1 ? 1 - (1 - level / 255) * opacity : level / 255))
      const fill = archive ? `/Rgb cs ${operands(rgb)} sc` : `${operands(rgb)} rg`
      if (archive === 1) return fill
      const state = `Opacity${operands([opacity])}`
      states[state] = { ca: opacity }
      return `/${state} gs ${fill}`
    },
    resources: () => ({ ExtGState: states, ColorSpace: archive ? { Rgb: CALIBRATED_RGB } : undefined }),
  }
}
