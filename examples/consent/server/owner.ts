import { randomBytes } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

// The example has no accounts, so a record belongs to the random key that it was sent with, until the next person
// opens the form. A real app uses its own sessions.

const KEY = /^[\da-f]{64}$/
/** Add `Secure` when you serve over HTTPS. */
const COOKIE_RULES = 'Path=/consents; HttpOnly; SameSite=Lax'

/** Someone with no key gets a new one, which owns nothing yet. */
const checked = (key: unknown): string => (KEY.test(`${key}`) ? `${key}` : randomBytes(32).toString('hex'))

/** Who is sending a consent. */
export const senderOf = ({ headers }: IncomingMessage): string => checked(headers['idempotency-key'])

/** Who is asking for a record. */
export const ownerOf = ({ headers }: IncomingMessage): string =>
  checked(/(?:^|;\s*)owner=(\w+)/.exec(headers.cookie ?? '')?.[1])

export const ownerCookie = (owner: string): string => `owner=${owner}; ${COOKIE_RULES}`
export const NO_OWNER_COOKIE = `owner=; Max-Age=0; ${COOKIE_RULES}`
