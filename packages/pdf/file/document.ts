import { PDF, PdfDict, PdfRef, PdfStream, PdfString } from '@libpdf/core'
import { SignatureError } from 'paraph/core'
import { toBinary } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { countValues, createBudget } from './budget.js'
import { positionsOf, readTables, tailOf, withoutPointer, type Tables } from './cross-references.js'
import { objectsOf, toObject, type Objects } from './objects.js'
import { acceptPasswords } from './passwords.js'
import { limitUnpacking } from './unpacking.js'
import { acceptWideTables } from './wide-tables.js'
import { write } from './write.js'

/** An open PDF. */
export interface Document extends Objects {
  pdf: PDF
  catalog: PdfDict
  pages: PdfDict[]
  /** The standards that the file says it keeps to. A PDF/A has its part's number. */
  claims: { archive: number | undefined; isAccessible: boolean; isOpaque: boolean }
  /** The file with the changes appended. One whose table of objects is damaged is written anew. */
  save(): Uint8Array<ArrayBuffer>
}

const MAX_FILE_BYTES = 200_000_000
const MAX_OBJECTS = 1_000_000
/** Searching for an object takes twenty times as long as reading where it is. */
const MAX_OBJECTS_TO_FIND = 100_000
/** How far into a file viewers look for its header. */
const HEADER_BYTES = 1024

/** The refusal of a file that cannot be read. */
export function damagedPdf(cause?: unknown): SignatureError {
  return new SignatureError('damaged', 'The PDF is damaged or cut short.', { cause })
}

export function bytesOf(file: Uint8Array | ArrayBuffer, what: string): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
  // `instanceof` fails for a buffer from another realm, as in Jest.
  if (Object.prototype.toString.call(file) === '[object ArrayBuffer]') return new Uint8Array(file)
  return fail('invalid', `Give ${what} as a Uint8Array or an ArrayBuffer.`)
}

/** Gives the position of the header. */
function checkFile(bytes: Uint8Array): number {
  if (bytes.length > MAX_FILE_BYTES) fail('too-large', 'The PDF is past the limit of 200 MB.')
  const headerAt = toBinary(bytes.subarray(0, HEADER_BYTES)).indexOf('%PDF-')
  if (headerAt < 0) fail('unrecognized', 'The file is not a PDF.')
  // The library would open what is left of a file that was cut short.
  const { text } = tailOf(bytes)
  const end = text.lastIndexOf('%%EOF')
  if (end < 0 || text.includes(' obj', end)) throw damagedPdf()
  return headerAt
}

let mended: Promise<void> | undefined

/** The library is bundled, so this touches no copy of it that an app has. */
async function mendLibrary(): Promise<void> {
  limitUnpacking()
  countValues()
  acceptWideTables()
  await acceptPasswords()
}

async function load(bytes: Uint8Array, password: string | undefined): Promise<PDF> {
  const { spend, check } = createBudget()
  const pdf = await spend(() => PDF.load(bytes, { credentials: password })).finally(check)
  const { registry } = pdf.context
  const resolve = registry.resolve.bind(registry)
  registry.resolve = (ref) => {
    const object = spend(() => resolve(ref))
    check()
    return object
  }
  if (pdf.isEncrypted && !pdf.isAuthenticated) throw new Error('Locked.')
  // The library skips a page that is lost, which would shift the numbers of those after it.
  const { dict, number } = objectsOf(pdf)
  if (pdf.getPageCount() < (number(dict(pdf.getCatalog(), 'Pages'), 'Count') || 1)) throw damagedPdf()
  return pdf
}

/** Gives nothing for a file that cannot be read so. With no table, the library would begin a search that has no limit. */
async function loadByTables({ bytes, newest }: Tables, password: string | undefined): Promise<PDF | undefined> {
  try {
    return newest ? await load(bytes, password) : undefined
  } catch (error) {
    if (error instanceof SignatureError && error.code === 'too-large') throw error
  }
}

/** Reads a file whose table of objects is wrong. The search finds no trailer, so what that had is put back. */
async function recover(bytes: Uint8Array): Promise<PDF> {
  const ends = positionsOf(bytes, 'endobj')
  for (let count = 1; !ends.next().done; count++) {
    if (count > MAX_OBJECTS_TO_FIND)
      fail('too-large', 'The PDF is damaged, and past the limit of 100,000 objects for mending one.')
  }
  const pdf = await load(withoutPointer(bytes), undefined)
  const { trailer } = pdf.context.info
  const last = (pattern: RegExp): string[] | undefined => [...tailOf(bytes).text.matchAll(pattern)].at(-1)?.slice(1)
  const info = last(/\/Info\s+(\d+)\s+(\d+)\s+R/g)
  const id = last(/\/ID\s*\[\s*<(\w+)>\s*<(\w+)>/g)
  if (info) trailer.set('Info', PdfRef.of(Number(info[0]), Number(info[1])))
  if (id) trailer.set('ID', toObject(id.map(PdfString.fromHex)))
  return pdf
}

function refuseLocked(password: string | undefined): never {
  const need = password === undefined ? 'Give its password.' : 'The password does not open it.'
  return fail(
    'unsupported',
    `The PDF is encrypted. ${need} If it is right, the file is damaged or locked by a certificate.`,
  )
}

function claimsOf({ entry, items }: Objects, catalog: PdfDict): Document['claims'] {
  const metadata = entry(catalog, 'Metadata')
  let text = ''
  try {
    if (metadata instanceof PdfStream) text = toBinary(metadata.getDecodedData())
  } catch {
    // What cannot be unpacked claims nothing. Acrobat gives it a filter that the library lacks, in an encrypted file.
  }
  const part = /pdfaid:part(?:>|\s*=\s*["'])\s*(\d)/.exec(text)?.[1]
  const archive = part ? Number(part) : undefined
  // PDF/A-1 has no transparency, and later parts have it only where they say which colours to blend in.
  const isOpaque = archive === 1 || (!!archive && !items(catalog, 'OutputIntents').length)
  return { archive, isAccessible: text.includes('pdfuaid:part'), isOpaque }
}

export async function openPdf(file: Uint8Array | ArrayBuffer, password: string | undefined): Promise<Document> {
  const original = bytesOf(file, 'the PDF')
  const tables = readTables(original, checkFile(original), MAX_OBJECTS)
  if (Math.max(tables.nextNumber, tables.entryCount) > MAX_OBJECTS)
    fail('too-large', 'The PDF is past the limit of 1,000,000 objects.')
  mended ??= mendLibrary()
  await mended

  let pdf = await loadByTables(tables, password)
  if (!pdf || pdf.recoveredViaBruteForce) pdf = tables.isEncrypted ? refuseLocked(password) : await recover(original)
  const { registry } = pdf.context
  // A number that an earlier version of the file has used must not be used again.
  while (registry.nextObjectNumber < tables.nextNumber) registry.allocateRef()

  const objects = objectsOf(pdf)
  const catalog = pdf.getCatalog()
  return {
    ...objects,
    pdf,
    catalog,
    claims: claimsOf(objects, catalog),
    pages: pdf.context.pages.getPages().map((ref) => objects.follow(ref) as PdfDict),
    save: () => write(pdf, original, tables),
  }
}

/** The library checks an object only when it is used, so damage can come to light at any step. */
export function asRefusal(error: unknown): never {
  throw error instanceof SignatureError ? error : damagedPdf(error)
}
