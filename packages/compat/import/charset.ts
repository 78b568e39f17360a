import { fail } from 'paraph/core/internal'

/** The text in a file: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
export function textOf(bytes: Uint8Array): string {
  // Every format starts with an ASCII character, so without a mark the zeros give the width away.
  const shape = Array.from(bytes.subarray(0, 4), (byte) =>
    byte === 0xff ? 'F' : byte === 0xfe ? 'E' : byte ? 'x' : '0',
  ).join('')
  const isWide = /^(FE00|x000|00EF|000x)/.test(shape) && bytes.length % 4 === 0
  const charset = /^(FE|x0)/.test(shape) ? 'utf-16le' : /^(EF|0x)/.test(shape) ? 'utf-16be' : 'utf-8'
  try {
    if (!isWide) return new TextDecoder(charset, { fatal: true }).decode(bytes)
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    return Array.from({ length: bytes.length / 4 }, (_, at) =>
      String.fromCodePoint(view.getUint32(4 * at, shape[0] !== '0')),
    ).join('')
  } catch {
    const isPacked = /^(31,139|80,75)/.test(bytes.subarray(0, 2).join())
    return fail(
      'unrecognized',
      isPacked
        ? 'This is a gzip or zip file. Unpack it first.'
        : 'These bytes are no known signature or image, nor Unicode text.',
    )
  }
}
