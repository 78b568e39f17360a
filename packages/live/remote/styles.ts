import type { Rules } from 'paraph/field/internal'
import { dialogStyleSheet } from 'paraph/react/internal'
import type { CSSProperties } from 'react'

const RULES: Rules = {
  // The status shares the header's line, which leaves the pad more height.
  '.paraph-remote .paraph-title': 'flex:0 1 auto;max-width:30%',
  '.paraph-remote .paraph-header .paraph-description': 'flex:1 1 6em;margin:0 4px;line-height:1.25',
  '.paraph-remote .paraph-header [data-action=done]:enabled':
    'min-width:72px;background:var(--paraph-accent,#2563eb);color:#fff;font-weight:600',
}

export const remoteStyleSheet = (): string => dialogStyleSheet(RULES)

export const ENLARGE_BUTTON: CSSProperties = { width: '100%', minHeight: 48, marginTop: 12, fontSize: '1em' }
export const DONE_BUTTON: CSSProperties = {
  ...ENLARGE_BUTTON,
  marginBottom: 12,
  fontWeight: 600,
  borderColor: 'currentColor',
}
export const STATUS: CSSProperties = { outline: 'none' }
