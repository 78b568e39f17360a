import { ERROR, grey, overrides, type Rules } from 'paraph/field/internal'
import { dialogStyleSheet } from '../dialog/styles.js'

const PLACE: Rules = {
  // Its size is its box's. In a box with no height of its own, it is 56 px high.
  '.paraph-place': 'height:100%;container-type:inline-size;contain:size;contain-intrinsic-size:180px 56px',
  '.paraph-place:focus-within': 'z-index:1',
  '.paraph-tab': `position:absolute;inset:0;box-sizing:border-box;display:flex;align-items:center;justify-content:center;gap:.35em;width:100%;height:100%;margin:0;padding:0 2px;overflow:hidden;border:1px solid ${grey(0.45)};border-radius:5px;background:none;color:inherit;font:inherit;font-size:clamp(11px,15cqw,15px);font-weight:600;line-height:1.1;cursor:pointer;touch-action:manipulation;-webkit-tap-highlight-color:transparent`,
  '.paraph-tab:disabled,.paraph-tab[aria-disabled]': 'cursor:default',
  '.paraph-place[data-empty]:not([data-readonly]) .paraph-tab':
    'border-color:#b45309;background:var(--paraph-tab,#fde68a);color:var(--paraph-tab-text,#422006);box-shadow:0 1px 3px rgba(0,0,0,.25)',
  '.paraph-place[data-readonly]:not([data-empty]) .paraph-tab': 'border-color:transparent',
  '.paraph-place[data-disabled] .paraph-tab': 'opacity:.5',
  '.paraph-place[data-invalid]:not([data-readonly]) .paraph-tab': `border:2px solid ${ERROR}`,
  '.paraph-tab .paraph-icon': 'height:auto',
  '.paraph-tab svg': 'flex-shrink:0',
  '.paraph-tab .paraph-preview': 'width:100%',
  // It shows where "Next" has gone, also to someone with no keyboard.
  '.paraph-place[data-empty] .paraph-tab:focus,.paraph-place .paraph-tab:focus-visible':
    'outline:3px solid var(--paraph-focus,#3b82f6);outline-offset:2px',
  '.paraph-unsign':
    'position:absolute;top:-12px;inset-inline-end:-12px;display:grid;place-items:center;box-sizing:border-box;width:24px;height:24px;margin:0;padding:0;border:1px solid #8a8a8a;border-radius:50%;background:#fff;color:#333;cursor:pointer;touch-action:manipulation',
  // Only at the place in hand, or a document would be covered with them.
  '.paraph-place .paraph-error:not(.paraph-sheet *)':
    'display:none;position:absolute;top:100%;inset-inline-end:0;width:max-content;max-width:200px;padding:4px 8px;border-radius:6px;background:#b91c1c;color:#fff;font-size:13px;pointer-events:none',
  '.paraph-place:has(.paraph-tab:focus) .paraph-error:not(.paraph-sheet *)': 'display:block',
  '.paraph-warning': `margin:0;padding:8px 12px;border-inline-start:3px solid #d97706;border-radius:4px;background:${grey(0.12)}`,
}

/** A narrow tab drops its icon, and a tiny one has only that. */
const NARROW =
  `@container(min-width:60px) and (max-width:120px){${overrides({ '.paraph-place[data-empty] .paraph-tab :is(svg,.paraph-icon)': 'display:none' })}}` +
  `@container(max-width:59.9px){${overrides({ '.paraph-tab .paraph-tab-text': 'display:none' })}}`
const ON_PAPER = `@media print{${overrides({
  '.paraph-place[data-empty] .paraph-tab,.paraph-unsign': 'display:none',
  '.paraph-place .paraph-tab': 'border:0',
})}}`

/** The styles of every place inside a `Signer`, and of their dialog. */
export const placesStyleSheet = (): string => dialogStyleSheet(PLACE, NARROW + ON_PAPER)
