import * as culori from 'culori/fn'
import { clamp } from 'paraph/core/ink/internal'
import { opacityOf, type Color } from 'paraph/core/internal'

let toRgb: ((text: string) => culori.Rgb | undefined) | undefined

/** The spaces that CSS can name. They are set up at first use, so that importing this does nothing. */
function createConverter(): (text: string) => culori.Rgb | undefined {
  const { modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch } = culori
  const { modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65, useMode: addSpace } = culori
  const usual = [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch]
  for (const space of [...usual, modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65])
    addSpace(space as never)
  return culori.converter('rgb')
}

/** A literal CSS colour in sRGB, clipped to that gamut as a canvas clips it. A word that is no colour gives nothing. */
export function readColor(text: string): Color | undefined {
  // The library would take a word such as "face" for hexadecimal. No colour's name is spelled with a to f alone.
  if (/^[a-f]+$/i.test(text)) return undefined
  if (!opacityOf(text)) return [0, 0, 0, 0]
  toRgb ??= createConverter()
  const color = toRgb(text.toLowerCase().replace('color(xyz ', 'color(xyz-d65 '))
  const level = (share = 0): number => 255 * clamp(share || 0, 0, 1)
  return color && [level(color.r), level(color.g), level(color.b), clamp(color.alpha ?? 1, 0, 1)]
}
