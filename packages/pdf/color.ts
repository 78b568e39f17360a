import { colorString, colorToComponents } from '@cantoo/pdf-lib'
import { clamp } from 'paraph/core/ink/internal'
import { opacityOf } from 'paraph/core/internal'
import { fromHsl, fromHwb, fromLab, fromOklab, NAMED_SPACES, type Channels } from './color-spaces.js'

const BLACK = [0, 0, 0]
const DEGREES_PER_UNIT: Partial<Record<string, number>> = { grad: 0.9, rad: 180 / Math.PI, turn: 360 }
/** What 100% stands for in each channel. */
const LAB_RANGE = { lightness: 100, axis: 125, chroma: 150 }
const OKLAB_RANGE = { lightness: 1, axis: 0.4, chroma: 0.4 }

/** A number, or a percentage of `full`. */
function amount(text: string, full: number): number {
  if (text === 'none') return 0
  return text.endsWith('%') ? (parseFloat(text) / 100) * full : parseFloat(text)
}

function degrees(text: string): number {
  const unit = /grad|rad|turn/.exec(text)?.[0] ?? 'deg'
  return amount(text, 0) * (DEGREES_PER_UNIT[unit] ?? 1)
}

/** A percentage, whose sign may be left out, from 0 to 1. */
function share(text: string): number {
  return clamp(amount(text, 100) / 100, 0, 1)
}

/** Lightness and the two axes, from the arguments of a Lab function or of its polar form. */
function labChannels([first, second, third]: string[], range: typeof LAB_RANGE, isPolar: boolean): Channels {
  const lightness = clamp(amount(first, range.lightness), 0, range.lightness)
  if (!isPolar) return [lightness, amount(second, range.axis), amount(third, range.axis)]
  const chroma = Math.max(0, amount(second, range.chroma))
  const radians = (degrees(third) * Math.PI) / 180
  return [lightness, chroma * Math.cos(radians), chroma * Math.sin(radians)]
}

/** The library reads these too, but throws for a colour outside sRGB, as many in `oklch()` are. */
function readFunction(name: string, parts: string[]): Channels | undefined {
  const channels = name === 'color' ? parts.slice(1, 4) : parts.slice(0, 3)
  if (channels.length < 3) return undefined
  const [first, second, third] = channels
  if (name === 'color') return NAMED_SPACES.get(parts[0])?.(channels.map((text) => amount(text, 1)))
  if (name.startsWith('rgb')) return channels.map((text) => amount(text, 255) / 255)
  if (name.startsWith('hsl')) return fromHsl(degrees(first), share(second), share(third))
  if (name === 'hwb') return fromHwb(degrees(first), share(second), share(third))
  const isPolar = name.endsWith('lch')
  if (name.startsWith('ok')) return fromOklab(labChannels(channels, OKLAB_RANGE, isPolar))
  return fromLab(labChannels(channels, LAB_RANGE, isPolar))
}

function readWordOrHex(color: string): Channels | undefined {
  try {
    return colorToComponents(colorString(color).rgb)
  } catch {
    return undefined
  }
}

function read(color: string): Channels | undefined {
  const [name, ...parts] = color.match(/[^(), /]+/g) ?? []
  if (name && color.includes('(')) return readFunction(name, parts)
  // The library would take a word such as "face" for hexadecimal. No colour's name is spelled with a to f alone.
  return /^[a-f]+$/.test(color) ? undefined : readWordOrHex(color)
}

/** A literal CSS colour as sRGB, clipped to that gamut as a canvas clips it. What is no colour is black. */
export function paintOf(color: string): { rgb: Channels; opacity: number } {
  const channels = read(color.toLowerCase())
  const rgb = channels?.every(Number.isFinite) ? channels.map((level) => clamp(level, 0, 1)) : BLACK
  return { rgb, opacity: clamp(opacityOf(color), 0, 1) }
}
