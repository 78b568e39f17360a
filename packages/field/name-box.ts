import { createTypedSignature } from 'paraph/core'

// The layout is inline, so that it also works in the parts, which have no style sheet.
export const FONT_LIST = { display: 'flex', flexWrap: 'wrap', flex: '2 1 260px', gap: 6 } as const
export const FONT_CHOICE = { flex: '1 1 84px', minWidth: 0, minHeight: 44, padding: '2px 6px' } as const

/** How a name is shown in a hand. A long one gets smaller and takes more lines, and is never cut short. */
export function previewStyle(name: string, fontFamily: string): Record<string, string> {
  const longestWord = Math.max(...name.split(' ').map(({ length }) => length))
  const size = Math.round(Math.max(12, Math.min(24, 240 / name.length, 160 / longestWord)))
  return { display: 'block', overflowWrap: 'anywhere', fontFamily, fontSize: `${size}px`, lineHeight: '1.1' }
}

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
