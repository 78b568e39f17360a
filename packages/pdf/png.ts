import type { PDFDocument, PDFRef } from '@cantoo/pdf-lib'
import { SignatureError } from 'paraph/core'
import { crc32, toBinary } from 'paraph/core/codec/internal'
import { concat, viewOf } from './bytes.js'

interface Chunk {
  name: string
  data: Uint8Array
  whole: Uint8Array
}

const SIGNATURE_BYTES = 8
/** A chunk's length, name and checksum take this many bytes each. */
const WORD = 4
/** The rest may hold animation, a `source`, or compressed text that unpacks without bound. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']
const COLOR_TYPES: Partial<Record<number, { channels: number; depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
}
/** Each pass's first column and row, and its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]]
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
]
const LAST_FILTER = 4
/** A browser unpacks all that it is handed at once, to as much as a thousand times the size. */
const PIECE_BYTES = 16_384

function pixelChunksOf(file: Uint8Array): Chunk[] {
  const view = viewOf(file)
  const chunks: Chunk[] = []
  let at = SIGNATURE_BYTES
  while (chunks.at(-1)?.name !== 'IEND') {
    const dataAt = at + 2 * WORD
    const checksumAt = dataAt + view.getUint32(at)
    const name = toBinary(file.subarray(at + WORD, dataAt))
    const end = checksumAt + WORD
    if (PIXEL_CHUNKS.includes(name)) {
      if (crc32(file.subarray(at + WORD, checksumAt)) !== view.getInt32(checksumAt)) throw new Error(`Bad ${name}.`)
      chunks.push({ name, data: file.subarray(dataAt, checksumAt), whole: file.subarray(at, end) })
    }
    at = end
  }
  // Only the first header's size has been held to the limits.
  if (chunks.filter(({ name }) => name === 'IHDR').length !== 1) throw new Error('Not one header.')
  return chunks
}

/** The length of each row of unpacked data, with the byte that names its filter. */
function rowLengthsOf(header: Uint8Array): number[] {
  const width = viewOf(header).getUint32(0)
  const height = viewOf(header).getUint32(WORD)
  const [depth, colorType, , , interlace] = header.subarray(2 * WORD)
  const format = COLOR_TYPES[colorType]
  if (!format?.depths.includes(depth) || interlace > 1) throw new Error('Unknown pixel format.')
  return (interlace ? INTERLACED_PASSES : ONE_PASS).flatMap(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across)
    const rows = Math.ceil((height - top) / down)
    if (columns <= 0 || rows <= 0) return []
    return new Array<number>(rows).fill(1 + Math.ceil((columns * format.channels * depth) / 8))
  })
}

function unpack(packed: Uint8Array<ArrayBuffer>): ReadableStream<Uint8Array> {
  let at = 0
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at < packed.length) controller.enqueue(packed.subarray(at, at + PIECE_BYTES))
      else controller.close()
      at += PIECE_BYTES
    },
  })
  return pieces.pipeThrough(new DecompressionStream('deflate'))
}

/** The library draws short data as black and unpacks long data without limit, so it is measured first. */
async function checkPixels(chunks: Chunk[]): Promise<void> {
  const rowLengths = rowLengthsOf(chunks[0].data)
  const packed = concat(chunks.filter(({ name }) => name === 'IDAT').map(({ data }) => data))
  const reader = unpack(packed).getReader()
  let row = 0
  // Where the next row starts, from the start of the piece in hand.
  let rowAt = 0
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    while (rowAt < piece.value.length) {
      if (row === rowLengths.length || piece.value[rowAt] > LAST_FILTER) {
        await reader.cancel()
        throw new Error(`Bad row ${row}.`)
      }
      rowAt += rowLengths[row]
      row++
    }
    rowAt -= piece.value.length
  }
  if (row < rowLengths.length || rowAt) throw new Error('Too few pixels.')
}

/** Adds a PNG, whose size has been checked, to a document as an image. */
export async function embedPng(document: PDFDocument, file: Uint8Array): Promise<PDFRef> {
  try {
    const chunks = pixelChunksOf(file)
    await checkPixels(chunks)
    const bare = concat([file.subarray(0, SIGNATURE_BYTES), ...chunks.map(({ whole }) => whole)])
    const image = await document.embedPng(bare)
    return image.ref
  } catch (cause) {
    throw new SignatureError('damaged', 'The PNG picture is damaged or cut short.', { cause })
  }
}
