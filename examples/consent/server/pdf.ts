import { createCanvas } from '@napi-rs/canvas'
import { createTypedSignature, decode, encode, toPaths, type Signature, type SignaturePaths } from 'paraph/core'
import { inspectSignature, toImage } from 'paraph/server'
import { PDFDocument, rgb, StandardFonts, type PDFPage } from 'pdf-lib'
import { fontFileFor } from './fonts.js'
import type { ConsentRecord } from './records.js'

/** pdf-lib takes no CSS colours, so a canvas reads them. */
function paintOf(color: string): { color: ReturnType<typeof rgb>; opacity: number } {
  const context = createCanvas(1, 1).getContext('2d')
  context.fillStyle = color
  context.fillRect(0, 0, 1, 1)
  const [red, green, blue, opacity] = Array.from(context.getImageData(0, 0, 1, 1).data, (level) => level / 255)
  return { color: rgb(red, green, blue), opacity }
}

/** Draws ink as vectors, with its top left corner at `x`, `y`. */
export function drawInk(page: PDFPage, { paths }: SignaturePaths, x: number, y: number): void {
  for (const { d, color } of paths) page.drawSvgPath(d, { x, y, ...paintOf(color) })
}

async function drawAsPicture(page: PDFPage, signature: Signature, x: number, y: number, height: number): Promise<void> {
  const fontFile = signature.kind === 'typed' ? fontFileFor(signature.text) : undefined
  const picture = await page.doc.embedPng(await toImage(signature, { height: height * 3, fontFile }))
  page.drawImage(picture, { x, y, ...picture.scaleToFit(470, height) })
}

/** The terms, signed, on one A4 page, with the receipt attached. */
export async function signedPdf({ terms, signature, signerName, receipt }: ConsentRecord): Promise<Uint8Array> {
  const pdf = await PDFDocument.create()
  const page = pdf.addPage()
  const font = await pdf.embedFont(StandardFonts.Helvetica)
  const write = (text: string, y: number, size = 12): void =>
    page.drawText(text, { x: 60, y, size, font, maxWidth: 470, lineHeight: 18 })

  write('Consent', 760, 24)
  write(terms, 720)
  const opened = decode(signature)
  if (opened.kind === 'drawn' || opened.outlines)
    drawInk(page, toPaths(signature, { width: 260, height: 100 }), 60, 670)
  else await drawAsPicture(page, opened, 60, 570, 60)
  page.drawLine({ start: { x: 60, y: 565 }, end: { x: 320, y: 565 }, thickness: 0.5 })
  // A PDF's built-in fonts hold little more than Western European letters.
  const isBuiltIn = [...signerName].every((character) => font.getCharacterSet().includes(character.codePointAt(0)!))
  const name = createTypedSignature(signerName, { font: 'sans-serif' })
  if (isBuiltIn) write(signerName, 548)
  else if ((await inspectSignature(encode(name), { fontFile: fontFileFor(signerName) })).ok)
    await drawAsPicture(page, name, 56, 540, 24)
  else write("The signer's name is in the attached receipt.", 548)
  pdf.setAuthor(signerName)
  write(`Signed ${receipt.signedAt}`, 500, 9)
  await pdf.attach(new TextEncoder().encode(JSON.stringify(receipt)), 'receipt.json', { mimeType: 'application/json' })
  return pdf.save()
}
