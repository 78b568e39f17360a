import { unsupported } from './refusals.js'
import type { Look, Paint, Pen } from './scene.js'
import type { Style } from './style.js'
import { lengthOf, listOf, opacityOf } from './values.js'
import type { XmlElement } from './xml.js'

/** The element that `url(#id)` names. Any other URL names nothing, as in a browser's `<img>`. */
export function referredTo(value: string, ids: Map<string, XmlElement>): XmlElement | undefined {
  const id = /^url\(\s*["']?#([^"')\s]+)/i.exec(value)?.[1]
  return id ? ids.get(id) : undefined
}

function paintOf(style: Style, property: 'fill' | 'stroke', ids: Map<string, XmlElement>): Paint | undefined {
  const server = referredTo(style[property], ids)
  if (server) unsupported(`<${server.name}>`)
  // After a URL that names nothing, there may be a colour to fall back on.
  const color = style[property].replace(/^url\([^)]*\)\s*/i, '').toLowerCase()
  if (!color || color === 'none') return undefined
  const opacity = opacityOf(style[`${property}-opacity`]) * Number(style.opacity)
  return { color: color === 'currentcolor' ? style.color : color, opacity }
}

/** `value` if it is one of the choices, or else the first. */
export function oneOf<const Choice extends string>(value: string, choices: readonly Choice[]): Choice {
  return choices.find((choice) => choice === value) ?? choices[0]
}

function penOf(paint: Paint, style: Style, diagonal: number): Pen | undefined {
  const length = (text: string): number | undefined => lengthOf(text, diagonal, Number(style['font-size']))
  const width = length(style['stroke-width']) ?? 1
  if (width <= 0) return undefined
  const dashes = listOf(style['stroke-dasharray']).map((text) => length(text) ?? NaN)
  const isDashed = dashes.every((dash) => dash >= 0) && dashes.some((dash) => dash > 0)
  return {
    ...paint,
    width,
    cap: oneOf(style['stroke-linecap'], ['butt', 'round', 'square']),
    join: oneOf(style['stroke-linejoin'], ['miter', 'round', 'bevel']),
    miterLimit: Math.max(1, length(style['stroke-miterlimit']) ?? 4),
    dashes: isDashed ? dashes : [],
    dashOffset: length(style['stroke-dashoffset']) ?? 0,
  }
}

/** The fill and the stroke that a style asks for. Percentages are of the viewport's `diagonal`. */
export function lookOf(style: Style, diagonal: number, ids: Map<string, XmlElement>): Look {
  if (!isVisible(style)) return { fill: undefined, stroke: undefined, strokeFirst: false }
  const stroke = paintOf(style, 'stroke', ids)
  return {
    fill: paintOf(style, 'fill', ids),
    stroke: stroke && penOf(stroke, style, diagonal),
    strokeFirst: /^(markers\s+)?stroke/.test(style['paint-order']),
  }
}

export function isVisible({ visibility }: Style): boolean {
  return visibility !== 'hidden' && visibility !== 'collapse'
}
