export const Z85 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#'

/** A call takes only so many arguments. */
const CHUNK_BYTES = 4096
/** Z85 writes each four bytes as five digits. */
const GROUP_BYTES = 4
const GROUP_DIGITS = 5
const BASE = 85

/** Bytes as a string of one character each. */
export function toBinary(bytes: Uint8Array | Uint16Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK_BYTES))
  return text
}

/** The bytes of a string of one character each. */
export function fromBinary(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(toBinary(bytes))
}

/** Swaps in the URL-safe alphabet. */
export function urlSafe(base64: string): string {
  return base64.replace(/\+/g, '-').replace(/\//g, '_')
}

/** With no padding, as a form value has it. */
export function toBase64Url(bytes: Uint8Array): string {
  return urlSafe(toBase64(bytes)).replace(/=/g, '')
}

/** Reads either alphabet, padded or not. Gives `undefined` for other text. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    return fromBinary(atob(text.replace(/-/g, '+').replace(/_/g, '/')))
  } catch {
    return undefined
  }
}

/** Pads with zeros to a multiple of four bytes. */
export function toZ85(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += GROUP_BYTES) {
    const word = [0, 1, 2, 3].reduce((sum, offset) => sum * 256 + (bytes[at + offset] ?? 0), 0)
    for (let place = BASE ** (GROUP_DIGITS - 1); place >= 1; place /= BASE) text += Z85[Math.floor(word / place) % BASE]
  }
  return text
}

/** Gives `undefined` for text that is not Z85. */
export function fromZ85(text: string): Uint8Array | undefined {
  const groups = text.length / GROUP_DIGITS
  if (!Number.isInteger(groups)) return
  const view = new DataView(new ArrayBuffer(groups * GROUP_BYTES))
  for (let group = 0; group < groups; group++) {
    let word = 0
    for (const character of text.substring(group * GROUP_DIGITS, (group + 1) * GROUP_DIGITS)) {
      const digit = Z85.indexOf(character)
      word = word * BASE + digit
      if (digit < 0 || word >= 2 ** 32) return
    }
    view.setUint32(group * GROUP_BYTES, word)
  }
  return new Uint8Array(view.buffer)
}
