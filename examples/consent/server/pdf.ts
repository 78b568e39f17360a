import { createCanvas } from '@napi-rs/canvas'
import { createTypedSignature, decode, toPaths, type SignatureInput, type SignaturePaths } from 'paraph/core'
import { toImage } from 'paraph/server'
import { PDFDocument, rgb, StandardFonts, type PDFPage } from 'pdf-lib'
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

async function drawAsPicture(
  page: PDFPage,
  input: SignatureInput,
  x: number,
  y: number,
  height: number,
): Promise<void> {
  const picture = await page.doc.embedPng(await toImage(input, { height: height * 3 }))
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
  if (decode(signature).kind === 'drawn') drawInk(page, toPaths(signature, { width: 260, height: 100 }), 60, 670)
  else await drawAsPicture(page, signature, 60, 570, 60)
  page.drawLine({ start: { x: 60, y: 565 }, end: { x: 320, y: 565 }, thickness: 0.5 })
  // A PDF's built-in fonts hold little more than Western European letters.
  if ([...signerName].every((character) => font.getCharacterSet().includes(character.codePointAt(0)!)))
    write(signerName, 548)
  else await drawAsPicture(page, createTypedSignature(signerName, { font: 'sans-serif' }), 56, 540, 24)
  write(`Signed ${receipt.signedAt}`, 500, 9)
  await pdf.attach(new TextEncoder().encode(JSON.stringify(receipt)), 'receipt.json', { mimeType: 'application/json' })
  return pdf.save()
}
