import type { Consent } from './consent.js'

const KEY_NAME = 'consent-key'
const PATIENCE_MS = 20_000
const NO_ANSWER = 'The server did not answer. Your signature is still here, so please try again.'

/** One random key for each person. It lasts as long as their draft, so the server knows a second try from the first. */
function signerKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(32))
  const key = localStorage.getItem(KEY_NAME) ?? Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  localStorage.setItem(KEY_NAME, key)
  return key
}

/** Stores a consent, and gives the address of its record. What it throws is worded for the signer. */
export async function send(consent: Consent): Promise<string> {
  const response = await fetch('/consents', {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': signerKey() },
    body: JSON.stringify(consent),
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch((cause: unknown) => Promise.reject(new Error(NO_ANSWER, { cause })))
  if (!response.ok) throw new Error(await response.text())
  localStorage.removeItem(KEY_NAME)
  return response.headers.get('location')!
}
