import type { ReactElement } from 'react'
import { EXPIRY } from './styles.js'

const HALF_A_DAY_MS = 43_200_000

function timeIn(language: string | undefined, at: number): string {
  const isSoon = at - Date.now() < HALF_A_DAY_MS
  const style: Intl.DateTimeFormatOptions = { dateStyle: isSoon ? undefined : 'short', timeStyle: 'short' }
  try {
    return new Date(at).toLocaleString(language, style)
  } catch {
    // The page's `lang` is no language tag.
    return new Date(at).toLocaleString(undefined, style)
  }
}

/** When a code expires, in the language of the page around `root`. */
export function Expiry({ at, text, root }: { at: number; text: string; root: HTMLElement | null }): ReactElement {
  return (
    <span style={EXPIRY}>
      {text} <time dateTime={new Date(at).toISOString()}>{timeIn(root?.closest<HTMLElement>('[lang]')?.lang, at)}</time>
    </span>
  )
}
