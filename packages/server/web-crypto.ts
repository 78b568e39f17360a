import { fail } from 'paraph/core/internal'
import { hostRequire } from './host-require.js'

/** Web Crypto's `subtle`. Jest's jsdom hides the global one, so there it comes from Node. */
export function subtleCrypto(): SubtleCrypto {
  const subtle = globalThis.crypto?.subtle ?? hostRequire<{ subtle: SubtleCrypto }>('node:crypto')?.subtle
  return subtle ?? fail('unsupported', 'paraph/server needs Web Crypto, and there is no crypto.subtle here.')
}

export function hex(bytes: ArrayBuffer): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

/** A SHA-256 digest, in lower-case hex. */
export async function sha256Hex(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  return hex(await subtleCrypto().digest('SHA-256', bytes))
}
