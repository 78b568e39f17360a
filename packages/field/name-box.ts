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

/** Whether an edit takes more than one character out of a name, as typing over it does. */
export function replacesText(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length)
  let start = 0
  while (start < shorter && before[start] === after[start]) start++
  let end = 0
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++
  return before.length - start - end > 1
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
