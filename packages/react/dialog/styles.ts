import { BORDER, CORNER, ERROR, grey, overrides, styleSheet, type Rules } from 'paraph/field/internal'

const BACKGROUND = 'background:var(--paraph-dialog-background,var(--paraph-paper))'
const SAFE_AREA = ['top', 'right', 'bottom', 'left'].map((side) => `env(safe-area-inset-${side},0px)`).join(' ')

/** The look of the button that finishes. */
export const MAIN_BUTTON = 'min-width:72px;background:var(--paraph-accent,#2563eb);color:#fff;font-weight:600'

const PARTS: Rules = {
  '.paraph-trigger': `box-sizing:border-box;display:flex;align-items:center;justify-content:center;gap:12px;width:100%;height:var(--paraph-trigger-height,112px);margin:0;padding:8px 16px;border:${BORDER};border-radius:${CORNER};background:var(--paraph-background,none);color:inherit;font:inherit;cursor:pointer;touch-action:manipulation`,
  '.paraph-trigger:disabled,.paraph-trigger[aria-disabled]': 'cursor:default',
  '.paraph[data-empty] .paraph-trigger': 'border-style:dashed',
  '.paraph[data-invalid] .paraph-trigger': `border:2px solid ${ERROR};outline-color:${ERROR};outline-offset:0`,
  '.paraph[data-disabled] .paraph-trigger': 'opacity:.5',
  '.paraph-preview': 'flex:1;min-width:0;height:100%;color:var(--paraph-ink,inherit)',
  '.paraph-prompt': 'display:flex;align-items:center;gap:6px;font-size:.875em;font-weight:600',
  '.paraph-dialog': `--paraph-paper:#fff;box-sizing:border-box;width:min(720px,100vw - 32px);max-width:none;margin:auto;padding:0;border:1px solid ${grey(0.4)};border-radius:16px;${BACKGROUND};color:inherit;box-shadow:0 24px 64px rgba(0,0,0,.3);overscroll-behavior:contain;text-align:start`,
  '.paraph[data-dark] .paraph-dialog': '--paraph-paper:#18181b',
  '.paraph-sheet': `--paraph-height:280px;box-sizing:border-box;display:flex;flex-direction:column;padding:16px;${BACKGROUND}`,
  // The field around the dialog may be invalid while the pad in it is not.
  '.paraph-sheet:not([data-invalid]) .paraph-card::after': `border:${BORDER};box-shadow:none`,
  '.paraph-header': 'display:flex;flex-wrap:wrap;align-items:center;justify-content:end;gap:4px 8px;margin-bottom:8px',
  '.paraph-title':
    'flex:1 1 min-content;min-width:0;overflow:hidden;white-space:nowrap;text-overflow:ellipsis;font-weight:600',
  // Under a long title, the buttons go to the next row together.
  '.paraph-title+div': 'display:flex;gap:4px',
  '.paraph-button[data-action=ok]': MAIN_BUTTON,
  '.paraph-sheet .paraph-terms': 'margin:0 0 8px',
  '.paraph-turn': 'display:none;align-items:center;justify-content:center;gap:8px;margin:16px 0 0;font-size:.875em',
}

const BY_MEDIA: Record<string, Rules> = {
  '(hover:hover)': { '.paraph-trigger:enabled:hover': `background:var(--paraph-background,${grey(0.08)})` },
  // On a phone, the dialog is the whole screen, less what an on-screen keyboard covers.
  '(max-width:599px),(max-height:499px)': {
    '.paraph-dialog': `inset:var(--paraph-visible-top,0px) 0 auto;width:100%;height:var(--paraph-visible-height,100%);max-height:none;margin:0;padding:${SAFE_AREA};border:0;border-radius:0;container-type:size`,
    '.paraph-sheet': 'min-height:100%;padding:8px 12px;--paraph-height:clamp(140px,50cqh,280px)',
  },
  // Held sideways, the pad takes all the height that is left.
  '(max-height:499px) and (orientation:landscape)': {
    '.paraph-sheet .paraph-card,.paraph-sheet .paraph-body': 'flex:1;display:flex;flex-direction:column',
    '.paraph-sheet[data-mode=draw] .paraph-area': 'flex:1 0 140px;display:flex',
    '.paraph-sheet .paraph-canvas': 'height:auto',
  },
  '(max-width:599px) and (orientation:portrait) and (pointer:coarse)': {
    '.paraph-sheet[data-mode=draw] .paraph-turn': 'display:flex',
  },
  print: { '.paraph-prompt,.paraph-header .paraph-button': 'display:none', '.paraph-trigger': 'border:0' },
}

/** The styles of a widget with a dialog, and of any parts that it has besides. */
export function dialogStyleSheet(moreRules: Rules = {}, moreCss = ''): string {
  const byMedia = Object.entries(BY_MEDIA).map(([query, list]) => `@media ${query}{${overrides(list)}}`)
  const backdrop = '.paraph-dialog::backdrop{background:rgba(0,0,0,.5)}'
  return styleSheet({ ...PARTS, ...moreRules }, backdrop + byMedia.join('') + moreCss)
}
