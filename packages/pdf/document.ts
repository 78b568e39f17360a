import { PDFDocument } from '@cantoo/pdf-lib'
import { SignatureError } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import { fieldsOf } from './fields.js'
import { dictOf, entryOf, holderOf, numberOf } from './objects.js'

/** How far into a file viewers look for its header. */
const HEADER_BYTES = 1024

/** The refusal of a file that cannot be read. */
export function damagedPdf(cause?: unknown): SignatureError {
  return new SignatureError('damaged', 'The PDF is damaged or cut short.', { cause })
}

function refuseEncrypted(): never {
  return fail('unsupported', 'The PDF is encrypted. Remove its password or its restrictions first.')
}

function bytesOf(pdf: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(pdf)) return new Uint8Array(pdf.buffer, pdf.byteOffset, pdf.byteLength)
  // `instanceof` fails for a buffer from another realm, as in Jest.
  if (Object.prototype.toString.call(pdf) === '[object ArrayBuffer]') return new Uint8Array(pdf)
  return fail('invalid', 'Give the PDF as a Uint8Array or an ArrayBuffer.')
}

async function parse(bytes: Uint8Array): Promise<PDFDocument> {
  const text = new TextDecoder('latin1').decode(bytes)
  if (!text.slice(0, HEADER_BYTES).includes('%PDF-')) fail('unrecognized', 'The file is not a PDF.')
  // The library would open what is left of a file that was cut short, and save that.
  const end = text.lastIndexOf('%%EOF')
  if (end < 0 || text.includes(' obj', end)) throw damagedPdf()
  try {
    return await PDFDocument.load(bytes, { ignoreEncryption: true, throwOnInvalidObject: true, updateMetadata: false })
  } catch (cause) {
    // Encrypted object streams fail to parse before the library has seen that they are encrypted.
    if (/\/Encrypt\s*(\d|<<)/.test(text)) refuseEncrypted()
    throw damagedPdf(cause)
  }
}

function refuseSigned(document: PDFDocument): void {
  const advice = 'which saving would break. Draw the ink first, and sign digitally last.'
  for (const { name, node } of fieldsOf(document)) {
    const value = dictOf(holderOf(node, 'V'), 'V')
    if (entryOf(value, 'ByteRange'))
      fail('unsupported', `The PDF has a digital signature in the field "${name}", ${advice}`)
  }
  if (dictOf(document.catalog, 'Perms')?.keys().length)
    fail('unsupported', `The PDF has a digital signature that certifies it or grants usage rights, ${advice}`)
}

/** Opens a PDF, and refuses one that could not be saved without harm. */
export async function openPdf(pdf: Uint8Array | ArrayBuffer): Promise<PDFDocument> {
  const document = await parse(bytesOf(pdf))
  if (document.isEncrypted) refuseEncrypted()
  // The library skips a page that is lost, which would shift the numbers of those after it.
  const statedPages = numberOf(document.catalog.Pages(), 'Count') ?? 0
  if (document.getPageCount() < statedPages) throw damagedPdf()
  refuseSigned(document)
  return document
}
