import { BORDER, EDGE, ERROR, grey, overrides, RADIUS, styleSheet, type Rules } from 'paraph/field/internal'

const BACKGROUND = 'background:var(--paraph-dialog-background,var(--paraph-paper))'
const SAFE_AREA = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side},0px)`).join(' ')

const PARTS: Rules = {
  '.paraph-trigger': `box-sizing:border-box;display:flex;align-items:center;justify-content:center;gap:12px;width:100%;height:var(--paraph-trigger-height,112px);margin:0;padding:4px 16px;border:${BORDER};${RADIUS};background:var(--paraph-background,${grey(0.06)});color:inherit;font:inherit;cursor:pointer`,
  '.paraph-trigger:enabled:hover': `background:var(--paraph-background,${grey(0.12)})`,
  '.paraph-trigger:disabled,.paraph-trigger[aria-disabled]': 'cursor:default',
  '.paraph[data-empty] .paraph-trigger': 'border-style:dashed',
  '.paraph[data-invalid] .paraph-trigger': `border:2px solid ${ERROR}`,
  '.paraph[data-disabled] .paraph-trigger': 'opacity:.5',
  '.paraph-preview': 'flex:1;min-width:0;height:100%;color:var(--paraph-ink,inherit)',
  '.paraph-prompt': 'font-size:.875em;font-weight:600',
  '.paraph-dialog': `--paraph-paper:#fff;box-sizing:border-box;width:min(720px,100vw - 32px);max-width:none;margin:auto;padding:0;border:1px solid ${grey(0.4)};border-radius:14px;${BACKGROUND};color:inherit;box-shadow:0 24px 64px rgba(0,0,0,.3);overscroll-behavior:contain;text-align:start`,
  '.paraph[data-dark] .paraph-dialog': '--paraph-paper:#18181b',
  '.paraph-sheet': `--paraph-height:280px;box-sizing:border-box;display:flex;flex-direction:column;padding:16px;${BACKGROUND}`,
  // The field around the dialog may be invalid while the pad in it is not.
  '.paraph-sheet:not([data-invalid]) .paraph-area': `box-shadow:inset 0 0 0 1px ${EDGE}`,
  '.paraph-header': 'display:flex;flex-wrap:wrap;align-items:center;justify-content:end;gap:4px 8px;margin-bottom:8px',
  '.paraph-title':
    'flex:1 1 min-content;min-width:0;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;font-weight:600',
  '.paraph-header .paraph-button': 'padding:0 16px',
  '.paraph-button[data-action=ok],.paraph-button[data-action=ok]:enabled:hover':
    'min-width:72px;background:var(--paraph-accent,#2563eb);color:#fff;font-weight:600',
}

/** On a phone, the dialog is the whole screen, less what an on-screen keyboard covers. */
const FULL_SCREEN: Rules = {
  '.paraph-dialog': `inset:var(--paraph-visible-top,0px) 0 auto;width:100%;height:var(--paraph-visible-height,100%);max-height:none;margin:0;padding:${SAFE_AREA};border:0;border-radius:0;container-type:size`,
  '.paraph-sheet': 'min-height:100%;padding:8px 12px;--paraph-height:min(200px,35cqh)',
  '.paraph-sheet[data-mode=draw]': 'height:100%',
  '.paraph-sheet[data-mode=draw] .paraph-area': 'flex:1;min-height:0',
  '.paraph-sheet[data-mode=draw] .paraph-canvas': 'position:absolute;height:100%',
}

/** Held upright, the pad is turned to lie along the long side. A keyboard cannot be, so only drawing is turned. */
const SIDEWAYS: Rules = {
  '.paraph-sheet[data-mode=draw]':
    'position:absolute;width:100cqh;height:100cqw;min-height:0;left:env(safe-area-inset-left,0px);transform:rotate(90deg) translateY(-100%);transform-origin:0 0',
}

/** The styles of a widget with a dialog, and of any parts that it has besides. */
export function dialogStyleSheet(moreRules: Rules = {}): string {
  return styleSheet(
    { ...PARTS, ...moreRules },
    '.paraph-dialog::backdrop{background:rgba(0,0,0,.5)}' +
      `@media(max-width:599px),(max-height:499px){${overrides(FULL_SCREEN)}}` +
      `@media(max-width:599px) and (orientation:portrait) and (pointer:coarse){${overrides(SIDEWAYS)}}`,
  )
}
