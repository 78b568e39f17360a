// TrueType, OpenType, WOFF and collections are the same tables in different wrappers.
import { joinBytes, toBinary, toUtf8, viewOf } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { inflate } from 'paraph/png/internal'

/** A font's tables, by their tags. */
export type FontTables = Map<string, Uint8Array>

const PLAIN_TAGS = ['\0\x01\0\0', 'true', 'OTTO']
const MAX_TABLE_BYTES = 64_000_000
/** The sizes of a header and of each table's record after it. */
const PLAIN = { header: 12, record: 16 }
const WOFF = { header: 44, record: 20 }

const tagAt = (bytes: Uint8Array, at: number): string => toBinary(bytes.subarray(at, at + 4))

function plainTables(file: Uint8Array, start: number): [string, Uint8Array][] {
  const view = viewOf(file)
  return Array.from({ length: view.getUint16(start + 4) }, (_, index) => {
    const record = start + PLAIN.header + index * PLAIN.record
    const [at, length] = [view.getUint32(record + 8), view.getUint32(record + 12)]
    if (at + length > file.length) throw new Error('A table is cut short.')
    return [tagAt(file, record), file.subarray(at, at + length)]
  })
}

function packedTables(file: Uint8Array): [string, Uint8Array][] {
  const view = viewOf(file)
  let room = MAX_TABLE_BYTES
  return Array.from({ length: view.getUint16(12) }, (_, index) => {
    const record = WOFF.header + index * WOFF.record
    const [at, packedLength, length] = [4, 8, 12].map((offset) => view.getUint32(record + offset))
    room -= length
    if (room < 0) fail('too-large', 'The font unpacks to more than the limit of 64 MB.')
    const stored = file.subarray(at, at + packedLength)
    const table = packedLength < length ? inflate(stored, length) : stored
    if (table?.length !== length) throw new Error('A table is cut short.')
    return [tagAt(file, record), table]
  })
}

/** The tables of a font's file. A collection gives those of its first font. */
export function tablesOf(file: Uint8Array): FontTables {
  const tag = tagAt(file, 0)
  if (tag === 'wOF2') fail('unsupported', 'The font is a WOFF2 file. Give its .woff, .ttf or .otf file instead.')
  if (tag === 'wOFF') return new Map(packedTables(file))
  if (tag === 'ttcf') return new Map(plainTables(file, viewOf(file).getUint32(12)))
  if (PLAIN_TAGS.includes(tag)) return new Map(plainTables(file, 0))
  return fail('invalid', 'font must be the bytes of a TrueType, OpenType or WOFF file.')
}

/** Tables as a plain file, for the library to read. It needs no checksums or padding. */
export function fileOf(tables: FontTables): Uint8Array {
  const head = new Uint8Array(PLAIN.header + tables.size * PLAIN.record)
  const view = viewOf(head)
  const setTag = (tag: string, at: number): void => head.set(toUtf8(tag).subarray(0, 4), at)
  setTag(tables.has('glyf') ? 'true' : 'OTTO', 0)
  view.setUint16(4, tables.size)
  let at = head.length
  for (const [index, [tag, { length }]] of [...tables].entries()) {
    const record = PLAIN.header + index * PLAIN.record
    setTag(tag, record)
    view.setUint32(record + 8, at)
    view.setUint32(record + 12, length)
    at += length
  }
  return joinBytes([head, ...tables.values()])
}
