import { decode, type Signature } from 'paraph/core'
import { checkImageSize, crc32, openImage, toBase64, toBinary } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'

/** A PNG starts with eight fixed bytes. Each chunk is a length, a type, the data and a checksum. */
const PNG_HEADER_BYTES = 8
const FIELD_BYTES = 4

/** Whether bytes start as a PNG, JPEG, GIF or WebP does. */
export function isImage(bytes: Uint8Array): boolean {
  return /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s.test(toBinary(bytes.subarray(0, 12)))
}

/** A PNG's chunks have checksums, which tell a repaired text from a misread one. */
function checkChunks(png: Uint8Array): void {
  const view = new DataView(png.buffer, png.byteOffset, png.length)
  let at = PNG_HEADER_BYTES
  while (at + 3 * FIELD_BYTES <= png.length) {
    const typeAt = at + FIELD_BYTES
    const dataAt = typeAt + FIELD_BYTES
    const checksumAt = dataAt + view.getUint32(at)
    at = checksumAt + FIELD_BYTES
    if (at > png.length || crc32(png.subarray(typeAt, checksumAt)) !== view.getInt32(checksumAt)) break
    if (toBinary(png.subarray(typeAt, dataAt)) === 'IEND') return
  }
  fail('damaged', 'The PNG image is damaged or cut short.')
}

/** Opens an image file as a base64 data URL of the type that it really has. */
export function readImage(bytes: Uint8Array): Signature {
  checkImageSize((bytes.length * 4) / 3)
  if (bytes[0] === 0x89) checkChunks(bytes)
  const data = toBase64(bytes)
  return decode(`data:${openImage(`data:;base64,${data}`).type};base64,${data}`)
}
