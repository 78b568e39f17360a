// Plain greys suit a light page and a dark one. color-mix() would follow the text, but html2canvas throws on it.
export const grey = (alpha: number): string => `rgba(128,128,128,${alpha})`
export const EDGE = 'var(--paraph-border,#8a8a8a)'
export const BORDER: string = `1px solid ${EDGE}`
export const RADIUS = 'border-radius:var(--paraph-radius,8px)'
export const ERROR = 'var(--paraph-error,var(--paraph-red))'

/** Declarations by selector. */
export type Rules = Record<string, string>

// The sheet is rendered as text, and React 18 escapes quotes, ampersands and angle brackets in it.
const RULES: Rules = {
  '.paraph':
    'position:relative;box-sizing:border-box;width:100%;min-width:0;margin:0;padding:0;border:0;--paraph-red:#b91c1c',
  '.paraph[data-dark]': '--paraph-red:#ff8a80',
  '.paraph-label': 'float:none;width:auto;margin:0;padding:0 0 6px;font-size:inherit;font-weight:600',
  // A border would narrow the canvas, and an outline makes Chromium repaint the widget for every frame of ink.
  '.paraph-area': `position:relative;box-shadow:inset 0 0 0 1px ${EDGE};${RADIUS};background:var(--paraph-background,${grey(0.06)})`,
  '.paraph-canvas': `position:relative;display:block;width:100%;height:var(--paraph-height,200px);contain:size;contain-intrinsic-width:300px;aspect-ratio:auto;${RADIUS};color:var(--paraph-ink,inherit);-webkit-tap-highlight-color:transparent`,
  '.paraph[data-mode=draw]:not([data-disabled],[data-readonly]) .paraph-canvas': 'cursor:crosshair',
  '.paraph[data-mode=type]:not([data-disabled]) .paraph-canvas': 'cursor:text',
  '.paraph-baseline': `position:absolute;inset:75% 24px 0;container-type:size;overflow:hidden;border-top:1px solid var(--paraph-baseline,${grey(0.55)});padding-top:5px;text-align:center;font-size:.875em;line-height:1.2;pointer-events:none;user-select:none`,
  '.paraph-hint': 'display:block;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;opacity:.75',
  '.paraph-toolbar': 'display:flex;flex-wrap:wrap;justify-content:space-between;gap:8px;margin-top:8px',
  '.paraph-modes,.paraph-actions': 'display:flex;flex-wrap:wrap;gap:4px',
  '.paraph-actions': 'justify-content:end;margin-inline-start:auto',
  '.paraph-button': `box-sizing:border-box;min-height:36px;margin:0;padding:0 10px;border:1px solid transparent;${RADIUS};background:none;color:inherit;font:inherit;font-size:.875em;cursor:pointer;touch-action:manipulation`,
  '.paraph-button:enabled:hover,.paraph-button[aria-pressed=true]': `background:${grey(0.16)}`,
  '.paraph-button[aria-pressed=true]': `border:${BORDER};font-weight:600`,
  // Not opacity, which makes a layer that every pointer move is tested against.
  '.paraph-button:disabled': `color:${grey(0.8)};cursor:default`,
  '.paraph-name': `box-sizing:border-box;width:100%;margin:8px 0 0;padding:8px 12px;border:${BORDER};${RADIUS};background:none;color:inherit;font:inherit`,
  '.paraph-panel': 'margin-top:8px',
  '.paraph-choice': `border:${BORDER}`,
  '.paraph-choice[aria-pressed=true]': 'box-shadow:inset 0 0 0 1px;border-color:currentColor',
  '.paraph-description,.paraph-error': 'margin:6px 0 0;font-size:.875em',
  '.paraph-error': `color:${ERROR}`,
  '.paraph[data-invalid] .paraph-area': `box-shadow:inset 0 0 0 2px ${ERROR}`,
  '.paraph[data-disabled] .paraph-area': 'opacity:.5',
  '.paraph :focus-visible': 'outline:2px solid var(--paraph-focus,#3b82f6);outline-offset:2px',
}

const FORCED_COLORS: Rules = {
  '.paraph-area': 'outline:1px solid;outline-offset:-1px',
  '.paraph-modes .paraph-button[aria-pressed=false]': 'border-color:Canvas',
}

const COARSE_POINTER: Rules = {
  '.paraph-button': 'min-width:44px;min-height:44px',
  // iOS zooms in on a box with smaller text.
  '.paraph-name': 'min-height:44px;font-size:max(1em,16px)',
}

/** A canvas that was copied to be printed cannot be painted afresh for the paper. */
const PRINT: Rules = {
  '.paraph-canvas': 'object-fit:contain',
  '.paraph-canvas[data-light-ink]': 'filter:invert(1) hue-rotate(180deg);background:#000;print-color-adjust:exact',
}

/** Each rule weighs as little as one element name: it beats a reset that comes before it, and loses to any class. */
function rules(list: Rules, weight = 'a'): string {
  return Object.entries(list)
    .map(([selector, declarations]) => `:is(${weight},*):where(${selector}){${declarations}}`)
    .join('')
}

/** Rules that weigh as two element names, so that they also beat the sheet of a plain pad further down the page. */
export function overrides(list: Rules): string {
  return rules(list, 'a a')
}

/** The widget's style sheet, with the rules of one that has more parts, and any CSS that it has besides. */
export function styleSheet(moreRules: Rules = {}, moreCss = ''): string {
  const all = { ...RULES, ...moreRules }
  const coarse = `@media(pointer:coarse){${rules(COARSE_POINTER)}}`
  const plain = `${rules(RULES)}${coarse}@media print{${rules(PRINT)}}@media(forced-colors:active){${rules(FORCED_COLORS)}}${overrides(moreRules)}${moreCss}`
  // An older browser would drop a layer's rules, and an older jsdom complains of them.
  if (typeof document !== 'undefined' && typeof CSSLayerBlockRule === 'undefined') return plain
  const noRoomForHint = `@container(max-height:1.2em){${rules({ '.paraph-hint': 'display:none' })}}`
  // In the base layer, the rules lose to a framework's components and utilities. A reset that is in no layer would beat
  // them, so the last rule undoes such resets.
  const parts = Object.keys(all).filter((selector) => /^[\w.,-]+$/.test(selector))
  return `@layer base{${plain}${noRoomForHint}}${rules({ [parts.join()]: 'all:revert-layer' })}`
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
