import { arithmeticCoder } from './arithmetic.js'
import { MAGIC, VERSION, type Stroke } from './constants.js'
import { fromDeltas, toCommands } from './deltas.js'
import { badArgument, unreadable } from './errors.js'

/** The magic byte, the version and the payload's length come first, and a checksum last. */
const HEADER_BYTES = 4
const MIN_BYTES = HEADER_BYTES + 1
/** The payload starts with its length once decompressed. */
const COMPRESSED_AT = HEADER_BYTES + 2
/** With its ninth bit, which clears the one shifted out. */
const POLYNOMIAL = 0x107

const hex = (byte: number): string => `0x${byte.toString(16).padStart(2, '0')}`

/** CRC-8 with polynomial 0x07. */
export function computeCRC8(bytes: Uint8Array, start = 0, length: number = bytes.length - start): number {
  let crc = 0
  for (const byte of bytes.subarray(start, start + length)) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = crc & 0x80 ? (crc << 1) ^ POLYNOMIAL : crc << 1
  }
  return crc
}

function lengthAt(bytes: Uint8Array, at: number): number {
  return bytes[at] * 256 + bytes[at + 1]
}

function twoBytes(length: number): number[] {
  if (length > 0xffff) badArgument('strokes', `Signature too large: ${length} bytes (maximum 65535)`)
  return [length >> 8, length & 255]
}

/** The size that an envelope's header gives for the whole of it. */
export const envelopeSize = (bytes: Uint8Array): number => MIN_BYTES + lengthAt(bytes, 2)

export function writeEnvelope(strokes: readonly Stroke[]): Uint8Array {
  const deltas = Uint8Array.from(toCommands(strokes).commands.flat())
  const payload = [...twoBytes(deltas.length), ...arithmeticCoder.encode(deltas)]
  const bytes = Uint8Array.from([MAGIC, VERSION, ...twoBytes(payload.length), ...payload, 0])
  bytes[bytes.length - 1] = computeCRC8(bytes, 0, bytes.length - 1)
  return bytes
}

export function readEnvelope(bytes: Uint8Array): Stroke[] {
  if (bytes.length < MIN_BYTES) {
    unreadable('TRUNCATED_DATA', `Data too short: ${bytes.length} bytes (minimum ${MIN_BYTES})`, bytes.length)
  }
  if (bytes[0] !== MAGIC) unreadable('INVALID_MAGIC', `Invalid magic byte: ${hex(bytes[0])} (expected 0x53)`, 0)
  if (bytes[1] !== VERSION) unreadable('INVALID_VERSION', `Unsupported version: ${bytes[1]}`, 1)
  const end = envelopeSize(bytes) - 1
  if (end >= bytes.length)
    unreadable('TRUNCATED_DATA', `Truncated data: expected ${end + 1} bytes, got ${bytes.length}`, bytes.length)
  const crc = computeCRC8(bytes, 0, end)
  if (crc !== bytes[end]) unreadable('CRC_MISMATCH', `CRC mismatch: expected ${hex(bytes[end])}, got ${hex(crc)}`, end)
  if (end < COMPRESSED_AT) unreadable('TRUNCATED_DATA', 'V1 payload too short')
  return fromDeltas(arithmeticCoder.decode(bytes.subarray(COMPRESSED_AT, end), lengthAt(bytes, HEADER_BYTES)))
}
