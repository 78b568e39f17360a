import { numberAt, readHeader, toBinary } from 'paraph/core/codec/internal'

/** Why a file gave no picture. */
export type Refusal = 'badPhoto' | 'photoTooLarge'

// The text `photoTooLarge` states both limits, in every language.
const MAX_BYTES = 50 * 2 ** 20
const MAX_PIXELS = 65_000_000
/** Most headers are within the first length. A phone's JPEG may have a depth map or a preview before its size. */
const HEADER_LENGTHS = [2 ** 16, 2 ** 21]

/** HEIC and AVIF state a size for each tile and one for the whole, which is the greatest. */
function pixelsInBoxes(start: string): number {
  const sizes = [...start.matchAll(/ispe\0{4}/g)].map(
    ({ index }) => numberAt(start, index + 8, 4) * numberAt(start, index + 12, 4),
  )
  return Math.max(0, ...sizes)
}

/** How many pixels a file says that it has, or 0 when it does not say. */
async function statedPixels(file: Blob): Promise<number> {
  for (const length of HEADER_LENGTHS) {
    const start = toBinary(new Uint8Array(await file.slice(0, length).arrayBuffer()))
    if (start.startsWith('ftyp', 4)) return pixelsInBoxes(start)
    // A bitmap's height is negative when its rows run downward.
    if (start.startsWith('BM')) return Math.abs(numberAt(start, 18, 4, true) * (numberAt(start, 22, 4, true) | 0))
    const header = readHeader(start)
    if (!header) return 0
    const [, width, height] = header
    if (width && height) return width * height
  }
  return 0
}

/** Decodes a file off the main thread, upright as its EXIF data says. No URL is made, so no policy can block it. */
export async function openPhoto(file: Blob): Promise<ImageBitmap | Refusal> {
  try {
    if (file.size > MAX_BYTES || (await statedPixels(file)) > MAX_PIXELS) return 'photoTooLarge'
    const photo = await createImageBitmap(file)
    if (photo.width * photo.height <= MAX_PIXELS) return photo
    photo.close()
    return 'photoTooLarge'
  } catch {
    return 'badPhoto'
  }
}
