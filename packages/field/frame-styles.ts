import { BORDER, CORNER, DIVIDER, ERROR, grey, inBaseLayer, rules, type Rules } from './css.js'

export const HEIGHT = 'var(--paraph-height,200px)'

/** The label, the card, its bar's height, the line to sign on and the texts below: all that decides a field's size. */
export const FRAME: Rules = {
  '.paraph':
    'position:relative;box-sizing:border-box;width:100%;min-width:0;margin:0;padding:0;border:0;--paraph-target:34px',
  '.paraph-label': 'float:none;width:auto;margin:0;padding:0 0 6px;font-size:inherit;font-weight:600',
  '.paraph-card': `position:relative;border-radius:${CORNER}`,
  // A border would narrow the canvas, and an outline makes Chromium repaint the widget for every frame of ink.
  '.paraph-card::after': `content:open-quote;quotes:none;position:absolute;inset:0;border:${BORDER};border-radius:inherit;pointer-events:none`,
  '.paraph[data-invalid] .paraph-card::after': `border:2px solid ${ERROR}`,
  '.paraph[data-disabled] .paraph-card': 'opacity:.5',
  '.paraph-toolbar': `box-sizing:content-box;min-height:calc(var(--paraph-target) + 4px);padding:5px;border-bottom:${DIVIDER}`,
  '.paraph-area': `position:relative;border-radius:0 0 ${CORNER} ${CORNER};background:var(--paraph-background,none)`,
  '.paraph-canvas': `position:relative;display:block;width:100%;height:${HEIGHT};contain:size;contain-intrinsic-width:300px;aspect-ratio:auto;border-radius:inherit;color:var(--paraph-ink,inherit)`,
  '.paraph-baseline': `position:absolute;inset:75% 24px 0;container-type:size;overflow:hidden;border-top:1px solid var(--paraph-baseline,${grey(0.55)});padding-top:6px;text-align:center;font-size:.875em;line-height:1.2;pointer-events:none;user-select:none`,
  '.paraph-hint': 'display:block;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;opacity:.7',
  '.paraph-description,.paraph-error': 'margin:6px 0 0;font-size:.875em',
  '.paraph-error': `color:${ERROR}`,
}

export const FRAME_FOR_TOUCH: Rules = { '.paraph': '--paraph-target:44px' }

/** The style sheet of a lazy field, until its engine brings the whole one. */
export function frameStyleSheet(): string {
  const all = {
    ...FRAME,
    '.paraph-unseen': 'position:absolute;width:1px;height:1px;opacity:0;pointer-events:none',
    '[data-loading] svg': 'touch-action:none;user-select:none',
  }
  return inBaseLayer(`${rules(all)}@media(pointer:coarse){${rules(FRAME_FOR_TOUCH)}}`, all)
}
