import { damaged, fail } from '../model/errors.js'

/** No text starts with this byte in UTF-8, and autopen's magic is 0x53. */
export const MAGIC = 0xa5
const VERSION = 1

export function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320)
  }
  return ~crc
}

/** Puts the magic and version before a body, and a CRC-32 of it all after. */
export function seal(body: number[]): Uint8Array {
  const bytes = new Uint8Array([MAGIC, VERSION].concat(body, 0, 0, 0, 0))
  const crc = crc32(bytes.subarray(0, -4))
  bytes.set([crc >> 24, crc >> 16, crc >> 8, crc], bytes.length - 4)
  return bytes
}

/** Checks the envelope and returns the body. */
export function unseal(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset)
  // Z85 pads with up to three zeros.
  for (let end = bytes.length - 4; end > 2 && end > bytes.length - 8; end--) {
    if (crc32(bytes.subarray(0, end)) === view.getInt32(end)) {
      if (bytes[1] > VERSION)
        fail('newer-version', `The signature has format version ${bytes[1]}. Update Paraph to open it.`)
      return bytes[1] ? bytes.subarray(2, end) : damaged()
    }
    if (bytes[end + 3]) break
  }
  return damaged()
}
