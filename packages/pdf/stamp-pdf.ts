import type { SignatureInput } from 'paraph/core'
import { withEngine } from './load-engine.js'
import type { PdfMark, PdfPlacement } from './placement.js'

/** What `stampPdf` may need besides the marks. */
export interface StampOptions {
  /** The bytes of a TrueType, OpenType or WOFF file, for text marks. Default: Helvetica, with Western European letters. */
  font?: Uint8Array | ArrayBuffer | undefined
  /** Opens an encrypted file. The owner's password also lifts the owner's limits. */
  password?: string | undefined
}

type File = Uint8Array | ArrayBuffer
type Stamped = Promise<Uint8Array<ArrayBuffer>>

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
  if (Array.isArray(given))
    return withEngine(({ stamp }) => stamp(pdf, given, (placementOrOptions as StampOptions) ?? {}, true))
  const mark = { ...placementOrOptions, value: given ?? '', text: undefined } as PdfMark
  return withEngine(({ stamp }) => stamp(pdf, [mark], options, false))
}
