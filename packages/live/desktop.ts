import { connect, isPassing, randomId, type ConnectionOptions } from './connection.js'
import { createInkFeed } from './ink-feed.js'
import { PROTOCOL, type Closing, type Put, type Refusal, type Signing } from './protocol.js'

/** Where a signing stands, as a desktop sees it. `'connecting'` is also what a lost connection shows. */
export type LiveStatus = 'connecting' | 'waiting' | 'signing' | 'done' | 'cancelled' | 'expired' | 'error'

export interface DesktopState {
  status: LiveStatus
  signing?: Signing
  ink: string
  value: string
  error?: Refusal
}

export interface Desktop {
  clear(): void
  cancel(): void
  stop(): void
}

export const UNSTARTED: DesktopState = { status: 'connecting', ink: '', value: '' }
const SYNC_INTERVAL_MS = 500

/** Starts a signing, or with `key` joins one, and tells `changed` of each new state. */
export function startDesktop(
  options: ConnectionOptions,
  key: string | undefined,
  changed: (state: DesktopState) => void,
): Desktop {
  const feed = createInkFeed()
  let state = UNSTARTED
  let closing: (Closing & { again?: boolean }) | undefined
  /** What the signer has not carried out yet. */
  let put: Put | undefined
  let heardSigner = false
  let askedAt = -Infinity

  function update(changes: Partial<DesktopState>): void {
    state = { ...state, ...changes }
    changed(state)
  }

  function end(next: Closing & { again?: boolean }): void {
    if (closing) return
    closing = next
    const { reason, value = '' } = next
    update(reason === 'accepted' ? { status: 'done', ink: value, value, error: undefined } : { status: reason })
  }

  // The relay forgets all when it restarts, so the desktops are who remember how a signing ended.
  function announce(): void {
    if (closing && closing.reason !== 'expired') connection.send('close', closing)
  }

  const connection = connect(options, {
    join: () => ({ protocol: PROTOCOL, role: 'desktop', key: state.signing?.key ?? key }),
    answered({ refusal, signing }) {
      if (refusal && !isPassing(refusal)) {
        connection.close()
        if (refusal.code === 'expired') end({ reason: 'expired' })
        else if (!closing) update({ status: 'error', error: refusal })
      } else if (closing) announce()
      else if (signing) {
        update({ status: 'waiting', signing })
        connection.send('sync')
      }
    },
    dropped() {
      if (!closing) update({ status: 'connecting' })
    },
  })

  connection.on('snapshot', (snapshot) => {
    if (closing) return announce()
    heardSigner = true
    if (snapshot.done) {
      end({ reason: 'accepted', seat: snapshot.seat, value: snapshot.value })
      return announce()
    }
    if (put?.id === snapshot.put) put = undefined
    if (put) connection.send('put', put)
    feed.snapshot(snapshot)
    update({ status: 'signing', ink: feed.ink() })
  })
  connection.on('samples', (batch) => {
    if (closing) return
    if (feed.samples(batch)) update({ ink: feed.ink() })
    else if (Date.now() - askedAt > SYNC_INTERVAL_MS) {
      askedAt = Date.now()
      connection.send('sync')
    }
  })
  connection.on('left', () => {
    if (closing) return
    update({ status: 'waiting' })
    // It may be an old connection of a signer who is back already.
    connection.send('sync')
  })
  connection.on('sync', () => {
    if (closing) announce()
    else if (state.ink) connection.send('recap', state.ink)
  })
  connection.on('recap', (ink) => {
    if (!heardSigner && !closing) update({ ink })
  })
  connection.on('put', (next) => {
    put = next
  })
  connection.on('refused', (error) => update({ error }))
  connection.on('closed', (next) => {
    if (next.reason !== 'accepted' || next.value) end(next)
    // Unless a screen that has the value is still there to pass it on.
    else if (!closing) update({ status: 'error', error: { code: 'spent', message: 'The signing is over.' } })
    if (closing && next.value) closing.again = true
    if (next.reason === 'expired') connection.close()
  })

  return {
    clear() {
      if (closing) return
      put = { id: randomId(), value: '' }
      connection.send('put', put)
      if (state.status !== 'signing') update({ ink: '' })
    },
    cancel() {
      end({ reason: 'cancelled' })
      announce()
    },
    stop: connection.close,
  }
}
