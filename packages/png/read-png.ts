import { SignatureError } from 'paraph/core'
import { crc32, joinBytes, toBinary, viewOf } from 'paraph/core/codec/internal'
import { inflate } from './inflate.js'

/** Some of a picture's pixels, as rows of their own. A picture that is not interlaced has one pass. */
export interface Pass {
  left: number
  top: number
  across: number
  down: number
  columns: number
  /** Each starts with the byte that names its filter. */
  rows: Uint8Array[]
}

/** A PNG that is whole, unpacked but still filtered. */
export interface PngData {
  width: number
  height: number
  depth: number
  channels: number
  palette: Uint8Array | undefined
  transparency: Uint8Array | undefined
  passes: Pass[]
}

const SIGNATURE_BYTES = 8
/** A chunk's length, name and checksum take this many bytes each. */
const WORD = 4
/** The rest may hold animation, a `source`, or compressed text. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']
const INDEXED = 3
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

function chunksOf(file: Uint8Array): Record<string, Uint8Array[]> {
  const view = viewOf(file)
  const chunks = Object.fromEntries(PIXEL_CHUNKS.map((name): [string, Uint8Array[]] => [name, []]))
  for (let at = SIGNATURE_BYTES; !chunks.IEND.length;) {
    const dataAt = at + 2 * WORD
    const checksumAt = dataAt + view.getUint32(at)
    const name = toBinary(file.subarray(at + WORD, dataAt))
    if (PIXEL_CHUNKS.includes(name)) {
      if (crc32(file.subarray(at + WORD, checksumAt)) !== view.getInt32(checksumAt)) throw new Error(`Bad ${name}.`)
      chunks[name].push(file.subarray(dataAt, checksumAt))
    }
    at = checksumAt + WORD
  }
  // Only the first header's size has been held to the limits.
  if (chunks.IHDR.length !== 1) throw new Error('Not one header.')
  return chunks
}

function read(file: Uint8Array): PngData {
  const { IHDR, PLTE, tRNS, IDAT } = chunksOf(file)
  const [width, height] = [viewOf(IHDR[0]).getUint32(0), viewOf(IHDR[0]).getUint32(WORD)]
  const [depth, colorType, , , interlace] = IHDR[0].subarray(2 * WORD)
  const { channels = 0, depths = [] } = COLOR_TYPES[colorType] ?? {}
  const palette = colorType === INDEXED ? PLTE[0] : undefined
  if (!depths.includes(depth) || interlace > 1 || (colorType === INDEXED && !palette)) throw new Error('Bad format.')

  const layouts = (interlace ? INTERLACED_PASSES : ONE_PASS).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across)
    const count = columns > 0 ? Math.max(0, Math.ceil((height - top) / down)) : 0
    return { left, top, across, down, columns, count, rowBytes: 1 + Math.ceil((columns * channels * depth) / 8) }
  })
  const size = layouts.reduce((sum, { count, rowBytes }) => sum + count * rowBytes, 0)
  const data = inflate(joinBytes(IDAT), size)
  if (data?.length !== size) throw new Error('Too few pixels, or too many.')
  let at = 0
  const passes = layouts.map(({ count, rowBytes, ...layout }) => {
    const rows = Array.from({ length: count }, (_, row) =>
      data.subarray(at + row * rowBytes, at + (row + 1) * rowBytes),
    )
    at += count * rowBytes
    if (rows.some(([filter]) => filter > LAST_FILTER)) throw new Error('Bad filter.')
    return { ...layout, rows }
  })
  return { width, height, depth, channels, palette, transparency: tRNS[0], passes }
}

/** Opens a PNG whose size has been checked. The decoders of browsers and canvases let some damage pass. */
export function readPng(file: Uint8Array): PngData {
  try {
    return read(file)
  } catch (cause) {
    throw new SignatureError('damaged', 'The PNG picture is damaged or cut short.', { cause })
  }
}
