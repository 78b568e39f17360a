import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib'
import { createTypedSignature, decode, encode, type Signature } from 'paraph/core'
import { stampPdf } from 'paraph/pdf'
import { inspectSignature, toImage } from 'paraph/server'
import { fontFileFor } from './fonts.js'
import { signedOn, type FoundRecord } from './records.js'

// In points from the top left of the page. The library's own y, below, is from the bottom.
const SIGNATURE_BOX = { page: 1, x: 60, y: 172, width: 260, height: 100 }
const NAME_BOX = { page: 1, x: 60, y: 280, width: 260, height: 24 }

/** A name with no outlines would be set in this machine's fonts, so it is made a picture in the example's own. */
async function withOwnFonts(signature: Signature): Promise<Signature> {
  if (signature.kind !== 'typed' || signature.outlines) return signature
  const png = await toImage(signature, { height: 300, fontFile: fontFileFor(signature.text) })
  return decode(`data:image/png;base64,${Buffer.from(png).toString('base64')}`)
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
  // A PDF's built-in fonts hold little more than Western European letters.
  const isBuiltIn = [...signerName].every((character) => font.getCharacterSet().includes(character.codePointAt(0)!))
  const name = createTypedSignature(signerName, { font: 'sans-serif' })
  const isNameDrawn = !isBuiltIn && (await inspectSignature(encode(name), { fontFile: fontFileFor(signerName) })).ok
  if (!isNameDrawn) write(isBuiltIn ? signerName : "The signer's name is in the attached receipt.", 548)
  pdf.setAuthor(signerName)
  write(`Signed on ${signedOn(record)}`, 490)
  write(`Record ${id}. Its receipt is attached to this file.`, 472, 9)
  await pdf.attach(new TextEncoder().encode(JSON.stringify(receipt)), 'receipt.json', { mimeType: 'application/json' })

  const signed = await stampPdf(await pdf.save(), await withOwnFonts(decode(signature)), SIGNATURE_BOX)
  return isNameDrawn ? stampPdf(signed, await withOwnFonts(name), NAME_BOX) : signed
}
