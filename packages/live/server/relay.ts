import { decode } from 'paraph/core'
import { checkRange, fail } from 'paraph/core/internal'
import type { Server } from 'socket.io'
import { NAMESPACE } from '../protocol.js'
import { createEndings } from './endings.js'
import { createGuard } from './guard.js'
import type { RelayOptions } from './options.js'
import { roomsOf, type RelayNamespace } from './rooms.js'
import { createSeats } from './seats.js'
import { serve, type Hub } from './session.js'
import { createValueLimit } from './value-limit.js'
import { createWatchers, type SigningWatcher } from './watchers.js'

/** What the app's server code can do with a signing, given its id. It works from any relay of a cluster. */
export interface Relay {
  /** Returns the function that stops watching. */
  watch(id: string, watcher: SigningWatcher): () => void
  /** Puts a value on the signer's pad, now or when the signer comes. */
  put(id: string, value: string): void
  clear(id: string): void
}

const MAX_TTL_MS = 7 * 86_400_000

/** Relays live signings on the app's Socket.IO server. It keeps no ink, and needs no secret and no database. */
export function attachRelay(io: Server, options: RelayOptions = {}): Relay {
  const {
    ttl = 600_000,
    maxValueSize = 100_000,
    minInk = 0,
    maxRate = 200,
    authorize,
    onComplete,
    onError = console.error,
  } = options
  checkRange(ttl, 'ttl', 1, MAX_TTL_MS)
  checkRange(minInk, 'minInk', 0, Infinity)
  checkRange(maxValueSize, 'maxValueSize', 1, 10_000_000)
  checkRange(maxRate, 'maxRate', 1, Infinity)
  const namespace = io.of(options.namespace ?? NAMESPACE) as unknown as RelayNamespace
  if (typeof namespace.adapter?.serverCount !== 'function')
    fail('unsupported', 'attachRelay needs socket.io 4.5 or later. Update it with: npm install socket.io@latest')
  const watchers = createWatchers(namespace, ttl, onError)
  const endings = createEndings({ namespace, watchers, onComplete, onError })
  const seats = createSeats(namespace, endings.get, onError)
  const hub: Hub = { namespace, ttl, authorize, seats, watchers, onError, endingOf: endings.get, end: endings.end }
  const valueLimit = createValueLimit(io, maxValueSize, onError)

  namespace.on('connection', (socket) => serve(hub, socket, createGuard(valueLimit(), maxRate, minInk)))

  function put(id: string, value: string): void {
    decode(value)
    if (value.length > valueLimit()) fail('too-large', `Past the relay's maxValueSize of ${valueLimit()} characters.`)
    // The desktops hear it too, and hand it on to a signer who is away.
    namespace.to(roomsOf(id)).emit('put', { id: crypto.randomUUID(), value })
  }

  return { watch: watchers.add, put, clear: (id) => put(id, '') }
}
