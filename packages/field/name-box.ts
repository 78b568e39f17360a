import { createTypedSignature } from 'paraph/core'

// The layout is inline, so that it also works in the parts, which have no style sheet.
export const FONT_LIST = { display: 'flex', flexWrap: 'wrap', gap: 8, marginTop: 8 } as const
export const FONT_CHOICE = { flex: '1 1 140px', minWidth: 0, minHeight: 52 } as const
export const FONT_PREVIEW = {
  display: 'block',
  padding: '0 8px',
  overflow: 'hidden',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
  font: '400 26px/1.8 cursive',
} as const

/** A family's name as a CSS font family list. One with a digit or a sign in it needs quotes. */
export function familyList(family: string): string {
  return /[,"']|^[a-z -]+$/i.test(family) ? family : `"${family}"`
}

/** What a value keeps of the text in a name box. */
export function storedForm(text: string): string {
  try {
    const signature = createTypedSignature(text)
    return signature.kind === 'typed' ? signature.text : ''
  } catch {
    return text
  }
}
