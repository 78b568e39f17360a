import { SignatureError, type Signature } from 'paraph/core'
import { toBinary } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { fieldsOf, listOf } from '../formats/fields.js'

/** One way to read an input. It gives nothing, or throws, if the input is not that. */
export type Reading = () => Signature | undefined

const UNKNOWN = 'This is not a signature or an image that can be imported.'
const MAX_KEYS_SHOWN = 8
const MAX_CHARACTERS_SHOWN = 24
const MAX_DEPTH_SHOWN = 3
const HEADER_BYTES = 48

/** Files that are not read, by how they start. */
const FILE_HEADERS: readonly (readonly [name: string, header: RegExp])[] = [
  ['a BMP image', /^BM.{4}\0{4}/s],
  ['a PDF', /^%PDF-/],
  ['a TIFF image', /^(II[*+]\0|MM\0[*+])/],
  ['an AVIF image', /^.{4}ftypavi[fs]/s],
  ['a HEIC image', /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s],
  ['a JPEG 2000 image', /^\0{3}.jP {2}/s],
  ['a JPEG XL image', /^(\xff\n|\0{3}.JXL )/s],
  ['a Photoshop file', /^8BPS\0/],
  ['an EMF image', /^.\0{3}.{36} EMF/s],
  ['a WMF image', /^\xd7\xcd\xc6\x9a/],
  ['a PostScript file', /^%!PS/],
  ['an old Microsoft Office file', /^\xd0\xcf.\xe0\xa1\xb1/s],
  ['ISO/IEC 19794-7 signature data', /^(SDI|SCD)\0/],
  ['an Apple PencilKit drawing', /^wrd\xf0/],
  ['a Topaz SigString or SIG file', /^\d+\r?\n\d+\r?\n\d+ \d+[ \r\n]/],
]

/** Texts that are not read, by how they start. */
const TEXT_HEADERS: readonly (readonly [name: string, header: RegExp])[] = [
  ["Microsoft's Ink Serialized Format (ISF)", /^base64:A/],
  ['a link to a file, and not the file', /^((https?|file):\/\/|blob:|[\w./\\:-]{1,200}\.(png|jpe?g|svg|gif|webp)$)/i],
  ['the text "[object Object]", stored in place of the data', /^\[object Object\]/],
  ["PHP's serialize() text", /^(a:\d+:\{|s:\d+:")/],
  ['a digital signature or a key (PEM)', /^-----BEGIN /],
  ['the data URL of a canvas that had no size', /^data:,$/],
  ["SVG path data that is not Zag's", /^M ?-?[\d.]+[ ,]-?[\d.]+ ?[LlCc]/],
]

/** Refuses a format that is known and not read. */
export function refuseFormat(name: string): never {
  return fail(
    'unrecognized',
    `This is ${name}, which cannot be imported. Import a PNG or SVG of the signature instead.`,
  )
}

/** ISF starts with a zero and then the size of the rest, seven bits to a byte. */
function isInkSerializedFormat(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0) return false
  let size = 0
  for (let at = 1; at < 5; at++) {
    size += (bytes[at] & 0x7f) * 128 ** (at - 1)
    if (bytes[at] < 0x80) return size > 0 && size === bytes.length - at - 1
  }
  return false
}

/** Refuses a file by its format's name, if that is known. */
export function refuseKnownFile(bytes: Uint8Array): undefined {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x20
  if (isGzip || isZip) fail('unrecognized', 'This is a gzip or zip file. Unpack it first.')
  const start = toBinary(bytes.subarray(0, HEADER_BYTES))
  for (const [name, header] of FILE_HEADERS) if (header.test(start)) refuseFormat(name)
  if (isInkSerializedFormat(bytes)) refuseFormat("Microsoft's Ink Serialized Format (ISF)")
}

/** Refuses a text by its format's name, if that is known. */
export function refuseKnownText(text: string): undefined {
  for (const [name, header] of [...TEXT_HEADERS, ...FILE_HEADERS]) if (header.test(text)) refuseFormat(name)
}

function quote(text: string): string {
  return JSON.stringify(text.length > MAX_CHARACTERS_SHOWN ? `${text.slice(0, MAX_CHARACTERS_SHOWN)}…` : text)
}

/** The shape of parsed data, in words. Values are left out, since messages end up in logs. */
export function describe(data: unknown, depth = 0): string {
  if (data === null || data === undefined) return 'nothing'
  if (typeof data !== 'object') return typeof data === 'string' ? 'text' : `a ${typeof data}`
  const list = listOf(data)
  if (list) {
    if (!list.length) return 'an empty list'
    return depth < MAX_DEPTH_SHOWN ? `a list that starts with ${describe(list[0], depth + 1)}` : 'a list'
  }
  const keys = Object.keys(data)
  if (!keys.length) return 'an object with no keys'
  const shown = keys.slice(0, MAX_KEYS_SHOWN).map(quote).join(', ')
  return `an object with the keys ${shown}${keys.length > MAX_KEYS_SHOWN ? ' and more' : ''}`
}

/** Refuses parsed data by its library's name, or with its shape. */
export function refuseData(data: unknown): never {
  const fields = fieldsOf(data)
  if (fieldsOf(listOf(fields.get('lines'))?.[0]).has('brushradius')) refuseFormat("react-canvas-draw's data")
  if (fields.has('objects') && fields.has('version')) refuseFormat("Fabric.js's data")
  if (fields.has('attrs') && fields.has('classname')) refuseFormat("Konva's data")
  const code = listOf(data) ? 'invalid' : 'unrecognized'
  return fail(code, `This is not a signature in a known format. Found ${describe(data)}.`)
}

/** Refuses a text that nothing could read, with what it looks like. */
export function refuseText(text: string): never {
  const found = `${UNKNOWN} Found ${text.length} characters of`
  if (/^[\da-f]{32}/i.test(text) && !/[^\da-f\s]/i.test(text)) {
    fail('unrecognized', `${found} hexadecimal, which may be a compressed or encrypted Topaz SigString.`)
  }
  const mayBeBase30 = /^\d/.test(text) && text.includes('_') && !/\W/.test(text)
  const hint = mayBeBase30 ? " If it is jSignature's base30, put image/jsignature;base30, before it." : ''
  return fail('unrecognized', `${found} text that start ${quote(text)}.${hint}`)
}

/** Refuses an input of which nothing more can be said. */
export function refuseUnknown(detail = ''): never {
  return fail('unrecognized', `${UNKNOWN} ${detail}`.trim())
}

/** Damage may be just a wrapping that is still on, so a refusal that knows the format tells more. */
function weightOf({ code, message }: SignatureError): number {
  if (message.startsWith(UNKNOWN)) return 0
  return code === 'damaged' ? 1 : 2
}

/** The first reading that works, or else the first of the most telling refusals. */
export function firstOf(readings: readonly Reading[]): Signature {
  let refusal: SignatureError | undefined
  for (const reading of readings) {
    try {
      const signature = reading()
      if (signature) return signature
    } catch (error) {
      if (!(error instanceof SignatureError)) throw error
      if (!refusal || weightOf(error) > weightOf(refusal)) refusal = error
    }
  }
  if (refusal) throw refusal
  return refuseUnknown()
}
