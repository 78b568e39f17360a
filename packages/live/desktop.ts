import { findAccepted } from './checksum.js'
import { connect, isPassing, randomId, type ConnectionOptions } from './connection.js'
import type { DesktopMemory } from './desktop-memory.js'
import { createHandover, type Offer, type Stage } from './handover.js'
import { createInkFeed } from './ink-feed.js'
import { NOT_SAVED, PROTOCOL, type Closing, type JoinAnswer, type Put, type Refusal, type Signing } from './protocol.js'

/** Where a signing stands, as a desktop sees it. `'connecting'` is also what a lost connection shows. */
export type LiveStatus = 'connecting' | 'waiting' | 'signing' | 'done' | 'cancelled' | 'expired' | 'error'

export interface DesktopState {
  status: LiveStatus
  signing?: Signing
  ink: string
  value: string
  error?: Refusal
}

export interface DesktopOptions extends ConnectionOptions {
  /** Joins this signing. Without one it resumes that in `memory`, or starts one. */
  key: string | undefined
  memory: DesktopMemory | undefined
  /** The app's hook, which may throw or return a promise. */
  take(value: string): unknown
  changed(state: DesktopState): void
}

export interface Desktop {
  clear(): void
  cancel(): void
  stop(): void
}

export const UNSTARTED: DesktopState = { status: 'connecting', ink: '', value: '' }
const SPENT: Refusal = { code: 'spent', message: 'The signing is over.' }
const SYNC_INTERVAL_MS = 500
/** A hook often unmounts its own desktop, which then stays this long at most to finish the handover. */
const LINGER_MS = 60_000

/** The desktop's end of one signing. */
export function startDesktop(options: DesktopOptions): Desktop {
  const { memory } = options
  const feed = createInkFeed()
  let resumed = options.key ? undefined : memory?.read()
  let state = UNSTARTED
  let closing: (Closing & { again?: boolean }) | undefined
  /** What the signer has not carried out yet. */
  let put: Put | undefined
  let relayDeclines = false
  let heardSigner = false
  let askedAt = -Infinity
  let isCancelled = false
  let isStopped = false
  let lingering: ReturnType<typeof setTimeout> | undefined

  const currentKey = (): string | undefined => state.signing?.key ?? options.key ?? resumed?.key
  const isSettled = (): boolean => !!closing || handover.isBusy()

  function update(changes: Partial<DesktopState>): void {
    state = { ...state, ...changes }
    if (!isStopped) options.changed(state)
  }

  function remember(offer?: Offer): void {
    if (!isStopped && !isCancelled && state.status !== 'error') memory?.write({ key: currentKey()!, offer })
  }

  function disconnect(): void {
    clearTimeout(lingering)
    connection.close()
  }

  function end(next: Closing & { again?: boolean }): void {
    if (closing) return
    closing = next
    memory?.forget(currentKey())
    const { reason, value = '' } = next
    update(reason === 'accepted' ? { status: 'done', ink: value, value, error: undefined } : { status: reason })
    if (value && !isStopped) handover.confirmed(value)
  }

  // The relay forgets all when it restarts, so the desktops are who remember how a signing ended.
  function announce(): void {
    if (!closing) handover.repeat()
    else if (closing.reason !== 'expired') connection.send('close', closing)
  }

  function cancel(): void {
    isCancelled = true
    memory?.forget(currentKey())
    // A value that is being saved cannot be called back. If it fails, the signing is cancelled then.
    if (!handover.isBusy()) end({ reason: 'cancelled' })
    announce()
  }

  function reached(stage: Stage, offer: Offer): void {
    if (closing || stage === 'taking') return
    const { seat, revision, value } = offer
    remember(stage === 'announced' ? offer : undefined)
    if (stage === 'announced') return connection.send('close', { reason: 'accepted', seat, value })
    if (isCancelled) cancel()
    else if (stage === 'declined') connection.send('decline', { seat, revision })
    if (isStopped) disconnect()
  }

  const handover = createHandover({
    take: options.take,
    canDecline: (offer) => !!offer.canRetry && relayDeclines && !isStopped,
    reached,
    failed(cause) {
      console.error(cause)
      update({ error: NOT_SAVED })
    },
  })

  function turnedAway(refusal: Refusal): void {
    memory?.forget(currentKey())
    // The signing from before the reload is over, so another is started.
    if (resumed && !state.signing && !closing) {
      resumed = undefined
      return connection.join()
    }
    disconnect()
    if (refusal.code === 'expired') end({ reason: 'expired' })
    else if (!closing) update({ status: 'error', error: refusal })
  }

  function answered({ refusal, signing, canRetry = false }: JoinAnswer): void {
    if (refusal && !isPassing(refusal)) return turnedAway(refusal)
    if (!signing) return
    relayDeclines = canRetry
    const unfinished = state.signing ? undefined : resumed?.offer
    update(closing || state.status === 'error' ? { signing } : { status: 'waiting', signing })
    if (closing) return announce()
    if (!handover.isBusy()) remember(unfinished)
    // The page that took this value has gone, so this one takes it again.
    if (unfinished) handover.receive(unfinished)
    else announce()
    connection.send('sync')
  }

  const connection = connect(options, {
    join: () => ({ protocol: PROTOCOL, role: 'desktop', key: currentKey() }),
    answered,
    dropped() {
      if (!closing) update({ status: 'connecting' })
    },
  })

  connection.on('snapshot', (snapshot) => {
    if (isSettled()) return announce()
    heardSigner = true
    feed.snapshot(snapshot)
    update({ status: 'signing', ink: feed.ink() })
    const { seat, revision, value, canRetry } = snapshot
    if (snapshot.done) return handover.receive({ seat, revision, value, canRetry })
    if (put?.id === snapshot.put) put = undefined
    if (put) connection.send('put', put)
  })
  connection.on('samples', (batch) => {
    if (isSettled()) return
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
  connection.on('refused', (error) => {
    if (error.code === 'not-saved' && closing) return
    update({ error })
    if (error.code === 'not-saved') handover.refused()
  })
  connection.on('closed', (next) => {
    // The relay keeps no ink, so it tells whoever was away only which value it was.
    const offered = [resumed?.offer, ...handover.offers()].flatMap((offer) =>
      offer && offer.seat === next.seat ? offer.value : [],
    )
    const value = next.value ?? findAccepted(offered, next.checksum)
    if (next.reason !== 'accepted') end(next)
    else if (value) end({ ...next, value, again: true })
    else if (!closing) {
      memory?.forget(currentKey())
      // Unless a screen that has the value is still there to pass it on.
      update({ status: 'error', error: SPENT })
    }
    if (next.reason === 'expired' || isStopped) disconnect()
  })

  return {
    clear() {
      if (isSettled()) return
      put = { id: randomId(), value: '' }
      connection.send('put', put)
      if (state.status !== 'signing') update({ ink: '' })
    },
    cancel,
    stop() {
      isStopped = true
      if (closing || !handover.isBusy()) disconnect()
      else lingering = setTimeout(disconnect, LINGER_MS)
    },
  }
}
