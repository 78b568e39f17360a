import type { TypedSignature } from 'paraph/core'
import { TEXT_SIZE } from 'paraph/core/ink/internal'
import { DEFAULT_FONT } from 'paraph/core/render/internal'

const cssFontOf = ({ font = DEFAULT_FONT }: TypedSignature): string => `${TEXT_SIZE}px ${font}`

/** Whether the page has nothing more to fetch for a name's letters. */
export function isFontReady(name: TypedSignature, { fonts }: Document): boolean {
  try {
    return fonts.check(cssFontOf(name), name.text)
  } catch {
    // A font list that does not parse has nothing to wait for.
    return true
  }
}

/** Fetches the page's fonts for a name, and says how many there are. */
export async function loadFonts(name: TypedSignature, { fonts }: Document): Promise<number> {
  try {
    return (await fonts.load(cssFontOf(name), name.text)).length
  } catch {
    // A font that fails to load leaves its fallback, which is then what the signer sees.
    return 0
  }
}
