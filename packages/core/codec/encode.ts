import { outlinesOf } from '../geometry/contours.js'
import { fail } from '../model/errors.js'
import { isBlank, type Signature } from '../model/signature.js'
import { codeBody, codeOutlinedBody } from './body.js'
import { checkCompactSize, resolve } from './decode.js'
import { seal, VERSIONS } from './envelope.js'
import { pack } from './pack.js'
import { compress } from './range-coder.js'
import { toBase64, toBase64Url, toZ85 } from './text.js'
import { toUtf8 } from './utf8.js'

/** How a value's bytes are written as text. */
export type Encoding = 'base64url' | 'base64' | 'z85'

/** A signature as bytes. No ink gives no bytes, and an image with no outlines gives its data URL in UTF-8. */
export function encodeBytes(signature: Signature): Uint8Array {
  const checked = resolve(signature)
  const isOutlined = !!outlinesOf(checked)
  if (checked.kind === 'image' && !isOutlined) return toUtf8(checked.dataUrl)
  if (isBlank(checked)) return new Uint8Array()
  const code = isOutlined ? codeOutlinedBody : codeBody
  const body = compress((bit) => code(bit, pack(checked)))
  const bytes = seal(VERSIONS[isOutlined ? 'outlines' : 'plain'], body)
  checkCompactSize(bytes.length)
  return bytes
}

/** A signature as its form value. No ink gives `''`, and an image with no outlines gives its data URL. */
export function encode(
  signature: Signature,
  { encoding = 'base64url' }: { encoding?: Encoding | undefined } = {},
): string {
  const bytes = encodeBytes(signature)
  if (signature?.kind === 'image' && !signature.outlines) return signature.dataUrl
  let text: string
  if (encoding === 'base64url') text = toBase64Url(bytes)
  else if (encoding === 'base64') text = toBase64(bytes)
  else text = encoding === 'z85' ? toZ85(bytes) : fail('invalid', "encoding must be 'base64url', 'base64' or 'z85'.")
  checkCompactSize(text.length)
  return text
}
