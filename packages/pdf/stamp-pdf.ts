import { SignatureError, type SignatureInput } from 'paraph/core'
import { resolve } from 'paraph/core/codec/internal'
import { fail, isBlank } from 'paraph/core/internal'
import { addSignature, type Artwork } from './artwork.js'
import { asRefusal, openPdf } from './document.js'
import { addFont, type Font } from './font.js'
import { checkMark, type PdfMark, type PdfPlacement } from './placement.js'
import { createStamper } from './stamper.js'
import { addText } from './text.js'

/** What `stampPdf` may need besides the marks. */
export interface StampOptions {
  /** The bytes of a TrueType or OpenType file, for text marks. Default: Helvetica, with Western European letters. */
  font?: Uint8Array | ArrayBuffer | undefined
  /** Opens an encrypted file. The owner's password also lifts the owner's limits. */
  password?: string | undefined
}

type File = Uint8Array | ArrayBuffer
type Stamped = Promise<Uint8Array<ArrayBuffer>>

async function stamp(pdf: File, marks: readonly PdfMark[], options: StampOptions, isList: boolean): Stamped {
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
  return document.save()
}

/**
 * Puts signatures and texts on a PDF, and gives the new file. The changes are appended, so digital signatures and
 * encryption stay. All the marks go in, or none does. A field that is filled is refused, and a stamped one becomes
 * read-only. A mark is ink, and not a digital signature.
 */
export function stampPdf(pdf: File, marks: readonly PdfMark[], options?: StampOptions): Stamped
/** Puts one signature on a PDF. Its field may be filled already, and can still be edited. */
export function stampPdf(pdf: File, value: SignatureInput, placement: PdfPlacement, options?: StampOptions): Stamped
export function stampPdf(
  pdf: File,
  given: readonly PdfMark[] | SignatureInput,
  placementOrOptions?: PdfPlacement | StampOptions,
  options: StampOptions = {},
): Stamped {
  if (Array.isArray(given)) return stamp(pdf, given, (placementOrOptions as StampOptions) ?? {}, true).catch(asRefusal)
  const mark = { ...placementOrOptions, value: given ?? '', text: undefined } as PdfMark
  return stamp(pdf, [mark], options, false).catch(asRefusal)
}
