import { findAccepted } from './checksum.js'
import { connect, isPassing, randomId, type ConnectionOptions } from './connection.js'
import type { DesktopMemory, Resumption } from './desktop-memory.js'
import { createHandover, type Offer, type Stage } from './handover.js'
import { createInkFeed } from './ink-feed.js'
import {
  isOvertaken,
  NOT_SAVED,
  PROTOCOL,
  type Closing,
  type JoinAnswer,
  type Put,
  type Refusal,
  type Signing,
} from './protocol.js'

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
  /** It also works after `stop`, and then connects for as long as it takes to tell the phone. */
  cancel(): void
  stop(): void
}

export const UNSTARTED: DesktopState = { status: 'connecting', ink: '', value: '' }
const SPENT: Refusal = { code: 'spent', message: 'The signing is over.' }
const SYNC_INTERVAL_MS = 500
const LISTENING_INTERVAL_MS = 1000
/** A desktop that has been stopped stays this long at most, to finish a handover or to say that it is cancelled. */
const LINGER_MS = 60_000

function atMostEvery(ms: number, act: () => void): () => void {
  let last = -Infinity
  return () => {
    if (Date.now() - last < ms) return
    last = Date.now()
    act()
  }
}

/** The desktop's end of one signing. */
export function startDesktop(options: DesktopOptions): Desktop {
  const { memory } = options
  const feed = createInkFeed()
  let resumed = options.key ? undefined : memory?.read()
  let state = UNSTARTED
  let closing: Closing | undefined
  /** What the signer has not carried out yet. */
  let put: Put | undefined
  let relay: JoinAnswer = {}
  /** The seat of the first phone that drew. Nothing of any other is heard from then on. */
  let holder = resumed?.holder
  /** The seat of the last snapshot, which the samples that follow are from. */
  let sender: string | undefined
  let progress: Pick<Resumption, 'offer' | 'declined'> = { offer: resumed?.offer, declined: resumed?.declined }
  /** The relay knows how the signing ended. */
  let isTold = false
  let isCancelled = false
  let isStopped = false
  let lingering: ReturnType<typeof setTimeout> | undefined

  const currentKey = (): string | undefined => state.signing?.key ?? options.key ?? resumed?.key
  const isSettled = (): boolean => !!closing || handover.isBusy()

  function update(changes: Partial<DesktopState>): void {
    state = { ...state, ...changes }
    if (!isStopped) options.changed(state)
  }

  function remember(): void {
    if (isStopped || isCancelled || closing || state.status === 'error') return
    memory?.write({ key: currentKey()!, holder, ...progress })
  }

  function hold(seat: string | undefined): void {
    if (holder || !seat) return
    holder = seat
    remember()
  }

  function linger(): void {
    clearTimeout(lingering)
    lingering = setTimeout(disconnect, LINGER_MS)
  }

  function disconnect(): void {
    clearTimeout(lingering)
    connection.close()
  }

  function end(next: Closing): void {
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
    if (!isStopped || isTold || !currentKey()) return
    connection.reopen()
    linger()
  }

  function reached(stage: Stage, offer: Offer): void {
    if (closing || stage === 'taking') return
    const { seat, revision, value, attempt } = offer
    progress = stage === 'announced' ? { offer } : { declined: offer }
    remember()
    if (stage === 'announced') return connection.send('close', { reason: 'accepted', seat, value, attempt })
    if (isCancelled) return cancel()
    if (stage === 'declined') connection.send('decline', { seat, revision })
    if (isStopped) disconnect()
  }

  const handover = createHandover({
    take: options.take,
    canDecline: (offer) => !!offer.canRetry && !!relay.canRetry && !isStopped,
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
      holder = undefined
      progress = {}
      return connection.join()
    }
    isTold = true
    disconnect()
    if (refusal.code === 'expired') end({ reason: 'expired' })
    else if (!closing) update({ status: 'error', error: refusal })
  }

  function answered(answer: JoinAnswer): void {
    const { refusal, signing } = answer
    if (refusal && !isPassing(refusal)) return turnedAway(refusal)
    if (!signing) return
    relay = answer
    holder ??= answer.holder
    const { offer: unfinished, declined } = state.signing ? {} : progress
    if (declined) handover.recall(declined)
    update(closing || state.status === 'error' ? { signing } : { status: 'waiting', signing })
    if (closing) return announce()
    remember()
    // The page that took this value has gone, so this one takes it again.
    if (unfinished) handover.receive(unfinished)
    else announce()
    connection.send('sync')
  }

  const connection = connect(options, {
    join: () => ({ protocol: PROTOCOL, role: 'desktop', key: currentKey(), holder }),
    answered,
    dropped() {
      if (!closing) update({ status: 'connecting' })
    },
  })

  const askForState = atMostEvery(SYNC_INTERVAL_MS, () => connection.send('sync'))
  const sayListening = atMostEvery(LISTENING_INTERVAL_MS, () => relay.canListen && connection.send('listening'))

  connection.on('snapshot', (snapshot) => {
    sender = snapshot.seat
    if (snapshot.value) hold(sender)
    if (closing) return announce()
    if (holder && sender !== holder) return
    sayListening()
    if (isSettled()) return announce()
    feed.snapshot(snapshot)
    update({ status: 'signing', ink: feed.ink() })
    const { seat, revision, value, canRetry, attempt } = snapshot
    if (snapshot.done) return handover.receive({ seat, revision, value, canRetry, attempt })
    if (put?.id === snapshot.put) put = undefined
    if (put) connection.send('put', put)
  })
  connection.on('samples', (batch) => {
    hold(sender)
    if (isSettled() || (sender && sender !== holder)) return
    sayListening()
    if (feed.samples(batch)) update({ ink: feed.ink() })
    else askForState()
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
    if (!sender && !closing) update({ ink })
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
    const offers = [resumed?.declined, resumed?.offer, ...handover.offers()].flatMap((offer) => offer ?? [])
    if (!closing && isOvertaken(next, offers.at(-1)?.attempt)) return
    // The relay keeps no ink, so it tells whoever was away only which value it was.
    const offered = offers.flatMap((offer) => (offer.seat === next.seat ? offer.value : []))
    const isNews = !closing
    isTold = true
    const value = next.value ?? findAccepted(offered, next.checksum)
    if (next.reason !== 'accepted') end(next)
    else if (value) end({ ...next, value, again: true })
    else if (!closing) {
      memory?.forget(currentKey())
      // Unless a screen that has the value is still there to pass it on.
      update({ status: 'error', error: SPENT })
    }
    // A phone that has tried again since waits to hear that this is final.
    if (isNews && value && !next.again && next.attempt) announce()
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
      if (closing ? !isTold && currentKey() : handover.isBusy()) linger()
      else disconnect()
    },
  }
}
