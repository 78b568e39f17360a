import { joinBytes } from '../codec/bytes.js'
import { crc32 } from '../codec/envelope.js'
import { fromBinary } from '../codec/text.js'

/** Pixels, row by row: four bytes each, or one each that is a place in a `palette` of four bytes a colour. */
export interface Bitmap {
  width: number
  height: number
  pixels: Uint8ClampedArray
  palette?: Uint8ClampedArray
}

/** Compresses in the zlib format. */
export type Deflate = (bytes: Uint8Array<ArrayBuffer>) => Uint8Array | Promise<Uint8Array>

const SIGNATURE = '\x89PNG\r\n\x1a\n'
const BIT_DEPTH = 8
const INDEXED_COLOR = 3
const TRUECOLOR_WITH_ALPHA = 6

const bigEndian = (number: number): number[] => [24, 16, 8, 0].map((shift) => (number >>> shift) & 0xff)

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const named = joinBytes([fromBinary(name), data])
  return joinBytes([bigEndian(data.length), named, bigEndian(crc32(named))])
}

function paletteChunks(palette: Uint8ClampedArray): Uint8Array[] {
  const alphas = palette.filter((_, at) => at % 4 === 3)
  const colors = chunk(
    'PLTE',
    palette.filter((_, at) => at % 4 !== 3),
  )
  return alphas.every((alpha) => alpha === 255) ? [colors] : [colors, chunk('tRNS', alphas)]
}

export async function writePng(
  { width, height, pixels, palette }: Bitmap,
  deflate: Deflate,
): Promise<Uint8Array<ArrayBuffer>> {
  const rowBytes = pixels.length / height
  // Each row starts with its filter. Most of a signature is blank, which compresses best with none.
  const rows = new Uint8Array(pixels.length + height)
  for (let row = 0; row < height; row++)
    rows.set(pixels.subarray(row * rowBytes, (row + 1) * rowBytes), row * (rowBytes + 1) + 1)
  const colorType = palette ? INDEXED_COLOR : TRUECOLOR_WITH_ALPHA
  return joinBytes([
    fromBinary(SIGNATURE),
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), BIT_DEPTH, colorType, 0, 0, 0]),
    ...(palette ? paletteChunks(palette) : []),
    chunk('IDAT', await deflate(rows)),
    chunk('IEND', []),
  ])
}
