import { PDF, PdfDict, PdfRef, PdfStream } from '@libpdf/core'
import { SignatureError } from 'paraph/core'
import { toBinary } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { tailOf, withExactPointers, withoutPointer } from './cross-references.js'
import { objectsOf, type Objects } from './objects.js'
import { limitUnpacking } from './unpacking.js'

/** An open PDF. */
export interface Document extends Objects {
  pdf: PDF
  catalog: PdfDict
  pages: PdfDict[]
  /** The standards that the file says it keeps to. A PDF/A has its part's number. */
  claims: { archive: number | undefined; isAccessible: boolean }
  /** The file with the changes appended. One whose table of objects is damaged is written anew. */
  save(): Promise<Uint8Array<ArrayBuffer>>
}

const MAX_FILE_BYTES = 200_000_000
const MAX_OBJECTS = 1_000_000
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

function checkFile(bytes: Uint8Array): void {
  if (bytes.length > MAX_FILE_BYTES) fail('too-large', 'The PDF is past the limit of 200 MB.')
  if (!toBinary(bytes.subarray(0, HEADER_BYTES)).includes('%PDF-')) fail('unrecognized', 'The file is not a PDF.')
  // The library would open what is left of a file that was cut short.
  const { text } = tailOf(bytes)
  const end = text.lastIndexOf('%%EOF')
  if (end < 0 || text.includes(' obj', end)) throw damagedPdf()
}

async function load(bytes: Uint8Array, password: string | undefined): Promise<PDF> {
  const pdf = await PDF.load(bytes, { credentials: password })
  if (pdf.isEncrypted && !pdf.isAuthenticated) throw new Error('Locked.')
  // The library skips a page that is lost, which would shift the numbers of those after it.
  const { dict, number } = objectsOf(pdf)
  if (pdf.getPageCount() < (number(dict(pdf.getCatalog(), 'Pages'), 'Count') || 1)) throw damagedPdf()
  return pdf
}

/** Reads a file whose table of objects is wrong. The search finds no trailer, so what that had is put back. */
async function recover(bytes: Uint8Array): Promise<PDF> {
  const pdf = await load(withoutPointer(bytes), undefined)
  const info = [...tailOf(bytes).text.matchAll(/\/Info\s+(\d+)\s+(\d+)\s+R/g)].at(-1)
  if (info) pdf.context.info.trailer.set('Info', PdfRef.of(Number(info[1]), Number(info[2])))
  return pdf
}

function refuseLocked(password: string | undefined): never {
  const need = password === undefined ? 'Give its password.' : 'The password does not open it.'
  return fail(
    'unsupported',
    `The PDF is encrypted. ${need} If it is right, the file is damaged or locked by a certificate.`,
  )
}

function claimsOf({ entry }: Objects, catalog: PdfDict): Document['claims'] {
  const metadata = entry(catalog, 'Metadata')
  const text = metadata instanceof PdfStream ? toBinary(metadata.getDecodedData()) : ''
  const part = /pdfaid:part(?:>|\s*=\s*["'])\s*(\d)/.exec(text)?.[1]
  return { archive: part ? Number(part) : undefined, isAccessible: text.includes('pdfuaid:part') }
}

export async function openPdf(file: Uint8Array | ArrayBuffer, password: string | undefined): Promise<Document> {
  const original = bytesOf(file, 'the PDF')
  checkFile(original)
  const { bytes, objectCount, isEncrypted } = withExactPointers(original)
  if (objectCount > MAX_OBJECTS) fail('too-large', 'The PDF is past the limit of 1,000,000 objects.')
  limitUnpacking()

  let pdf = await load(bytes, password).catch(() => undefined)
  if (!pdf || pdf.recoveredViaBruteForce) pdf = isEncrypted ? refuseLocked(password) : await recover(bytes)
  const { registry } = pdf.context
  const isAppended = !pdf.recoveredViaBruteForce
  // A number that an earlier version of the file has used must not be used again.
  while (isAppended && registry.nextObjectNumber < objectCount) registry.allocateRef()
  // It would also write anew a file that was laid out for the web, which can be appended to like any other.
  if (isAppended) pdf.canSaveIncrementally = () => null

  const objects = objectsOf(pdf)
  const catalog = pdf.getCatalog()
  const claims = claimsOf(objects, catalog)
  return {
    ...objects,
    pdf,
    catalog,
    claims,
    pages: pdf.context.pages.getPages().map((ref) => objects.follow(ref) as PdfDict),
    async save() {
      // A part of a font needs a list of its glyphs in PDF/A-1, which the library does not write.
      const saved = await pdf.save({ incremental: isAppended, subsetFonts: claims.archive !== 1 })
      if (isAppended) saved.set(original)
      return saved as Uint8Array<ArrayBuffer>
    },
  }
}

/** The library checks an object only when it is used, so damage can come to light at any step. */
export function asRefusal(error: unknown): never {
  throw error instanceof SignatureError ? error : damagedPdf(error)
}
