import { BORDER, CORNER, DIVIDER, ERROR, grey, inBaseLayer, INNER_CORNER, overrides, rules, type Rules } from './css.js'
import { FRAME, FRAME_FOR_TOUCH, HEIGHT } from './frame-styles.js'

const TARGET = 'var(--paraph-target,34px)'
const FOCUS = 'var(--paraph-focus,#3b82f6)'
/** It covers its button, so that a test which clicks on the text still hits it. */
const READ_ALOUD_ONLY = 'position:absolute;inset:0;opacity:0'

const BAR: Rules = {
  '.paraph-toolbar': `${FRAME['.paraph-toolbar']};display:flex;flex-wrap:wrap;align-items:center;gap:4px 0;container:paraph-bar/inline-size`,
  // It shrinks to its icons before the bar takes a second row.
  '.paraph-modes': `display:grid;grid-auto-flow:column;grid-auto-columns:minmax(${TARGET},max-content);flex:1 1 min-content;max-width:max-content;min-width:0;overflow-x:auto;padding:2px;border-radius:${INNER_CORNER};background:${grey(0.13)}`,
  '.paraph-actions': 'display:flex;margin-inline-start:auto',
  '.paraph-button': `position:relative;box-sizing:border-box;min-width:${TARGET};min-height:${TARGET};margin:0;padding:0 12px;border:1px solid transparent;border-radius:${INNER_CORNER};background:none;color:inherit;font:inherit;font-size:.875em;cursor:pointer;touch-action:manipulation;-webkit-tap-highlight-color:transparent`,
  // A caption that has no room wraps to a second line, which is out of sight.
  '.paraph-toolbar .paraph-button': `display:flex;flex-wrap:wrap;align-content:start;justify-content:center;column-gap:6px;height:${TARGET};padding:0 7px;overflow:hidden;line-height:calc(${TARGET} - 2px);white-space:nowrap`,
  '.paraph-icon': `display:flex;align-items:center;height:calc(${TARGET} - 2px)`,
  '.paraph-caption': 'max-width:100%;padding-inline-end:3px;overflow:hidden;text-overflow:ellipsis',
  '.paraph-actions .paraph-caption': READ_ALOUD_ONLY,
  '.paraph-actions:dir(rtl) .paraph-icon': 'transform:scaleX(-1)',
  '.paraph-modes [aria-pressed=true]': `border-color:${grey(0.6)};background:${grey(0.22)}`,
  '.paraph[data-light] .paraph-modes [aria-pressed=true]': 'background:#fff',
  // Not opacity, which makes a layer that every pointer move is tested against.
  '.paraph-button:disabled': `color:${grey(0.65)};cursor:default`,
}

const BODY: Rules = {
  '.paraph[data-dark]': '--paraph-red:#ff8a80',
  // The card's border lies over any background, and under the ink.
  '.paraph .paraph-card': 'isolation:isolate',
  '.paraph .paraph-canvas': 'z-index:1;-webkit-tap-highlight-color:transparent',
  '.paraph[data-readonly] .paraph-area': `border-radius:${CORNER}`,
  '.paraph[data-mode=draw]:not([data-disabled],[data-readonly]) .paraph-canvas': 'cursor:crosshair',
  '.paraph[data-mode=type]:not([data-disabled]) .paraph-canvas': 'cursor:text',
  // Any other way to sign shares the pad's height with what the field holds, so the page stays where it is.
  '.paraph-body[data-shared]': `position:relative;display:flex;flex-direction:column;min-height:${HEIGHT}`,
  '.paraph-body[data-shared] .paraph-area': 'flex:1 0 76px;display:flex',
  '.paraph-body[data-shared]:has(.paraph-crop) .paraph-area': 'flex-basis:128px',
  '.paraph-body[data-shared] .paraph-canvas': 'height:auto',
  '.paraph-panel': `display:grid;grid-template-columns:minmax(0,1fr);padding:8px;border-bottom:${DIVIDER}`,
  '.paraph-body[data-shared=empty] .paraph-panel': 'flex:1;border:0',
  '.paraph-body[data-shared=empty] .paraph-area': 'position:absolute;inset:0;background:none;pointer-events:none',
  '.paraph-body[data-shared=empty] .paraph-baseline': 'display:none',
  '.paraph-typing': `display:flex;flex-wrap:wrap;gap:6px;padding:8px;border-top:${DIVIDER}`,
  '.paraph-name': `box-sizing:border-box;flex:1 1 220px;min-width:0;min-height:44px;margin:0;padding:0 12px;border:${BORDER};border-radius:${INNER_CORNER};background:none;color:inherit;font:inherit;text-overflow:ellipsis`,
  '.paraph-choice': `border:${BORDER}`,
  '.paraph-choice[aria-pressed=true]': 'box-shadow:inset 0 0 0 1px;border-color:currentColor',
  '.paraph :focus-visible': `outline:2px solid ${FOCUS};outline-offset:-2px`,
  // One ring serves for both.
  '.paraph[data-invalid] .paraph-canvas:focus-visible': 'outline-color:transparent',
  '.paraph[data-invalid] .paraph-card:has(.paraph-canvas:focus-visible)::after': `box-shadow:0 0 0 2px ${ERROR}`,
}

