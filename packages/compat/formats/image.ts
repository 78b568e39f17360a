import { decode, type Signature } from 'paraph/core'
import { checkImageSize, crc32, fail, openImage, toBase64, toBinary } from 'paraph/core/internal'

export function isImage(bytes: Uint8Array): boolean {
  return /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s.test(toBinary(bytes.subarray(0, 12)))
}

/** A PNG's chunks have checksums, which tell a repaired text from a misread one. */
function checkChunks(png: Uint8Array): void {
  const view = new DataView(png.buffer, png.byteOffset, png.length)
  for (let at = 8; at + 12 <= png.length;) {
    const end = at + 8 + view.getUint32(at)
    if (end + 4 > png.length || crc32(png.subarray(at + 4, end)) !== view.getInt32(end)) break
    if (toBinary(png.subarray(at + 4, at + 8)) === 'IEND') return
    at = end + 4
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
