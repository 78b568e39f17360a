import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib'
import { createTypedSignature, decode, encode, SignatureError, type Signature } from 'paraph/core'
import { stampPdf } from 'paraph/pdf'
import { inspectSignature, toImage } from 'paraph/server'
import { fontFileFor, PRINT_FONT } from './fonts.js'
import { signedOn, type FoundRecord } from './records.js'

// In points from the top left of the page. The library's own y, below, is from the bottom.
const SIGNATURE_BOX = { page: 1, x: 60, y: 172, width: 260, height: 100 }
const NAME_BOX = { page: 1, x: 60, y: 280, width: 470, height: 28 }
const NAME_PICTURE_BOX = { ...NAME_BOX, width: 260, height: 48 }

/** A name with no outlines would be set in this machine's fonts, so it is made a picture in the example's own. */
async function withOwnFonts(signature: Signature): Promise<Signature> {
  if (signature.kind !== 'typed' || signature.outlines) return signature
  const png = await toImage(signature, { height: 300, fontFile: fontFileFor(signature.text) })
  return decode(`data:image/png;base64,${Buffer.from(png).toString('base64')}`)
}

/** Prints a name as text, or as a picture if the font lacks its letters. */
async function withName(pdf: Uint8Array, text: string): Promise<Uint8Array> {
  try {
    return await stampPdf(pdf, [{ ...NAME_BOX, text }], { font: PRINT_FONT })
  } catch (error) {
    if (!(error instanceof SignatureError)) throw error
  }
  const name = createTypedSignature(text, { font: 'sans-serif' })
  const { ok } = await inspectSignature(encode(name), { fontFile: fontFileFor(text) })
  if (ok) return stampPdf(pdf, await withOwnFonts(name), NAME_PICTURE_BOX)
  return stampPdf(pdf, [{ ...NAME_BOX, text: "The signer's name is in the attached receipt." }])
}

/** The terms, signed, on one A4 page, with the receipt attached. */
export async function signedPdf(record: FoundRecord): Promise<Uint8Array> {
  const { id, terms, signature, signerName, receipt } = record
  const pdf = await PDFDocument.create()
  const page = pdf.addPage()
  const font = await pdf.embedFont(StandardFonts.Helvetica)
  const write = (text: string, y: number, size = 12): void =>
    page.drawText(text, { x: 60, y, size, font, maxWidth: 470, lineHeight: 18 })

  write('Consent', 760, 24)
  write(terms, 720)
  page.drawLine({ start: { x: 60, y: 565 }, end: { x: 320, y: 565 }, thickness: 0.5 })
  pdf.setAuthor(signerName)
  write(`Signed on ${signedOn(record)}`, 495)
  write(`Record ${id}. Its receipt is attached to this file.`, 477, 9)
  await pdf.attach(new TextEncoder().encode(JSON.stringify(receipt)), 'receipt.json', { mimeType: 'application/json' })

  const signed = await stampPdf(await pdf.save(), await withOwnFonts(decode(signature)), SIGNATURE_BOX)
  return withName(signed, signerName)
}
