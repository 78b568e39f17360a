import { grey, INNER_CORNER } from 'paraph/field/internal'
import type { CSSProperties } from 'react'

// The layout is inline, so that the panel also works in the parts, which have no style sheet.

/** The side of a target for a finger, in px. */
export const TARGET = 44
const PICTURE_HEIGHT = 'min(320px,42vh)'
const DOT = 14

export const PANEL: CSSProperties = { display: 'grid', gridTemplateColumns: 'minmax(0,1fr)', gap: 8 }
/** Before there is a photo. It is a row when it shares the card with a signature. */
export const DROP_ZONE: CSSProperties = {
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  justifyContent: 'center',
  gap: 8,
  padding: 8,
  border: `1px dashed ${grey(0.7)}`,
  borderRadius: INNER_CORNER,
  textAlign: 'center',
}
export const DROP_ROW: CSSProperties = { ...DROP_ZONE, flexFlow: 'row wrap', padding: 0, border: 0 }
export const DROP_TARGET: CSSProperties = { outline: '2px dashed', outlineOffset: -2, background: grey(0.1) }
export const ROW: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'center',
  gap: 8,
}
/** Its text takes two lines before its row does. */
export const BUTTON: CSSProperties = {
  flex: '1 1 min-content',
  maxWidth: 'max-content',
  minHeight: TARGET,
  minWidth: TARGET,
}
export const MAIN_BUTTON: CSSProperties = { ...BUTTON, fontWeight: 600 }
export const NOTE: CSSProperties = { margin: 0 }
export const PROGRESS: CSSProperties = { width: '100%' }

export const TOOLS: CSSProperties = { ...ROW, gap: '0 8px' }
export const ICON_BUTTON: CSSProperties = {
  width: TARGET,
  height: TARGET,
  padding: 0,
  lineHeight: 0,
  verticalAlign: 'top',
}
export const SLIDER_LABEL: CSSProperties = { ...ROW, ...NOTE, flex: '1 1 auto' }
export const SLIDER: CSSProperties = {
  flex: 1,
  width: 2 * TARGET,
  minWidth: 2 * TARGET,
  height: TARGET,
  margin: 0,
  touchAction: 'pan-y',
}

/** What the photo is seen through. It scrolls when the photo is zoomed, and its padding has room for the handles. */
export const WINDOW: CSSProperties = {
  display: 'flex',
  boxSizing: 'content-box',
  // Fixed, or a turn or a zoom would move the buttons from under a finger that is about to press again.
  height: PICTURE_HEIGHT,
  padding: TARGET / 2,
  overflow: 'auto',
  scrollbarWidth: 'none',
  borderRadius: INNER_CORNER,
  background: '#26282c',
  forcedColorAdjust: 'none',
}
export const STAGE: CSSProperties = { position: 'relative', flex: 'none', margin: 'auto' }
export const stageWidth = (shape: number, zoom: number): string => `calc(min(100%,${PICTURE_HEIGHT}*${shape})*${zoom})`
/** Laid over the ink that was found, so that what was left out shows. Few pens have this colour. */
export const FOUND_INK = '#e6007a'
/** Both dark and light ink show on this grey, where a picture is transparent. */
export const PHOTO: CSSProperties = {
  display: 'block',
  width: '100%',
  height: 'auto',
  background: '#b4b4b4',
  cursor: 'move',
  touchAction: 'none',
}
export const VEIL: CSSProperties = { position: 'absolute', inset: 0, overflow: 'hidden', pointerEvents: 'none' }
export const CROP_WINDOW: CSSProperties = {
  boxSizing: 'border-box',
  border: '1px solid #fff',
  boxShadow: '0 0 0 800vmax rgba(0,0,0,.5)',
}
/** Seen only while it has the focus. */
export const KEY_TARGET: CSSProperties = {
  margin: 0,
  padding: 0,
  border: 0,
  background: 'none',
  outlineOffset: 3,
  pointerEvents: 'none',
}
export const HANDLE: CSSProperties = {
  display: 'grid',
  placeItems: 'center',
  width: TARGET,
  height: TARGET,
  margin: `${-TARGET / 2}px 0 0 ${-TARGET / 2}px`,
  padding: 0,
  border: 0,
  borderRadius: '50%',
  background: 'none',
  outlineOffset: -DOT / 2,
  pointerEvents: 'none',
}
export const HANDLE_DOT: CSSProperties = {
  boxSizing: 'border-box',
  width: DOT,
  height: DOT,
  border: '2px solid #18181b',
  borderRadius: '50%',
  background: '#fff',
}
