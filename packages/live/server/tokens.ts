import { toBase64, toUtf8, urlSafe } from 'paraph/core/codec/internal'
import type { Signing } from '../protocol.js'
import { refuse } from './refusal.js'

// key -> token -> id, each a hash of the one before with the expiry in it. Any relay can check them with no shared
// state or secret, a token cannot be turned back into the key, and a changed expiry names some other signing.

const SECRET_BYTES = 18
const SHAPE = /^[\w-]{24}\.([\da-z]{1,11})$/
/** Allowed between the clocks of a cluster. */
const SKEW_MS = 60_000

const asText = (bytes: Uint8Array): string => urlSafe(toBase64(bytes.subarray(0, SECRET_BYTES)))

export async function digest(purpose: 'token' | 'id' | 'seat', text: string): Promise<string> {
  return asText(new Uint8Array(await crypto.subtle.digest('SHA-256', toUtf8(`paraph-${purpose}:${text}`))))
}

export function createKey(ttl: number): string {
  return `${asText(crypto.getRandomValues(new Uint8Array(SECRET_BYTES)))}.${Math.round(Date.now() + ttl).toString(36)}`
}

function expiryOf(credential: unknown, ttl: number): number {
  const expiresAt = parseInt((typeof credential === 'string' && SHAPE.exec(credential)?.[1]) || '', 36)
  if (!(expiresAt <= Date.now() + ttl + SKEW_MS)) refuse('unauthorized', 'This is not a key or token of this relay.')
  return expiresAt > Date.now() ? expiresAt : refuse('expired', 'The signing has expired.')
}

export async function openToken(token: unknown, ttl: number): Promise<Pick<Signing, 'id' | 'expiresAt'>> {
  return { expiresAt: expiryOf(token, ttl), id: await digest('id', token as string) }
}

export async function openKey(key: unknown, ttl: number): Promise<Signing> {
  const expiry = expiryOf(key, ttl).toString(36)
  const token = `${await digest('token', key as string)}.${expiry}`
  return { ...(await openToken(token, ttl)), key: key as string, token }
}
