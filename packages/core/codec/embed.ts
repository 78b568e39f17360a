import { fail } from '../model/errors.js'
import { isBlank, pictureUrlOf, type DrawnSignature, type Signature } from '../model/signature.js'
import { decode } from './decode.js'
import { encode } from './encode.js'
import { addSource } from './source.js'
import { fromBinary, toBinary } from './text.js'

/** Time and pressure are biometric, and a picture gets passed around. */
function withoutBiometrics(signature: DrawnSignature): DrawnSignature {
  const strokes = signature.strokes.map((stroke) => ({
    ...stroke,
    points: stroke.points.map(({ x, y, width }) => ({ x, y, width })),
  }))
  return { ...signature, strokes }
}

/** The compact value for a picture of a signature to carry. A picture of a picture passes that one's on. */
function sourceFor(signature: Signature): string | undefined {
  if (signature.kind === 'image' && pictureUrlOf(signature)) return signature.source
  if (isBlank(signature)) return undefined
  return encode(signature.kind === 'drawn' ? withoutBiometrics(signature) : signature)
}

/** A picture file of a signature, with that signature's value in it. */
export function embedSource(
  file: Uint8Array<ArrayBuffer>,
  type: string,
  signature: Signature,
): Uint8Array<ArrayBuffer> {
  if (type !== 'image/png' && type !== 'image/svg+xml') fail('unsupported', `embed needs a PNG or an SVG, not ${type}.`)
  const source = sourceFor(signature)
  return source ? fromBinary(addSource(toBinary(file), source)) : file
}

/** The signature that a picture was made from, if it carries one that opens. Else it is the signature itself. */
export function originalOf(signature: Signature): Signature {
  if (signature.kind !== 'image' || !signature.source) return signature
  try {
    return decode(signature.source)
  } catch {
    return signature
  }
}
