import type { CSSProperties } from 'react'

const tint = (percent: number): string => `color-mix(in srgb,currentColor ${percent}%,transparent)`
const EDGE = `var(--paraph-border,${tint(48)})`
const BORDER = `1px solid ${EDGE}`
const RADIUS = 'border-radius:var(--paraph-radius,8px)'
// Mixed with the text colour, so that it is dark on a light page and light on a dark one.
const ERROR = 'var(--paraph-error,color-mix(in srgb,#f22 62%,currentColor))'

const RULES: Record<string, string> = {
  '.paraph': 'position:relative;box-sizing:border-box;width:100%;min-width:0;margin:0;padding:0;border:0',
  '.paraph-label': 'padding:0 0 6px;font-weight:600',
  // A border would narrow the canvas, and an outline makes Chromium repaint the widget for every frame of ink.
  '.paraph-area': `position:relative;box-shadow:inset 0 0 0 1px ${EDGE};${RADIUS};background:var(--paraph-background,${tint(3)})`,
  '.paraph-canvas': `position:relative;display:block;width:100%;height:var(--paraph-height,200px);${RADIUS};color:var(--paraph-ink,inherit);-webkit-tap-highlight-color:transparent`,
  '.paraph[data-mode=draw]:not([data-disabled],[data-readonly]) .paraph-canvas': 'cursor:crosshair',
  '.paraph-baseline': `position:absolute;inset:75% 24px auto;border-top:1px solid var(--paraph-baseline,${tint(30)});padding-top:6px;text-align:center;font-size:.875em;pointer-events:none;user-select:none`,
  '.paraph-hint': `color:${tint(72)}`,
  '.paraph-toolbar': 'display:flex;flex-wrap:wrap;justify-content:space-between;gap:8px;margin-top:8px',
  '.paraph-modes,.paraph-actions': 'display:flex;gap:4px',
  '.paraph-actions': 'margin-inline-start:auto',
  '.paraph-button': `min-height:36px;padding:0 10px;border:1px solid transparent;${RADIUS};background:none;color:inherit;font:inherit;font-size:.875em;cursor:pointer;touch-action:manipulation`,
  '.paraph-button:enabled:hover,.paraph-button[aria-pressed=true]': `background:${tint(8)}`,
  '.paraph-button[aria-pressed=true]': `border:${BORDER};font-weight:600`,
  // Not opacity, which makes a layer that every pointer move is tested against.
  '.paraph-button:disabled': `color:${tint(40)};cursor:default`,
  '.paraph-name': `box-sizing:border-box;width:100%;margin-top:8px;padding:8px 12px;border:${BORDER};${RADIUS};background:none;color:inherit;font:inherit`,
  '.paraph-description,.paraph-error': 'margin:6px 0 0;font-size:.875em',
  '.paraph-error': `color:${ERROR}`,
  '.paraph[data-invalid] .paraph-area': `box-shadow:inset 0 0 0 2px ${ERROR}`,
  '.paraph[data-disabled] .paraph-area': 'opacity:.5',
  '.paraph :focus-visible': 'outline:2px solid var(--paraph-focus,#3b82f6);outline-offset:2px',
}

/** Each rule weighs as little as one element name: it beats a reset that comes before it, and loses to any class. */
export const STYLES: string =
  /* @__PURE__ */ Object.entries(RULES)
    .map(([selector, rule]) => `:is(a,*):where(${selector}){${rule}}`)
    .join('') +
  '@media(forced-colors:active){.paraph-area{outline:1px solid;outline-offset:-1px}.paraph-button[aria-pressed=false]{border-color:Canvas}}'

/** Out of sight, yet read aloud and able to take focus. */
export const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  padding: 0,
  border: 0,
  overflow: 'hidden',
  opacity: 0,
  pointerEvents: 'none',
}
