import { decode, encodeBytes, SignatureError, type Signature } from 'paraph/core'
import { BLANK, checkImageSize, fail, MAGIC, toUtf8 } from 'paraph/core/internal'
import { MAGIC as AUTOPEN_MAGIC } from '../autopen/constants.js'
import { readAutopen } from '../formats/autopen.js'
import { fieldsOf, listOf } from '../formats/fields.js'
import { isImage, readImage } from '../formats/image.js'
import { readSignaturePad } from '../formats/signature-pad-reader.js'
import { readSignaturePanel } from '../formats/signature-panel.js'
import { readingsOf } from './binary-text.js'
import { textOf } from './charset.js'
import type { ImportOptions } from './options.js'
import { tidy, UNWRAPPERS } from './wrappings.js'

/** One import. `steps` bounds the work, however the input is nested: each layer takes one, and so does each MB of text. */
interface Job {
  options: ImportOptions
  steps: number
}

const UNKNOWN = 'This is not a signature from Paraph, signature_pad, SignaturePanel or autopen, nor an image.'

/** The first reading that works, or else the most telling refusal. */
function firstOf(readings: (() => Signature | undefined)[]): Signature {
  let refusal = new SignatureError('unrecognized', UNKNOWN)
  const weight = ({ code }: SignatureError): number => (code === 'unrecognized' ? 0 : code === 'damaged' ? 1 : 2)
  for (const reading of readings) {
    try {
      const signature = reading()
      if (signature) return signature
    } catch (error) {
      if (!(error instanceof SignatureError)) throw error
      if (weight(error) > weight(refusal)) refusal = error
    }
  }
  throw refusal
}

function fromBytes(bytes: Uint8Array, job: Job): Signature {
  checkImageSize(bytes.length)
  if (bytes[0] === MAGIC) return decode(bytes)
  // A version byte is no character, which tells it from text that starts with an S.
  if (bytes[0] === AUTOPEN_MAGIC && bytes[1] > 0 && bytes[1] < 9) return readAutopen(bytes, job.options)
  return isImage(bytes) ? readImage(bytes) : read(textOf(bytes), job)
}

function fromJson(text: string, job: Job): Signature {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (cause) {
    return fail('damaged', `The JSON is damaged or cut short: ${(cause as Error).message}`)
  }
  return read(data, job)
}

function fromEncoded(text: string, job: Job): Signature {
  // Stray text can decode to a blank or two, and that is no empty signature.
  const readings = readingsOf(text).filter((bytes) => bytes.length > 5)
  return firstOf([
    ...readings.map((bytes) => () => fromBytes(bytes, job)),
    () =>
      /^\s*(p[Q-Za-f]|R[0-u]|UwE|qV|iVBOR|\/9j\/)/.test(text)
        ? fail('damaged', 'The signature is damaged or cut short.')
        : undefined,
  ])
}

function fromPlainText(given: string, job: Job): Signature {
  const text = tidy(given)
  if (/^(null)?$/i.test(text)) return BLANK
  if (/^[[{"]/.test(text)) return fromJson(text, job)
  if (/^<(\?xml|svg|!)/.test(text)) return readImage(toUtf8(text))
  const header = /^(data:)?[^,]{0,200}?base64,/i.exec(text)?.[0]
  if (!header && /^data:/i.test(text)) return decode(text)
  // A space at the very end may have been a plus.
  const body = text.slice(header?.length) + (/ {1,2}$/.exec(given.slice(-2))?.[0] ?? '')
  if (/^data:/i.test(body)) return read(body, job)
  return firstOf(
    [...new Set([body.trimEnd(), body])]
      .map((spelling) => () => fromEncoded(spelling, job))
      .concat(header ? () => fail('damaged', 'The data URL holds no whole signature or image.') : []),
  )
}

function fromText(given: string, job: Job): Signature {
  checkImageSize(given.length)
  job.steps -= given.length / 1e6
  const text = tidy(given)
  return firstOf([
    () => fromPlainText(given, job),
    ...UNWRAPPERS.map((unwrap) => () => {
      const inner = job.steps > 0 ? unwrap(text) : text
      return inner === text ? undefined : read(inner, job)
    }),
  ])
}

function fromObject(data: object, job: Job): Signature {
  if ('kind' in data) return decode(encodeBytes(data as Signature))
  const list = listOf(data)
  if (
    list?.length &&
    list.every((item) => Number.isInteger(item) && (item as number) >= -128 && (item as number) < 256)
  ) {
    return fromBytes(Uint8Array.from(list as number[]), job)
  }
  if (list) return readSignaturePad(list, job.options)
  const fields = fieldsOf(data)
  if (fields.has('clickstream')) return readSignaturePanel(fields)
  // A Node Buffer as JSON, or a request's body.
  const inner = ['data', 'signature', 'value'].filter((name) => fields.has(name))
  if (inner.length > 1) fail('invalid', `The signature could be in ${inner.join(' or ')}. Pass that field alone.`)
  return inner.length ? read(fields.get(inner[0]), job) : fail('unrecognized', UNKNOWN)
}

function read(input: unknown, job: Job): Signature {
  if (job.steps-- <= 0) fail('unrecognized', UNKNOWN)
  if (input === null || input === undefined) return BLANK
  if (typeof input === 'string') return fromText(input, job)
  if (typeof input !== 'object') return fail('unrecognized', UNKNOWN)
  if (ArrayBuffer.isView(input)) return fromBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), job)
  if (Object.prototype.toString.call(input).endsWith('ArrayBuffer]'))
    return fromBytes(new Uint8Array(input as ArrayBuffer), job)
  if ('arrayBuffer' in input) fail('invalid', 'A Blob or File must be read first: pass await file.arrayBuffer().')
  return fromObject(input, job)
}

/**
 * Opens a signature that Paraph, signature_pad, SignaturePanel or autopen stored, or an image: as text, bytes or
 * parsed JSON. Throws a `SignatureError` that names the cause if it cannot.
 */
export function importSignature(input: unknown, options: ImportOptions = {}): Signature {
  return read(input, { options, steps: 24 })
}
