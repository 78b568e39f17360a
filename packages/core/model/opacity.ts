/** The alpha of a literal colour. A word that is no colour is drawn dark. */
export function opacityOf(color = ''): number {
  if (/^(none|transparent|initial|unset|revert)$/i.test(color)) return 0
  if (color.length === '#rgba'.length && color[0] === '#') return parseInt(color.slice(-1), 16) / 15
  if (color.length === '#rrggbbaa'.length && color[0] === '#') return parseInt(color.slice(-2), 16) / 255
  const parts = /\((.*)\)/.exec(color)?.[1].match(/[^ ,/]+/g) ?? []
  // color() names its space first.
  const alpha = color.includes('/') ? parts.at(-1) : parts[/^color/i.test(color) ? 4 : 3]
  if (alpha === undefined) return 1
  return Math.min(1, (parseFloat(alpha) || 0) / (alpha.endsWith('%') ? 100 : 1))
}
