// All that needs the PDF library. It is loaded at the first call.
import { SignatureError, type SignatureInput } from 'paraph/core'
import { resolve } from 'paraph/core/codec/internal'
import { fail, isBlank } from 'paraph/core/internal'
import { addSignature, type Artwork } from './artwork.js'
import { openPdf } from './file/document.js'
import { fieldsOf, isFilled } from './fields.js'
import { addFont, type Font } from './text/font.js'
import type { PdfField } from './list-fields.js'
import { boxOfWidget } from './page-geometry.js'
import { checkMark, type PdfMark } from './placement.js'
import type { StampOptions } from './stamp-pdf.js'
import { createStamper } from './stamper.js'
import { addText } from './text/text.js'

export { asRefusal } from './file/document.js'

export async function stamp(
  pdf: Uint8Array | ArrayBuffer,
  marks: readonly PdfMark[],
  options: StampOptions,
  isList: boolean,
): Promise<Uint8Array<ArrayBuffer>> {
  const document = await openPdf(pdf, options.password)
  const put = createStamper(document, isList)
  const signatures = new Map<SignatureInput, Artwork>()
  const texts = new Map<string, Artwork>()
  let font: Font | undefined

  async function artworkOf({ value, text }: PdfMark): Promise<Artwork> {
    if (text !== undefined) {
      font ??= addFont(document, options.font)
      if (!texts.has(text)) texts.set(text, addText(document, text, font))
      return texts.get(text)!
    }
    if (!signatures.has(value)) {
      const signature = resolve(value)
      if (isBlank(signature)) fail('invalid', 'The signature is empty, so there is nothing to put on the PDF.')
      signatures.set(value, await addSignature(document, signature))
    }
    return signatures.get(value)!
  }

  for (const [index, mark] of marks.entries()) {
    try {
      checkMark(mark)
      put(await artworkOf(mark), mark, mark.text ?? 'Signature')
    } catch (cause) {
      if (!isList || !(cause instanceof SignatureError)) throw cause
      throw new SignatureError(cause.code, `Mark ${index + 1}: ${cause.message}`, { cause })
    }
  }
  font?.finish?.()
  return document.save()
}

export async function list(pdf: Uint8Array | ArrayBuffer, password: string | undefined): Promise<PdfField[]> {
  const document = await openPdf(pdf, password)
  return [...fieldsOf(document).values()].map((field) => ({
    name: field.name,
    type: field.type,
    filled: isFilled(document, field),
    boxes: field.widgets.map(({ page, widget }) => boxOfWidget(document, page, widget)),
  }))
}
