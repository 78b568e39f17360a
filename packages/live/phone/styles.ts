import { BORDER, grey } from 'paraph/field/internal'
import type { CSSProperties } from 'react'

// The layout is inline, so that the panel also works in the parts, which have no style sheet.

/** About the side of a usual link's code, in px. */
export const CODE_SIDE = 176
const TARGET = 44
const RADIUS = 'var(--paraph-radius,8px)'

export const PANEL: CSSProperties = { display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: 12 }
export const COLUMN: CSSProperties = {
  flex: '1 1 220px',
  minWidth: 0,
  display: 'flex',
  flexDirection: 'column',
  gap: 8,
}
export const ROW: CSSProperties = { display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: 8 }
export const NOTE: CSSProperties = { margin: 0 }
export const BUTTON: CSSProperties = { flex: 'none', minHeight: TARGET, minWidth: TARGET }
export const LINK: CSSProperties = {
  minWidth: 0,
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
  color: 'inherit',
  fontSize: '.875em',
  lineHeight: `${TARGET}px`,
}

/** Cameras need dark on light, so no dark theme or forced colour may touch it. */
export const CODE: CSSProperties = {
  flex: 'none',
  maxWidth: '100%',
  height: 'auto',
  alignSelf: 'start',
  border: BORDER,
  borderRadius: RADIUS,
  boxSizing: 'content-box',
  colorScheme: 'only light',
  forcedColorAdjust: 'none',
}
export const NO_CODE_YET: CSSProperties = {
  width: CODE_SIDE,
  height: CODE_SIDE,
  borderRadius: RADIUS,
  background: grey(0.12),
}

export const INK_BOX: CSSProperties = {
  position: 'relative',
  flex: 1,
  minHeight: 2 * TARGET,
  border: `1px dashed ${grey(0.6)}`,
  borderRadius: RADIUS,
}
export const INK: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' }
