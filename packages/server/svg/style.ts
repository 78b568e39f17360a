import type { Spend } from './budget.js'
import { unsupported } from './refusals.js'
import { matches, parseDeclarations, type Rule } from './style-sheet.js'
import { lengthOf, opacityOf } from './values.js'
import type { XmlElement } from './xml.js'

/** The properties that pass down to children, with their initial values. */
const INHERITED = {
  color: 'black',
  fill: 'black',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'paint-order': 'normal',
  marker: 'none',
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  visibility: 'visible',
  direction: 'ltr',
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
  'letter-spacing': '0',
  'font-family': 'serif',
  'font-size': '16',
  'font-style': 'normal',
  'font-weight': 'normal',
}

const NOT_INHERITED = {
  display: 'inline',
  opacity: '1',
  overflow: 'hidden',
  transform: 'none',
  'transform-origin': '0 0',
  'transform-box': 'view-box',
  'vector-effect': 'none',
  'background-color': 'none',
  'clip-path': 'none',
  mask: 'none',
  filter: 'none',
}

/** An element's computed style. `font-size` is in px, and `opacity` includes that of the groups around it. */
export type Style = typeof INHERITED & typeof NOT_INHERITED

export const INITIAL_STYLE: Style = { ...INHERITED, ...NOT_INHERITED }

/** Every shape reads its style again, so a value that many inherit must be short. */
const MAX_VALUE_LENGTH = 1000
const NOT_A_COLOR = /^([\d./-]|url\(|none|top|bottom|left|right|center|cover|contain|scroll|fixed)|repeat|-box/i
const FONT_SHORTHAND = /^(.*?)([\d.]+(?:px|pt|pc|r?em|mm|cm|in|%))(?:\s*\/\s*\S+)?\s+(.+)$/

/** The colour in a `background` shorthand. */
function backgroundColorOf(value: string): string {
  if (/gradient\(|data:/i.test(value)) unsupported('a background image')
  const words = value.slice(0, MAX_VALUE_LENGTH).match(/[^\s(]+(\([^)]*\))?/g) ?? []
  return words.find((word) => !NOT_A_COLOR.test(word)) ?? 'none'
}

/** The properties that a declaration sets: itself, or the parts of a shorthand. */
function expand(property: string, value: string): [string, string][] {
  if (property === 'background') return [['background-color', backgroundColorOf(value)]]
  const font = property === 'font' && value.length <= MAX_VALUE_LENGTH / 4 && FONT_SHORTHAND.exec(value)
  if (!font) return [[property, value]]
  const [, variants, size, family] = font
  return [
    ['font-style', /italic|oblique/.exec(variants)?.[0] ?? 'normal'],
    ['font-weight', /bold|\d00/.exec(variants)?.[0] ?? 'normal'],
    ['font-size', size],
    ['font-family', family],
  ]
}

/** Applies attributes, then rules, then the `style` attribute, then whatever is `!important`. */
export function computeStyle(element: XmlElement, parent: Style, rules: Rule[], spend: Spend): Style {
  const style = { ...parent, ...NOT_INHERITED }
  function set(name: string, value: string): void {
    if (!Object.hasOwn(INITIAL_STYLE, name) || !value) return
    if (value.length > MAX_VALUE_LENGTH) unsupported(`a ${name} of over ${MAX_VALUE_LENGTH} characters`)
    if (value.includes('var(')) unsupported('CSS variables')
    const property = name as keyof Style
    if (value === 'inherit') style[property] = parent[property]
    else if (value === 'initial') style[property] = INITIAL_STYLE[property]
    else if (value === 'unset') style[property] = (property in INHERITED ? parent : INITIAL_STYLE)[property]
    else style[property] = value
  }

  for (const [name, value] of element.attributes) set(name, value.trim())
  const declarations = rules
    .filter(({ tokens }) => matches(element, tokens, spend))
    .flatMap((rule) => {
      for (const { value } of rule.declarations) spend('steps to apply styles', 1 + value.length / 16)
      return rule.declarations
    })
    .concat(parseDeclarations(element.attributes.get('style') ?? '', spend))
    .sort((a, b) => Number(a.important) - Number(b.important))
  for (const { property, value } of declarations) for (const part of expand(property, value)) set(...part)

  // These two lists are parsed anew for each element that has them.
  spend('steps to apply styles', (style.transform.length + style['stroke-dasharray'].length) / 4)
  const parentSize = Number(parent['font-size'])
  style['font-size'] = `${lengthOf(style['font-size'], parentSize, parentSize) ?? parentSize}`
  style.opacity = `${opacityOf(style.opacity) * Number(parent.opacity)}`
  return style
}
