// What has to be known of a file's tables of objects before the library reads them.
import { fromBinary, toBinary } from 'paraph/core/codec/internal'

/** What a file's tables say of it. */
export interface Tables {
  /** The file from its `origin` on, with every pointer to a table exact. */
  bytes: Uint8Array
  /** Where positions are counted from. A mail or a print job may have put something before the header. */
  origin: number
  /** The position of the newest table, or 0 if there is none. */
  newest: number
  /** No object has had this number, or a higher one. */
  nextNumber: number
  /** In all the tables together, whatever size they state. */
  entryCount: number
  isEncrypted: boolean
}

/** A trailer fits in this. */
const TRAILER_BYTES = 4096
/** How far before where it is said to be a table is looked for. */
const NEAR_BYTES = 16
const ENTRY_BYTES = 20

const ENCRYPTED = /\/Encrypt\s*(\d|<<)/
const TABLE = /(?<!start)xref\s|(?<!\d)\d+\s+\d+\s+obj/g

export const textAt = (bytes: Uint8Array, from: number, length: number): string =>
  toBinary(bytes.subarray(from, from + length))

/** Each position of a word, from `from` on. */
export function* positionsOf(bytes: Uint8Array, word: string, from = 0): Generator<number, undefined> {
  const codes = fromBinary(word)
  for (let at = bytes.indexOf(codes[0], from); at >= 0; at = bytes.indexOf(codes[0], at + 1)) {
    if (codes.every((code, index) => bytes[at + index] === code)) yield at
  }
}

/** The end of a file, less any padding, and where that begins. */
export function tailOf(bytes: Uint8Array): { at: number; text: string } {
  let end = bytes.length
  while (end && bytes[end - 1] <= 0x20) end--
  const at = Math.max(0, end - 16 * TRAILER_BYTES)
  return { at, text: textAt(bytes, at, end - at) }
}

/** A number in the file that says where a table is. */
interface Pointer {
  at: number
  digits: string
}

function pointerIn(text: string, at: number, pattern: RegExp): Pointer | undefined {
  const match = [...text.matchAll(pattern)].at(-1)
  return match && { at: at + match.index + match[0].length - match[1].length, digits: match[1] }
}

/** Where the table that is said to be at `stated` begins: after any space and comments, or just beside that. */
function findTable(bytes: Uint8Array, stated: number): number | undefined {
  const from = Math.max(0, stated - 2 * NEAR_BYTES)
  const text = textAt(bytes, from, TRAILER_BYTES)
  const start = stated + /^(?:\s|%[^\r\n]*)*/.exec(text.slice(stated - from))![0].length
  return [...text.matchAll(TABLE)]
    .map(({ index }) => from + index)
    .find((at) => at >= stated - NEAR_BYTES && at <= start + NEAR_BYTES)
}

interface Section extends Pick<Tables, 'nextNumber' | 'entryCount'> {
  trailer: string
  trailerAt: number
}

function readSection(bytes: Uint8Array, at: number): Section | undefined {
  const ownNumber = parseInt(textAt(bytes, at, ENTRY_BYTES))
  const trailerAt = Number.isNaN(ownNumber) ? (positionsOf(bytes, 'trailer', at).next().value ?? at) : at
  const [trailer] = textAt(bytes, trailerAt, 16 * TRAILER_BYTES).split(/startxref|stream/, 1)
  const size = Number(/\/Size\s+(\d+)/.exec(trailer)?.[1] ?? 0)
  if (trailerAt > at) return { trailer, trailerAt, nextNumber: size, entryCount: (trailerAt - at) / ENTRY_BYTES }
  if (!/\/W\s*\[/.test(trailer)) return undefined
  const ranges = /\/Index\s*\[([\d\s]*)/.exec(trailer)?.[1].match(/\d+/g) ?? [0, size]
  const entryCount = ranges.map(Number).reduce((sum, count, index) => sum + (index % 2) * count, 0)
  // A table that is a stream is an object too, which some leave out of their size.
  return { trailer, trailerAt, nextNumber: Math.max(size, ownNumber + 1 || 0), entryCount }
}

/**
 * node-signpdf points just beside its table, and others at a comment before theirs. Viewers forgive that, and the
 * library would take the file for damaged. It stops early once the tables have more than `mostEntries`.
 */
export function readTables(file: Uint8Array, headerAt: number, mostEntries: number): Tables {
  const tail = tailOf(file)
  let pointer = pointerIn(tail.text, tail.at, /startxref\s+(\d+)/g)
  const stated = Number(pointer?.digits ?? 0)
  const origin = findTable(file, stated + headerAt) === stated + headerAt ? headerAt : 0
  const original = file.subarray(origin)
  const isEncrypted = ENCRYPTED.test(tail.text)
  const tables: Tables = { bytes: original, origin, newest: 0, nextNumber: 0, entryCount: 0, isEncrypted }
  if (pointer) pointer.at -= origin

  // Tables may point to each other in a circle.
  const seen = new Set<number>()
  while (pointer && tables.entryCount <= mostEntries) {
    const at = findTable(original, Number(pointer.digits))
    if (at === undefined || seen.has(at) || !Number(pointer.digits)) break
    seen.add(at)
    const section = readSection(original, at)
    if (!section) break
    const exact = `${at}`.padStart(pointer.digits.length, '0')
    if (exact !== pointer.digits && exact.length === pointer.digits.length) {
      if (tables.bytes === original) tables.bytes = new Uint8Array(original)
      tables.bytes.set(fromBinary(exact), pointer.at)
    }
    const { trailerAt, trailer, nextNumber, entryCount } = section
    tables.newest ||= at
    tables.nextNumber = Math.max(tables.nextNumber, nextNumber)
    tables.entryCount += entryCount
    tables.isEncrypted ||= ENCRYPTED.test(trailer)
    pointer = pointerIn(trailer, trailerAt, /\/Prev\s+(\d+)/g)
  }
  return tables
}

/** A copy of a file that has no pointer to its table, so that the library finds its objects by searching. */
export function withoutPointer(original: Uint8Array): Uint8Array {
  const { at, text } = tailOf(original)
  const bytes = new Uint8Array(original)
  bytes.set(fromBinary(text.replaceAll('startxref', '%        ')), at)
  return bytes
}
