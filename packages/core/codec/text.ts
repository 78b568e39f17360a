export const Z85 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#'

/** Bytes as a string of one character each. */
export function toBinary(bytes: Uint8Array | Uint16Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += 4096)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 4096))
  return text
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(toBinary(bytes))
}

/** Swaps in the URL-safe alphabet. */
export function urlSafe(base64: string): string {
  return base64.replace(/\+/g, '-').replace(/\//g, '_')
}

/** Reads either alphabet, padded or not. Gives `undefined` for other text. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text.replace(/-/g, '+').replace(/_/g, '/'))
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
  } catch {
    return undefined
  }
}

/** Pads with zeros to a multiple of four bytes. */
export function toZ85(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at += 4) {
    const word = [0, 1, 2, 3].reduce((sum, offset) => sum * 256 + (bytes[at + offset] ?? 0), 0)
    for (let place = 52200625; place >= 1; place /= 85) text += Z85[Math.floor(word / place) % 85]
  }
  return text
}

/** Gives `undefined` for text that is not Z85. */
export function fromZ85(text: string): Uint8Array | undefined {
  if (text.length % 5) return
  const view = new DataView(new ArrayBuffer((text.length / 5) * 4))
  for (let group = 0; group < text.length / 5; group++) {
    let word = 0
    for (const character of text.substring(group * 5, group * 5 + 5)) {
      const digit = Z85.indexOf(character)
      word = word * 85 + digit
      if (digit < 0 || word >= 2 ** 32) return
    }
    view.setUint32(group * 4, word)
  }
  return new Uint8Array(view.buffer)
}
