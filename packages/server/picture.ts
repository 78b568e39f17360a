import type { Image } from '@napi-rs/canvas'
import { SignatureError, type ImageSignature } from 'paraph/core'
import { checkRaster, fail, readDataUrl } from 'paraph/core/internal'
import type { CanvasLibrary } from './canvas.js'
import { plainSvg } from './plain-svg.js'

/** Decoders enlarge a GIF to hold its first frame, so the size in its header is not enough to go by. */
function checkFirstFrame(gif: Buffer): void {
  let at = 13 + (gif[10] & 0x80 ? 3 << ((gif[10] & 7) + 1) : 0)
  while (gif[at] === 0x21) {
    for (at += 2; gif[at];) at += gif[at] + 1
    at++
  }
  if (gif[at] !== 0x2c || at + 9 > gif.length) fail('damaged', 'The GIF has no frame.')
  const [left, top, width, height] = [1, 3, 5, 7].map((offset) => gif.readUInt16LE(at + offset))
  checkRaster(left + width, top + height)
}

/** Decodes an image whose header has been checked, to be drawn within `area` px. The library only ever gets bytes. */
export async function decodePicture(
  { loadImage }: CanvasLibrary,
  image: ImageSignature,
  area: { width: number; height: number },
): Promise<Image> {
  // Characters that a data URL holds unescaped stand for their UTF-8.
  let bytes = Buffer.from(readDataUrl(Buffer.from(image.dataUrl).toString('latin1')), 'latin1')
  if (image.type === 'image/gif') checkFirstFrame(bytes)
  if (image.type === 'image/svg+xml') {
    bytes = Buffer.from(
      plainSvg(bytes.toString(), image, Math.min(area.width / image.width, area.height / image.height)),
    )
  }
  try {
    return await loadImage(bytes)
  } catch (cause) {
    throw new SignatureError('damaged', `The ${image.type} image could not be decoded.`, { cause })
  }
}
