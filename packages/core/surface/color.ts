/** A colour's red, green and blue from 0 to 255, and its alpha from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, alpha: number]

/**
 * Reads a colour as a canvas or a computed style gives it back. One in a perceptual space, such as `oklch()`, is taken
 * as the grey of its lightness, which is all that contrast needs.
 */
export function parseColor(text: string): Color {
  if (text[0] === '#') {
    const channel = (at: number): number => parseInt(text.slice(at, at + 2), 16)
    return [channel(1), channel(3), channel(5), 1]
  }
  const words = /^(?:color\(\S+ |\w+\()(.*)\)$/.exec(text)?.[1].split(/[ ,/]+/)
  const numbers = words?.map((word) => +word || 0)
  if (!numbers) return [0, 0, 0, 0]
  const [first, second, third, alpha = 1] = numbers
  if (text.startsWith('rgb')) return [first, second, third, alpha]
  if (text.startsWith('color')) return [first * 255, second * 255, third * 255, alpha]
  const grey = text.startsWith('ok') ? 255 * first ** 1.35 : 2.55 * first
  return [grey, grey, grey, alpha]
}

/** Relative luminance, from 0 to 1, with a plain power for the sRGB curve. */
export function luminance([red, green, blue]: Color): number {
  const linear = (channel: number): number => (Math.max(0, channel) / 255) ** 2.2
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}

/** The WCAG contrast ratio of two luminances, from 1 to 21. */
export function contrast(one: number, other: number): number {
  return (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05)
}

/** Whether white stands out more than black does on this luminance. */
export const isDark = (level: number): boolean => level < 0.18

/** The same hue, made light for a dark backdrop or dark for a light one. */
export function standOut(color: Color, backdrop: number): string {
  const channels = color.slice(0, 3)
  const shift = 255 - Math.max(...channels) - Math.min(...channels)
  const pole = isDark(backdrop) ? 255 : 0
  // Turning the lightness over does nothing for a pure hue, so the colour is also drawn toward white or black.
  const turned = channels.map((channel) => Math.round(0.6 * (channel + shift) + 0.4 * pole))
  return `rgba(${turned},${color[3]})`
}
