import { decode, encodeBytes, SignatureError, type Signature } from 'paraph/core'
import { checkImageSize, MAGIC } from 'paraph/core/codec/internal'
import { BLANK, fail, isBlank } from 'paraph/core/internal'
import { isAutopen, readAutopen } from '../formats/autopen.js'
import { fieldsOf, listOf, type Fields } from '../formats/fields.js'
import { isImage, readImage } from '../formats/image.js'
import { readBareBase30, readBase30 } from '../formats/jsignature-base30.js'
import { readMarkup } from '../formats/markup.js'
import { isZagPath, readZagPaths } from '../formats/zag.js'
import { readingsOf } from './binary-text.js'
import { textOf } from './charset.js'
import type { ImportOptions } from './options.js'
import { firstOf, refuseData, refuseKnownFile, refuseKnownText, refuseText, refuseUnknown } from './refusals.js'
import { readStrokeData } from './stroke-data.js'
import { decodePercents, tidy, UNWRAPPERS } from './wrappings.js'

/** One import. `steps` bounds the work, however the input is nested: each layer takes one, and so does each MB of text. */
interface Job {
  options: ImportOptions
  steps: number
}

const MAX_STEPS = 24
const CHARACTERS_PER_STEP = 1e6
/** No signature is written in fewer characters. */
const MIN_SIGNATURE_LENGTH = 12

/** Where a request's body keeps the signature. */
const WRAPPER_FIELDS = ['data', 'signature', 'value']
const INK_FIELDS = ['lines', 'paths', 'points', 'strokes']

// jSignature's headers are a data URL's, less the `data:`. A form may have turned the plus into a space.
const BASE30_HEADER = /^(data:)?(image\/jsignature;)?base30(,|$)/i
const SVG_HEADER = /^(data:)?image\/svg[+ ]xml(;(charset=)?utf-?8)?,/i
const BASE64_HEADER = /^(data:)?[^,]{0,200}?base64,/i
/** The first half of the pair that jSignature's `getData` returns. */
const PAIR_TYPE = /^(data:)?image\/[\w+ .;-]{1,40}$/i
/** How Paraph's and autopen's texts start, and the base64 of a PNG and of a JPEG. */
const KNOWN_START = /^\s*(p[Q-Za-f]|R[0-u]|UwE|qV|iVBOR|\/9j\/)/

