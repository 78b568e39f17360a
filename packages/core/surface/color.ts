import type { Color } from '../model/color.js'

export { parseColor, type Color } from '../model/color.js'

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
