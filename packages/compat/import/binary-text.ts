import { fromBase64, fromZ85 } from 'paraph/core/codec/internal'

/** Stray text can decode to a blank or two, and that is no empty signature. */
const MIN_BYTES = 6
const SPACE = 0x20

/** Nor is a run of one letter or digit, which can decode to nothing but control characters. */
function isContent(bytes: Uint8Array | undefined): bytes is Uint8Array {
  return !!bytes && bytes.length >= MIN_BYTES && bytes.some((byte) => byte >= SPACE)
}

function fromHex(text: string): Uint8Array | undefined {
  const digits = text.replace(/^(\\+x|0x)/i, '')
  if (digits.length % 2 || /[^\da-f]/i.test(digits)) return undefined
  return new Uint8Array(digits.length / 2).map((_, at) => parseInt(digits.slice(2 * at, 2 * at + 2), 16))
}

/**
 * The bytes that a text may stand for, likeliest first. Where it has spaces and no `+`, a form has probably turned
 * the one into the other; checksums and file structure then decide between the readings.
 */
export function readingsOf(text: string): Uint8Array[] {
  const unbroken = text.replace(/[\r\n\t]/g, '').replace(/^ +/, '')
  const spellings = new Set([
    ...(unbroken.includes('+') ? [] : [unbroken.replaceAll(' ', '+')]),
    unbroken.replace(/\s/g, ''),
  ])
  return [...spellings].flatMap((spelling) => {
    // Paraph's and autopen's magic bytes fix how their Z85 starts.
    const z85 = /^[Rq]/.test(spelling) ? fromZ85(spelling) : undefined
    return [fromHex(spelling), z85, fromBase64(spelling.replace(/={1,4}$/, ''))].filter(isContent)
  })
}
