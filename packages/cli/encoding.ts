/** The kind of UTF-16 that a file starts in, if it does. Excel's "Unicode Text" and PowerShell write it. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
}

const UTF_8 = new TextDecoder('utf-8', { fatal: true })
const WINDOWS = new TextDecoder('windows-1252')

/** A cell's text. What is not UTF-8 is taken for what Excel writes in Western Europe and the Americas. */
export function textOf(bytes: Uint8Array | undefined): string {
  try {
    return UTF_8.decode(bytes).trim()
  } catch {
    // As a stream, or some versions of Node take it for Latin-1.
    return WINDOWS.decode(bytes, { stream: true }).trim()
  }
}
