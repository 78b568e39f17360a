// The sheet is rendered as text, and React 18 escapes quotes, ampersands and angle brackets in it.

// Plain greys suit a light page and a dark one. color-mix() would follow the text, but html2canvas throws on it.
export const grey = (alpha: number): string => `rgba(128,128,128,${alpha})`
export const BORDER = '1px solid var(--paraph-border,#8a8a8a)'
/** Between the parts of a card. */
export const DIVIDER: string = `1px solid ${grey(0.25)}`
export const CORNER = 'var(--paraph-radius,10px)'
/** For what lies inside a card's corner. */
export const INNER_CORNER = 'calc(var(--paraph-radius,10px)*.7)'
export const ERROR = 'var(--paraph-error,var(--paraph-red,#b91c1c))'

/** Declarations by selector. */
export type Rules = Record<string, string>

/** Each rule weighs as little as one element name: it beats a reset that comes before it, and loses to any class. */
export function rules(list: Rules, weight = 'a'): string {
  return Object.entries(list)
    .map(([selector, declarations]) => {
      const [element, pseudo] = selector.split(/(?=::)/)
      return `:is(${weight},*):where(${element})${pseudo ?? ''}{${declarations}}`
    })
    .join('')
}

/** Rules that weigh as two element names, so that they also beat the sheet of a plain pad further down the page. */
export function overrides(list: Rules): string {
  return rules(list, 'a a')
}

/**
 * In the base layer, `css` loses to a framework's components and utilities. A reset that is in no layer would beat it,
 * so a last rule undoes such resets on the `parts`. `modernCss` is for the browsers that have layers.
 */
export function inBaseLayer(css: string, parts: Rules, modernCss = ''): string {
  // An older browser would drop a layer's rules, and an older jsdom complains of them.
  if (typeof document !== 'undefined' && typeof CSSLayerBlockRule === 'undefined') return css
  const selectors = Object.keys(parts).filter((selector) => /^[\w.,-]+$/.test(selector))
  return `@layer base{${css}${modernCss}}${rules({ [selectors.join()]: 'all:revert-layer' })}`
}

/** Out of sight, yet read aloud and able to take focus. */
export const UNSEEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  minWidth: 0,
  minHeight: 0,
  padding: 0,
  border: 0,
  overflow: 'hidden',
  opacity: 0,
  pointerEvents: 'none',
} as const
