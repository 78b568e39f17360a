import { BORDER, CORNER, overrides, type Rules } from 'paraph/field/internal'
import { dialogStyleSheet, MAIN_BUTTON } from 'paraph/react/internal'

const tinted = (color: string): string => `--paraph-tone:rgb(${color});background:rgba(${color},.12)`

const RULES: Rules = {
  '.paraph-remote .paraph-button[data-action=done]:enabled': MAIN_BUTTON,
  '.paraph-footer': 'display:flex;gap:8px;margin:12px 0',
  '.paraph-footer .paraph-button': 'flex:1;min-height:48px;font-size:1em',
  '.paraph-footer [data-action=enlarge],.paraph-footer :disabled': `border:${BORDER}`,
  '.paraph-news': 'display:flex;align-items:center;gap:12px;margin:8px 0 0;font-size:.875em;outline:none',
  '.paraph-sheet .paraph-news': 'justify-content:center',
  '.paraph-news[data-tone]': `padding:14px 16px;border:1px solid var(--paraph-tone);border-radius:${CORNER};font-size:1em;font-weight:600`,
  '.paraph-news svg': 'flex:none;color:var(--paraph-tone)',
  '.paraph-news[data-tone=good]': tinted('22,150,74'),
  '.paraph-news[data-tone=bad]': tinted('225,60,50'),
  '.paraph-news[data-tone=waiting]': `${tinted('200,125,10')};padding:8px 12px;font-size:.875em;font-weight:400`,
}

export const remoteStyleSheet = (): string =>
  dialogStyleSheet(RULES, `@media print{${overrides({ '.paraph-footer': 'display:none' })}}`)