function fromBytes(bytes: Uint8Array, job: Job): Signature {
  checkImageSize(bytes.length)
  if (bytes[0] === MAGIC) return decode(bytes)
  if (isAutopen(bytes)) return readAutopen(bytes, job.options)
  if (isImage(bytes)) return readImage(bytes)
  return firstOf([() => refuseKnownFile(bytes), () => read(textOf(bytes), job)])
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

/** Reads base64, Z85 or hex. `given` is the text before it was tidied. */
function fromEncoded(text: string, given: string, job: Job): Signature {
  const header = BASE64_HEADER.exec(text)?.[0]
  // A space at the very end may have been a plus.
  const body = text.slice(header?.length) + (/ {1,2}$/.exec(given.slice(-2))?.[0] ?? '')
  if (header && /^data:/i.test(body)) return read(body, job)
  const spellings = new Set([body.trimEnd(), body])
  return firstOf([
    ...[...spellings].flatMap(readingsOf).map((bytes) => () => fromBytes(bytes, job)),
    () => (KNOWN_START.test(body) ? fail('damaged', 'The signature is damaged or cut short.') : undefined),
    () => (header ? fail('damaged', `The data URL (${header}) holds no whole signature or image.`) : undefined),
  ])
}

function fromSvgUrl(url: string, body: string): Signature {
  // A browser takes a bare # for the end of the URL.
  const isFitToKeep = /^data:image\/svg\+/i.test(url) && !body.includes('#')
  return readMarkup(decodePercents(body), isFitToKeep ? () => decode(url) : undefined)
}

function fromPlainText(text: string, given: string, job: Job): Signature | undefined {
  if (/^(null)?$/i.test(text)) return BLANK
  if (/^[[{"]/.test(text)) return fromJson(text, job)
  if (/^<[a-z?!]/i.test(text)) return readMarkup(text)
  if (BASE30_HEADER.test(text)) return readBase30(text.replace(BASE30_HEADER, '').trim(), job.options)
  if (SVG_HEADER.test(text)) return fromSvgUrl(text, text.replace(SVG_HEADER, ''))
  if (isZagPath(text)) return readZagPaths(text.replace(/[\r\n]/g, '').split(/(?<=Z)[ ,]*(?=M)/), job.options)
  if (/^data:/i.test(text) && !BASE64_HEADER.test(text)) return decode(text)
  // Base30 has no checksum, so it comes after all that has one.
  return firstOf([() => refuseText(text), () => fromEncoded(text, given, job), () => readBareBase30(text, job.options)])
}

function fromText(given: string, job: Job): Signature {
  checkImageSize(given.length)
  job.steps -= given.length / CHARACTERS_PER_STEP
  const text = tidy(given)
  return firstOf([
    () => refuseKnownText(text),
    () => fromPlainText(text, given, job),
    ...UNWRAPPERS.map((unwrap) => () => {
      const inner = job.steps > 0 ? unwrap(text) : text
      return inner === text ? undefined : read(inner, job)
    }),
  ])
}

/** Java's bytes are signed. */
function isByte(item: unknown): item is number {
  return Number.isInteger(item) && (item as number) >= -128 && (item as number) < 256
}

function isOwnData(data: object): data is Signature {
  if (!('kind' in data)) return false
  return data.kind === 'image' ? 'dataUrl' in data && !!data.dataUrl : data.kind === 'drawn' || data.kind === 'typed'
}

function holdsInk(name: string, value: unknown, job: Job): boolean {
  if (INK_FIELDS.includes(name) && listOf(value)?.length) return true
  const mayBeSignature = typeof value === 'string' ? value.length >= MIN_SIGNATURE_LENGTH : typeof value === 'object'
  try {
    return mayBeSignature && job.steps > 0 && !isBlank(read(value, job))
  } catch (error) {
    if (error instanceof SignatureError) return false
    throw error
  }
}

function fromWrapper(data: object, fields: Fields, job: Job): Signature {
  const names = WRAPPER_FIELDS.filter((name) => fields.has(name))
  const refuseChoice = (choices: string[]): never =>
    fail('invalid', `The signature could be in ${choices.join(' or ')}. Pass that field alone.`)
  if (names.length > 1) refuseChoice(names)
  if (!names.length) return refuseData(data)
  const signature = read(fields.get(names[0]), job)
  if (!isBlank(signature)) return signature
  // An empty field does not mean "not signed" while another holds ink.
  const other = [...fields].find(([name, value]) => name !== names[0] && holdsInk(name, value, job))
  return other ? refuseChoice([names[0], other[0]]) : signature
}

function fromObject(data: object, job: Job): Signature {
  if (isOwnData(data)) return decode(encodeBytes(data))
  const fields = fieldsOf(data)
  const buffer = fields.get('type') === 'Buffer' ? listOf(fields.get('data')) : undefined
  if (buffer?.every(isByte)) return fromBytes(Uint8Array.from(buffer), job)
  const list = listOf(data) ?? []
  // Small numbers alone would pass for padding, and so for an empty signature.
  if (list.every(isByte) && list.some((byte) => byte < 0 || byte > ' '.charCodeAt(0))) {
    return firstOf([() => fromBytes(Uint8Array.from(list), job), () => refuseData(data)])
  }
  const [type, body] = list
  const isPair = list.length === 2 && typeof type === 'string' && typeof body === 'string' && PAIR_TYPE.test(type)
  if (isPair) return read(`${type},${body}`, job)
  // The details of Zag's onDrawEnd.
  const paths = listOf(fields.get('paths'))
  if (paths && (paths.some(isZagPath) || (fields.size === 1 && !paths.length))) return readZagPaths(paths, job.options)
  return readStrokeData(data, job.options) ?? fromWrapper(data, fields, job)
}

function read(input: unknown, job: Job): Signature {
  if (job.steps <= 0) refuseUnknown('It is wrapped too many times.')
  job.steps -= 1
  if (input === null || input === undefined) return BLANK
  if (typeof input === 'string') return fromText(input, job)
  if (typeof input !== 'object') return refuseData(input)
  if (ArrayBuffer.isView(input)) return fromBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), job)
  const isArrayBuffer = Object.prototype.toString.call(input).endsWith('ArrayBuffer]')
  if (isArrayBuffer) return fromBytes(new Uint8Array(input as ArrayBuffer), job)
  if ('arrayBuffer' in input) fail('invalid', 'A Blob or File must be read first: pass await file.arrayBuffer().')
  return fromObject(input, job)
}

/**
 * Opens a signature that Paraph or another signature library stored, or an image: as text, bytes or parsed JSON.
 * Throws a `SignatureError` that names the format, or says what was found, if it cannot.
 */
export function importSignature(input: unknown, options: ImportOptions = {}): Signature {
  return read(input, { options, steps: MAX_STEPS })
}
