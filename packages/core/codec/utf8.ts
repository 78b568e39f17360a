import { fromBinary, toBinary } from './text.js'

// Jest's jsdom has no TextEncoder or TextDecoder. There, the URI functions do the same work more slowly.

/** Text as UTF-8. Half a surrogate pair becomes U+FFFD. */
export function toUtf8(text: string): Uint8Array<ArrayBuffer> {
  if (typeof TextEncoder !== 'undefined') return new TextEncoder().encode(text)
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd')
  return fromBinary(unescape(encodeURIComponent(wellFormed)))
}

/** UTF-8 as text, without its byte-order mark. Bytes that are not UTF-8 become U+FFFD, or throw if `fatal`. */
export function fromUtf8(bytes: Uint8Array, { fatal = false }: { fatal?: boolean } = {}): string {
  if (typeof TextDecoder !== 'undefined') return new TextDecoder('utf-8', { fatal }).decode(bytes)
  const text = toBinary(bytes).replace(/[\x80-\xff][\x80-\xbf]*/g, (sequence) => {
    try {
      return decodeURIComponent(escape(sequence))
    } catch (error) {
      if (fatal) throw error
      return '\ufffd'
    }
  })
  return text.replace(/^\ufeff/, '')
}
