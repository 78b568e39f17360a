import { fromBase64, fromZ85, toBase64, toZ85, urlSafe, Z85 } from 'paraph/core/codec/internal'
import { MAGIC } from './constants.js'
import { envelopeSize } from './envelope.js'
import { unreadable } from './errors.js'

function checkCharacters(name: string, text: string, isAllowed: (character: string) => boolean): void {
  const at = text.split('').findIndex((character) => !isAllowed(character))
  if (at >= 0)
    unreadable('INVALID_ENCODING', `Invalid ${name} string: unexpected character '${text[at]}' at position ${at}`, at)
}

/** Z85, padded with zeros to a multiple of four bytes. */
export function z85Encode(bytes: Uint8Array): string {
  return toZ85(bytes)
}

/** Reads the Z85 of an autopen envelope, whose header says how much of it is padding. */
export function z85Decode(text: string): Uint8Array {
  if (text.length % 5)
    unreadable('INVALID_ENCODING', `Invalid Z85 string: length ${text.length} is not a multiple of 5`)
  checkCharacters('Z85', text, (character) => Z85.includes(character))
  const bytes = fromZ85(text) ?? unreadable('INVALID_ENCODING', 'Invalid Z85 string: a group is out of range')
  if (!text) return bytes
  if (bytes[0] !== MAGIC) unreadable('INVALID_MAGIC', 'Invalid Z85 string: wrong magic byte (expected 0x53)')
  if (envelopeSize(bytes) > bytes.length) unreadable('TRUNCATED_DATA', 'Invalid Z85 string: the data is truncated')
  return bytes.subarray(0, envelopeSize(bytes))
}

/** Base64 with `=` padding, in either alphabet. */
export function base64Encode(bytes: Uint8Array, isUrlSafe = false): string {
  return isUrlSafe ? urlSafe(toBase64(bytes)) : toBase64(bytes)
}

/** Reads either alphabet, padded or not. */
export function base64Decode(text: string): Uint8Array {
  const bare = text.replace(/={1,8}$/, '')
  if (bare.length % 4 === 1)
    unreadable('INVALID_ENCODING', `Invalid base64 string: length ${bare.length} after padding removal is 1 mod 4`)
  checkCharacters('base64', bare, (character) => /[\w+/-]/.test(character))
  return fromBase64(bare)!
}
