import { damaged, fail } from '../model/errors.js'

// "Envelope" in docs/internals/format.md.

/** No text starts with this byte in UTF-8, and autopen's magic is 0x53. */
export const MAGIC = 0xa5
/** Version 2 is written only for outlines, so that older releases go on opening everything else. */
export const VERSIONS = { plain: 1, outlines: 2 } as const
const HEADER_BYTES = 2
const CRC_BYTES = 4
/** zlib's, with its bits reversed. */
const CRC_POLYNOMIAL = 0xedb88320
/** Z85 adds up to this many zeros. */
const MAX_PADDING = 3

export function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & CRC_POLYNOMIAL)
  }
  return ~crc
}

/** Puts the magic and version before a body, and a CRC-32 of it all after. */
export function seal(version: number, body: number[]): Uint8Array {
  const crcAt = HEADER_BYTES + body.length
  const bytes = new Uint8Array(crcAt + CRC_BYTES)
  bytes.set([MAGIC, version])
  bytes.set(body, HEADER_BYTES)
  const crc = crc32(bytes.subarray(0, crcAt))
  bytes.set([crc >> 24, crc >> 16, crc >> 8, crc], crcAt)
  return bytes
}

/** Where the CRC is, if it is right. */
function findCrc(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset)
  for (let padding = 0; padding <= MAX_PADDING; padding++) {
    const end = bytes.length - padding
    const crcAt = end - CRC_BYTES
    if (crcAt <= HEADER_BYTES) break
    if (crc32(bytes.subarray(0, crcAt)) === view.getInt32(crcAt)) return crcAt
    if (bytes[end - 1] !== 0) break
  }
  return damaged()
}

/** Checks the envelope and returns what is in it. */
export function unseal(bytes: Uint8Array): { version: number; body: Uint8Array } {
  const crcAt = findCrc(bytes)
  const version = bytes[1]
  if (version > VERSIONS.outlines)
    fail('newer-version', `The signature has format version ${version}. Update Paraph to open it.`)
  if (version === 0) damaged()
  return { version, body: bytes.subarray(HEADER_BYTES, crcAt) }
}
