import { randomBytes } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

// The example has no accounts, so a record belongs to the browser that sent it. A real app uses its own sessions.

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

/** The random token in a browser's cookie. A browser that has none gets a new one, which owns nothing yet. */
export function ownerOf(request: IncomingMessage): string {
  const token = /(?:^|;\s*)owner=([\w-]{43})(?:;|$)/.exec(request.headers.cookie ?? '')?.[1]
  return token ?? randomBytes(32).toString('base64url')
}

/** The `Set-Cookie` header that keeps a token. Add `Secure` when you serve over HTTPS. */
export function ownerCookie(owner: string): string {
  return `owner=${owner}; Path=/consents; Max-Age=${YEAR_IN_SECONDS}; HttpOnly; SameSite=Lax`
}
