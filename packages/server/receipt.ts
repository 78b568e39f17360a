import { decode } from 'paraph/core'
import { toUtf8 } from 'paraph/core/codec/internal'
import { fail, isBlank } from 'paraph/core/internal'
import { canonicalJson, ownFieldsJson } from './canonical-json.js'
import { hex, sha256Hex, subtleCrypto } from './web-crypto.js'

/** Text, which is taken as UTF-8, or bytes. */
type Content = string | Uint8Array | ArrayBuffer

/** What a receipt is checked against. */
export interface ReceiptContent {
  /** The signature's value, to the letter. */
  value: string
  /** What was signed. */
  document: Content
  /** When given to `verifyReceipt`, these must be what the receipt holds. */
  signerName?: string | undefined
  signedAt?: Date | string | undefined
  metadata?: unknown
}

/** What a receipt is made from. `signedAt` is now by default, and `metadata` is any JSON. */
export interface Signing extends ReceiptContent {
  signerName: string
}

/** Plain JSON that binds a signature to a document. Digests are lower-case hex. */
export interface Receipt {
  version: 1
  algorithm: 'HMAC-SHA-256'
  signerName: string
  /** ISO 8601, in UTC. */
  signedAt: string
  /** A digest of the signature's value. */
  valueSha256: string
  /** A digest of what was signed. */
  documentSha256: string
  metadata?: unknown
  /** What ties the rest to your secret. */
  mac: string
}

function bytesOf(content: Content, name: string): Uint8Array<ArrayBuffer> {
  if (typeof content === 'string') return toUtf8(content)
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer as ArrayBuffer, content.byteOffset, content.byteLength)
  return content?.byteLength >= 0 ? new Uint8Array(content) : fail('invalid', `${name} must be a string or bytes.`)
}

const sha256 = async (content: Content, name: string): Promise<string> => sha256Hex(bytesOf(content, name))
const isoTime = (time: Date | string): string => new Date(time).toJSON() ?? fail('invalid', 'signedAt must be a date.')
/** The prefix keeps a MAC that the app makes with the same secret from passing for a receipt's. */
const messageOf = (fields: object): Uint8Array<ArrayBuffer> => toUtf8(`paraph-receipt\n${canonicalJson(fields)}`)

function keyOf(secret: Content): Promise<CryptoKey> {
  const bytes = bytesOf(secret, 'secret')
  if (!bytes.length) fail('invalid', 'secret must not be empty. Use 32 random bytes.')
  return subtleCrypto().importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['sign', 'verify'])
}

/** Binds a value, a name, a time, a document and any metadata under a secret. It is tamper evidence, not identity. */
export async function createReceipt(signing: Signing, secret: Content): Promise<Receipt> {
  const { value, signerName, document, metadata, signedAt = new Date() } = signing
  if (isBlank(decode(value))) fail('invalid', 'A receipt needs a signature, and value is empty.')
  if (typeof signerName !== 'string') fail('invalid', 'signerName must be a string.')
  const fields = {
    version: 1,
    algorithm: 'HMAC-SHA-256',
    signerName,
    signedAt: isoTime(signedAt),
    valueSha256: await sha256(value, 'value'),
    documentSha256: await sha256(document, 'document'),
    ...(metadata !== undefined && { metadata: JSON.parse(canonicalJson(metadata)) as unknown }),
  } as const
  return { ...fields, mac: hex(await subtleCrypto().sign('HMAC', await keyOf(secret), messageOf(fields))) }
}

/** Some stored receipts hold an object's own fields where it has a `toJSON`, so either form matches. */
function holdsMetadata(stored: unknown, metadata: unknown): boolean {
  const storedJson = canonicalJson(stored)
  return [canonicalJson, ownFieldsJson].some((write) => {
    try {
      return write(metadata) === storedJson
    } catch {
      return false
    }
  })
}

/**
 * Whether a receipt, or its JSON text, was made for this content and is unchanged. `secret` may be a list, such as
 * the current secret and earlier ones, of which any one will do.
 */
export async function verifyReceipt(
  receipt: unknown,
  content: ReceiptContent,
  secret: Content | readonly Content[],
): Promise<boolean> {
  const secrets: readonly Content[] = Array.isArray(secret) ? secret : [secret]
  if (!secrets.length) fail('invalid', 'The list of secrets must not be empty.')
  const keys = await Promise.all(secrets.map(keyOf))
  const { signerName, signedAt, metadata } = content
  const expected = {
    version: 1,
    valueSha256: await sha256(content.value, 'value'),
    documentSha256: await sha256(content.document, 'document'),
    signerName,
    signedAt: signedAt && isoTime(signedAt),
  }
  try {
    const parsed: unknown = typeof receipt === 'string' ? JSON.parse(receipt.trim()) : receipt
    const { mac, ...fields } = parsed as Record<string, unknown>
    const matches = Object.entries(expected).every(
      ([name, value]) => value === undefined || canonicalJson(value) === canonicalJson(fields[name]),
    )
    if (!matches || typeof mac !== 'string' || !/^[\da-f]{64}$/.test(mac)) return false
    if (metadata !== undefined && !holdsMetadata(fields.metadata, metadata)) return false
    const macBytes = Uint8Array.from(mac.match(/../g)!, (pair) => parseInt(pair, 16))
    const message = messageOf(fields)
    const results = await Promise.all(keys.map((key) => subtleCrypto().verify('HMAC', key, macBytes, message)))
    return results.includes(true)
  } catch {
    // What is not even a receipt is not a valid one.
    return false
  }
}