const BY_MEDIA: Record<string, Rules> = {
  // A tapped button would keep this.
  '(hover:hover)': { '.paraph-button:enabled:hover:not([aria-pressed=true])': `background:${grey(0.16)}` },
  // iOS zooms in on a box with smaller text.
  '(pointer:coarse)': { ...FRAME_FOR_TOUCH, '.paraph-name': 'font-size:max(1em,16px)' },
  '(forced-colors:active)': {
    '.paraph-toolbar .paraph-button': 'border-color:Canvas',
    '.paraph-button[aria-pressed=true]': 'border:2px solid Highlight',
  },
  print: {
    '.paraph-toolbar,.paraph-panel,.paraph-typing,.paraph-hint': 'display:none',
    '.paraph-card::after': 'display:none',
    // A canvas that was copied to be printed cannot be painted afresh for the paper.
    '.paraph-canvas': 'object-fit:contain;outline:none',
    '.paraph-canvas[data-light-ink]': 'filter:invert(1) hue-rotate(180deg);background:#000;print-color-adjust:exact',
  },
}

/** The widths in em that a bar can need for all its captions. With less, only the chosen way to sign has one. */
const BAR_WIDTHS = [20, 24, 28, 32, 36, 42, 50]

/** Which of those a bar needs. It is a guess from the letters, so that it holds on a server too. */
export function barWidthFor(captions: readonly string[]): string {
  const wideLetters = captions.join('').match(/[\u2e80-\ud7ff]/g)?.length ?? 0
  const needed = 8.5 + 2.8 * captions.length + 0.5 * (captions.join('').length + wideLetters)
  return `w${BAR_WIDTHS.find((width) => width >= needed) ?? BAR_WIDTHS.at(-1)}`
}

function byContainer(): string {
  const captions = (width: number): Rules => ({
    [`[data-width=w${width}] [aria-pressed=false] .paraph-icon+.paraph-caption`]: READ_ALOUD_ONLY,
  })
  const narrowBars = BAR_WIDTHS.map(
    (width) => `@container paraph-bar (max-width:${width}em){${rules(captions(width))}}`,
  )
  return `${narrowBars.join('')}@container(max-height:1.2em){${rules({ '.paraph-hint': 'display:none' })}}`
}

/** The widget's style sheet, with the rules of one that has more parts, and any CSS that it has besides. */
export function styleSheet(moreRules: Rules = {}, moreCss = ''): string {
  const own = { ...FRAME, ...BAR, ...BODY }
  const byMedia = Object.entries(BY_MEDIA).map(([query, list]) => `@media ${query}{${rules(list)}}`)
  return inBaseLayer(
    `${rules(own)}${byMedia.join('')}${overrides(moreRules)}${moreCss}`,
    { ...own, ...moreRules },
    byContainer(),
  )
}
