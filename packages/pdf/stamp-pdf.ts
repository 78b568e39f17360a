import type { PDFDocument } from '@cantoo/pdf-lib'
import { SignatureError, type Signature, type SignatureInput } from 'paraph/core'
import { resolve } from 'paraph/core/codec/internal'
import { fail, isBlank } from 'paraph/core/internal'
import { drawArtwork } from './artwork.js'
import { damagedPdf, openPdf } from './document.js'
import { widgetsOf } from './fields.js'
import { areaOfBox, pageAt } from './page-geometry.js'
import { paintOnPage } from './page-content.js'
import { checkPlacement, type PdfPlacement } from './placement.js'
import { areaOfWidget, detachLook } from './widget.js'

async function stamp(document: PDFDocument, signature: Signature, placement: PdfPlacement): Promise<void> {
  if (placement.field === undefined) {
    const page = pageAt(document, placement.page)
    paintOnPage(page, [await drawArtwork(document, signature, areaOfBox(page, placement))])
    return
  }
  for (const { page, widget } of widgetsOf(document, placement.field)) {
    const ink = await drawArtwork(document, signature, areaOfWidget(page, widget))
    paintOnPage(page, [...detachLook(document, widget), ink])
  }
}

/**
 * Draws a signature of any kind on a PDF, fitted and centred in a box or a form field, and gives the new file.
 * It draws ink, and is not a digital signature. It needs the optional peer `@cantoo/pdf-lib`.
 */
export async function stampPdf(
  pdf: Uint8Array | ArrayBuffer,
  value: SignatureInput,
  placement: PdfPlacement,
): Promise<Uint8Array<ArrayBuffer>> {
  checkPlacement(placement)
  const signature = resolve(value)
  if (isBlank(signature)) fail('invalid', 'The signature is empty, so there is nothing to put on the PDF.')
  try {
    const document = await openPdf(pdf)
    await stamp(document, signature, placement)
    const saved = await document.save({ addDefaultPage: false, updateFieldAppearances: false })
    return saved as Uint8Array<ArrayBuffer>
  } catch (error) {
    // The library checks an object only when it is used, so damage can come to light at any step.
    throw error instanceof SignatureError ? error : damagedPdf(error)
  }
}
