import { grey, INNER_CORNER } from 'paraph/field/internal'
import type { CSSProperties } from 'react'

// The layout is inline, so that the panel also works in the parts, which have no style sheet.

/** About the side of a usual link's code, in px. */
export const CODE_SIDE = 176
const TARGET = 44

export const PANEL: CSSProperties = { display: 'flow-root', alignSelf: 'center' }
export const PANEL_WITH_INK: CSSProperties = { display: 'flex', flexDirection: 'column', gap: 4 }
export const BESIDE: CSSProperties = { paddingTop: 'clamp(0px,20% - 56px,40px)' }
export const ROW: CSSProperties = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 6 }
/** It drops below the code where there is no room beside it. */
export const ROW_BESIDE: CSSProperties = { ...ROW, minWidth: 'min(100%,260px)', paddingTop: 8 }
export const IN_A_ROW: CSSProperties = { ...ROW, flex: 'auto', justifyContent: 'space-between' }
export const NOTE: CSSProperties = { flex: '1 1 140px', margin: 0, paddingInline: 4 }
export const EXPIRY: CSSProperties = { display: 'block', marginTop: 2, opacity: 0.75 }
/** Its text takes two lines before its row does. */
export const BUTTON: CSSProperties = {
  flex: '1 1 min-content',
  maxWidth: 'max-content',
  minHeight: TARGET,
  minWidth: TARGET,
}
export const ICON_LINK: CSSProperties = {
  ...BUTTON,
  flex: 'none',
  position: 'relative',
  display: 'grid',
  placeItems: 'center',
  color: 'inherit',
}
export const LINK_IN_FULL: CSSProperties = {
  flexBasis: '100%',
  color: 'inherit',
  fontSize: '.875em',
  overflowWrap: 'anywhere',
}

/** Cameras need dark on light, so no dark theme or forced colour may touch it. */
export const CODE: CSSProperties = {
  float: 'inline-start',
  marginInlineEnd: 8,
  maxWidth: '48%',
  height: 'auto',
  borderRadius: INNER_CORNER,
  colorScheme: 'only light',
  forcedColorAdjust: 'none',
}
export const NO_CODE_YET: CSSProperties = { ...CODE, width: CODE_SIDE, aspectRatio: '1', background: grey(0.12) }

export const INK_BOX: CSSProperties = { position: 'relative', flex: 1000, minHeight: 2 * TARGET }
export const INK: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' }
