import { damaged, fail, type SignatureError } from '../model/errors.js'
import { checkLimit, MAX_COMPACT_SIZE, MAX_IMAGE_SIZE } from '../model/limits.js'
import { BLANK, freeze, type Signature, type SignatureInput } from '../model/signature.js'
import { validate } from '../model/validate.js'
import { codeBody, codeOutlinedBody } from './body.js'
import { MAGIC, unseal, VERSIONS } from './envelope.js'
import { openImage } from './image.js'
import { expand } from './range-coder.js'
import { fromBase64, fromZ85 } from './text.js'
import { createTracedSignature } from './traced.js'
import { unpack } from './unpack.js'
import { fromUtf8 } from './utf8.js'

export function checkCompactSize(size: number): void {
  checkLimit(size, MAX_COMPACT_SIZE, 'bytes (1 MB) in a compact value')
}

export function checkImageSize(size: number): void {
  checkLimit(size, MAX_IMAGE_SIZE, 'bytes (10 MB) in an image or file')
}

/** Works a piece at a time, so that text far past the limit is refused before most of it is read. */
function withoutWhiteSpace(text: string): string {
  const pieceLength = 65_536
  let compact = ''
  for (let at = 0; at < text.length; at += pieceLength) {
    compact += text.slice(at, at + pieceLength).replace(/\s+/g, '')
    checkCompactSize(compact.length)
  }
  return compact
}

function decodeBytes(bytes: Uint8Array | undefined): Signature {
  if (bytes?.[0] !== MAGIC) return damaged()
  checkCompactSize(bytes.length)
  const { version, body } = unseal(bytes)
  const isOutlined = version === VERSIONS.outlines
  const packed = expand(body, isOutlined ? codeOutlinedBody : codeBody)
  try {
    return freeze(unpack(packed, isOutlined))
  } catch (error) {
    if ((error as SignatureError).code === 'too-large') throw error
    return damaged()
  }
}

/** Opens a value in any of its encodings, or an image data URL. Throws a `SignatureError` if it cannot. */
export function decode(value: string | Uint8Array | null | undefined): Signature {
  value ??= ''
  const isText = typeof value === 'string'
  if (!isText && !ArrayBuffer.isView(value)) fail('invalid', 'Expected a signature or its value.')
  if (!isText && value[0] === MAGIC) return decodeBytes(value as Uint8Array)
  checkImageSize(value.length)
  // JavaScript counts a byte-order mark as white space.
  const text = (typeof value === 'string' ? value : fromUtf8(value)).trim()
  if (!text) return BLANK
  if (/^data:/i.test(text)) return openImage(text)
  const compact = withoutWhiteSpace(text)
  // The magic byte fixes how each encoding starts.
  if (/^p[Q-Za-f]/.test(compact)) return decodeBytes(fromBase64(compact))
  if (/^R[0-u]/.test(compact)) return decodeBytes(fromZ85(compact))
  return fail('unrecognized', 'This is not a Paraph signature or an image data URL.')
}

/** A checked signature, from either a signature or a value. */
export function resolve(input: SignatureInput): Signature {
  if (!input || typeof input !== 'object' || !('kind' in input)) return decode(input)
  if (input.kind !== 'image') return validate(input)
  return input.outlines ? createTracedSignature(input.outlines, input.color) : decode(input.dataUrl)
}
