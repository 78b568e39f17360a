import type { PdfRef } from '@libpdf/core'
import { joinBytes, toBinary, viewOf } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import type { Matrix } from './area.js'
import type { Document } from './file/document.js'
import { spaceFor } from './paint.js'

interface Segment {
  marker: number
  data: Uint8Array
  whole: Uint8Array
}

const MARKER_START = 0xff
const MARKER_BYTES = 2
const LENGTH_BYTES = 2
/** Baseline, extended and progressive. */
const FRAMES = [0xc0, 0xc1, 0xc2]
const QUANTIZATION = 0xdb
const SCAN = 0xda
const END = 0xd9
const EXIF = 0xe1
const ADOBE = 0xee
/** A frame's precision, height, width and number of components. */
const FRAME_BYTES = 6
/** The least that a scan can spend is a bit for each block of 8 by 8 pixels. */
const MAX_PIXELS_PER_BYTE = 8 * 8 * 8
const COLOR_SPACES: Partial<Record<number, string>> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' }
const INVERTED_CMYK = [1, 0, 1, 0, 1, 0, 1, 0]

const EXIF_PREFIX = 'Exif\0\0'
const EXIF_ENTRY_BYTES = 12
const ORIENTATION_TAG = 0x112
/** For EXIF orientations 1 to 8: from an image's unit square to one that is upright, with y pointing down. */
const ORIENTATIONS: Matrix[] = [
  [1, 0, 0, -1, 0, 1],
  [-1, 0, 0, -1, 1, 1],
  [-1, 0, 0, 1, 1, 0],
  [1, 0, 0, 1, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, 1, 1, 0, 0, 0],
  [0, -1, 1, 0, 0, 1],
  [0, -1, -1, 0, 1, 1],
]

/** A view whose reads throw past the end of `bytes`. */

function refuseDamaged(): never {
  return fail('damaged', 'The JPEG picture is damaged or cut short.')
}

/** The segments up to the first scan's header, and all that follows it. */
function split(file: Uint8Array): { segments: Segment[]; scans: Uint8Array } {
  const segments: Segment[] = []
  let at = MARKER_BYTES
  while (segments.at(-1)?.marker !== SCAN) {
    // A marker may be padded with more of its first byte.
    while (file[at] === MARKER_START && file[at + 1] === MARKER_START) at++
    const dataAt = at + MARKER_BYTES + LENGTH_BYTES
    if (file[at] !== MARKER_START || dataAt > file.length) refuseDamaged()
    const end = at + MARKER_BYTES + viewOf(file).getUint16(at + MARKER_BYTES)
    segments.push({ marker: file[at + 1], data: file.subarray(dataAt, end), whole: file.subarray(at, end) })
    at = end
  }
  return { segments, scans: file.subarray(at) }
}

function orientationOf(segments: Segment[]): Matrix {
  const exif = segments.find(({ marker, data }) => marker === EXIF && toBinary(data).startsWith(EXIF_PREFIX))
  if (!exif) return ORIENTATIONS[0]
  const tiff = viewOf(exif.data.subarray(EXIF_PREFIX.length))
  try {
    const isLittleEndian = tiff.getUint8(0) === 'I'.charCodeAt(0)
    const read = (at: number): number => tiff.getUint16(at, isLittleEndian)
    const directory = tiff.getUint32(4, isLittleEndian)
    for (let index = 0; index < read(directory); index++) {
      const entry = directory + 2 + index * EXIF_ENTRY_BYTES
      if (read(entry) === ORIENTATION_TAG) return ORIENTATIONS[read(entry + 8) - 1] ?? ORIENTATIONS[0]
    }
  } catch {
    // EXIF data that is cut short does not spoil the picture.
  }
  return ORIENTATIONS[0]
}

/** Adds a JPEG, whose size has been checked, to a document without decoding it. A PDF viewer ignores its EXIF data. */
export function embedJpeg(document: Document, file: Uint8Array): { image: PdfRef; orientation: Matrix } {
  const { segments, scans } = split(file)
  const has = (wanted: number): boolean => segments.some(({ marker }) => marker === wanted)
  const frames = segments.filter(({ marker }) => FRAMES.includes(marker))
  if (frames.length !== 1 || frames[0].data.length < FRAME_BYTES || !has(QUANTIZATION)) refuseDamaged()
  const frame = viewOf(frames[0].data)
  const precision = frame.getUint8(0)
  const height = frame.getUint16(1)
  const width = frame.getUint16(3)
  const colorSpace = COLOR_SPACES[frame.getUint8(5)]
  if (precision !== 8 || !colorSpace) fail('unsupported', 'A PDF holds only 8-bit grey, RGB and CMYK JPEG pictures.')
  const scanBytes = scans.findIndex((byte, at) => byte === MARKER_START && scans[at + 1] === END)
  if (scanBytes * MAX_PIXELS_PER_BYTE < width * height) refuseDamaged()

  // EXIF data may say where a photo was taken.
  const kept = segments.filter(({ marker }) => marker !== EXIF).map(({ whole }) => whole)
  const image = document.addStream(joinBytes([file.subarray(0, MARKER_BYTES), ...kept, scans]), {
    Type: 'XObject',
    Subtype: 'Image',
    Filter: 'DCTDecode',
    Width: width,
    Height: height,
    BitsPerComponent: precision,
    ColorSpace: spaceFor(document, colorSpace),
    Decode: colorSpace === 'DeviceCMYK' && has(ADOBE) ? INVERTED_CMYK : undefined,
  })
  return { image, orientation: orientationOf(segments) }
}
