import type { Spend } from './budget.js'
import { unsupported } from './refusals.js'
import type { XmlElement } from './xml.js'

export interface Declaration {
  property: string
  value: string
  important: boolean
}

/** One selector and what it sets. */
export interface Rule {
  /** The selector's tests (`path`, `.a`, `#b`, `*`, `:root`) and its combinators (`' '`, `'>'`). */
  tokens: string[]
  specificity: number
  declarations: Declaration[]
}

const TOKEN = /[.#]?[\w\u0080-\uffff-]+|:root|[* >]/g
/** States that a still picture is never in, and parts that SVG elements do not have. */
const NEVER_MATCHES = /:(hover|focus|active|visited|before|after|:)/

function withoutComments(css: string): string {
  return css.replace(/\/\*.*?(\*\/|$)/gs, '')
}

/** Reads a `style` attribute, or the body of a rule. */
export function parseDeclarations(css: string, spend: Spend): Declaration[] {
  spend('steps to apply styles', css.length / 8)
  return withoutComments(css)
    .split(';')
    .filter((text) => text.includes(':'))
    .map((text) => {
      const colon = text.indexOf(':')
      const [value, priority] = text.slice(colon + 1).split('!')
      const important = priority?.trim().toLowerCase() === 'important'
      return { property: text.slice(0, colon).trim().toLowerCase(), value: value.trim(), important }
    })
}

function weightOf(token: string): number {
  if (token[0] === '#') return 1e6
  if (token[0] === '.' || token[0] === ':') return 1e3
  return /[* >]/.test(token) ? 0 : 1
}

function parseRule(selector: string, declarations: Declaration[]): Rule {
  const tidy = selector.trim().replace(/\s+/g, ' ').replace(/ ?> ?/g, '>')
  const tokens = tidy.match(TOKEN) ?? []
  if (!tidy || tokens.join('') !== tidy) unsupported(`the selector "${tidy}"`)
  return { tokens, specificity: tokens.reduce((sum, token) => sum + weightOf(token), 0), declarations }
}

/** The outermost blocks of a style sheet, each with the text before it. */
function blocksOf(css: string): { head: string; body: string }[] {
  const blocks = []
  let [depth, headStart, bodyStart] = [0, 0, 0]
  for (const { 0: mark, index } of css.matchAll(/"[^"]*"|'[^']*'|\([^()]*\)|[{};]/g)) {
    if (mark === '{') {
      if (!depth) bodyStart = index + 1
      depth++
    } else if (mark === '}' && depth) {
      depth--
      if (!depth) blocks.push({ head: css.slice(headStart, bodyStart - 1).trim(), body: css.slice(bodyStart, index) })
    }
    if (!depth && (mark === '}' || mark === ';')) headStart = index + 1
  }
  if (depth) blocks.push({ head: css.slice(headStart, bodyStart - 1).trim(), body: css.slice(bodyStart) })
  return blocks
}

/** The rules of a style sheet, weakest first. Imports, fonts, key frames and dark-mode rules are dropped. */
export function parseStyleSheet(css: string, spend: Spend): Rule[] {
  spend('characters of style sheet', css.length)
  const rules = blocksOf(withoutComments(css)).flatMap(({ head, body }) => {
    if (/^@(font-face|[\w-]*keyframes|page|media ?\(prefers-color-scheme: ?dark\)$)/i.test(head)) return []
    if (head[0] === '@') unsupported(head)
    const declarations = parseDeclarations(body, spend)
    const selectors = head.split(',').filter((selector) => !NEVER_MATCHES.test(selector))
    return selectors.map((selector) => parseRule(selector, declarations))
  })
  return rules.sort((a, b) => a.specificity - b.specificity)
}

function passes(element: XmlElement, test: string, spend: Spend): boolean {
  if (test[0] === '#') return element.attributes.get('id') === test.slice(1)
  if (test === ':root') return !element.parent
  if (test[0] !== '.') return test === '*' || test === element.name
  const classes = element.attributes.get('class') ?? ''
  spend('steps to apply styles', classes.length / 16)
  return classes.split(/\s+/).includes(test.slice(1))
}

/** Whether a selector's tokens, up to `end`, pick an element. */
export function matches(element: XmlElement, tokens: string[], spend: Spend, end: number = tokens.length): boolean {
  for (let at = end - 1; at >= 0; at--) {
    spend('steps to apply styles')
    const token = tokens[at]
    if (token === ' ' || token === '>') {
      for (let above = element.parent; above; above = token === ' ' ? above.parent : undefined)
        if (matches(above, tokens, spend, at)) return true
      return false
    }
    if (!passes(element, token, spend)) return false
  }
  return true
}
