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
