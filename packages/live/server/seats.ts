import { isOvertaken, type SignerSnapshot } from '../protocol.js'
import { createCensus } from './census.js'
import { refuse } from './refusal.js'
import {
  createExpiringMap,
  tellOthers,
  type Attendee,
  type Ending,
  type Member,
  type RelayNamespace,
  type RelaySocket,
} from './rooms.js'

/**
 * Keeps each signing to one signer: the first that draws, and until then the first that is there. Relays and desktops
 * both remember who drew, so either can restart. While part of a cluster is silent, a signer is let in on what the rest knows, and
 * a seat that turns out to be taken twice is put right afterwards.
 */
export interface Seats {
  /** For a signer in the queue: gives nothing if it may sit, the ending if that has its value, or throws a refusal. */
  claim(socket: RelaySocket, member: Member): Promise<Ending | undefined>
  /** A signer has sent ink. */
  hold(signer: Member): void
  /** Notes whose ink a desktop is sent, and looks out for two signers, since a relay may have been cut off unnoticed. */
  monitor(desktop: RelaySocket, member: Member): void
}

const BUSY = 'Someone else is signing with this link.'
const REVIEW_INTERVAL_MS = 1000

/** An order that every relay agrees on. */
const byArrival = (a: Attendee, b: Attendee): number => a.since - b.since || (a.socketId < b.socketId ? -1 : 1)
const hasDesktop = (attendees: Attendee[]): boolean => attendees.some(({ role }) => role === 'desktop')
const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms).unref())

export function createSeats(
  namespace: RelayNamespace,
  endingOf: (id: string) => Ending | undefined,
  onError: (error: unknown) => void,
): Seats {
  const census = createCensus(namespace, onError)
  const dueForReview = new Set<string>()
  const underReview = new Set<string>()

  const holders = createExpiringMap<string>()
  namespace.on('held', (id, seat, expiresAt) => holders.set(id, holders.get(id) ?? seat, expiresAt))

  const holderAmong = (id: string, attendees: Attendee[]): string | undefined =>
    attendees.find(({ holder }) => holder)?.holder ?? holders.get(id)
  const endingAmong = (id: string, attendees: Attendee[]): Ending | undefined =>
    endingOf(id) ?? attendees.find(({ ended }) => ended)?.ended

  function unseat({ socketId }: Attendee): void {
    // Through the adapter, even a connection of this relay is closed only once Redis has passed the request on.
    const target = (namespace.sockets.has(socketId) ? namespace.local : namespace).to(socketId)
    target.emit('refused', { code: 'busy', message: BUSY })
    target.disconnectSockets(true)
  }

  /** The signer who drew stays, or else the one who came first, on its newest connection. */
  function settle(id: string, attendees: Attendee[]): void {
    // After the end no signer is heard, and the one that was accepted may still be waiting to be told.
    if (endingAmong(id, attendees)) return
    const seated = attendees.filter(({ isSeated }) => isSeated).sort(byArrival)
    const rightful = holderAmong(id, attendees) ?? seated[0]?.seat
    const stays = seated.filter(({ seat }) => seat === rightful).at(-1)
    for (const signer of seated) if (signer !== stays) unseat(signer)
  }

  /** Settles a signing's seat, again and again until every relay has been heard. */
  async function review(id: string): Promise<void> {
    dueForReview.add(id)
    if (underReview.has(id)) return
    underReview.add(id)
    try {
      while (dueForReview.delete(id) && census.here(id).length) {
        const { attendees, isComplete } = await census.take(id, () => false)
        settle(id, attendees)
        if (!isComplete) dueForReview.add(id)
        await pause(REVIEW_INTERVAL_MS)
      }
    } finally {
      underReview.delete(id)
    }
  }

  function afterEnding(ending: Ending, member: Member): Ending {
    if (ending.reason === 'cancelled') refuse('cancelled', 'The signing was cancelled.')
    return ending.seat === member.seat ? ending : refuse('spent', 'This link has been used.')
  }

  return {
    async claim(socket, member) {
      const { id, seat } = member
      const counts = (ending?: Ending): ending is Ending =>
        !!ending && !(ending.seat === seat && isOvertaken(ending, member.attempt))
      const known = endingOf(id)
      if (counts(known)) return afterEnding(known, member)
      const { attendees, isComplete } = await census.take(id, (found) => hasDesktop(found) || !!endingOf(id))
      const ending = endingAmong(id, attendees)
      if (counts(ending)) return afterEnding(ending, member)
      const self = attendees.find(({ socketId }) => socketId === socket.id)
      if (!self) return refuse('unavailable', 'The connection is gone.')
      const holder = holderAmong(id, attendees)
      if (holder && holder !== seat) refuse('busy', BUSY)
      // A made-up token has no desktop, and neither has a spent one whose desktop has gone.
      if (!hasDesktop(attendees)) refuse('no-desktop', 'No screen is waiting for this signature.')
      // Of two who ask at once, each sees the other in the queue, and the earlier one is ahead.
      const ahead = attendees.filter(
        (other) => other !== self && other.role === 'signer' && (other.isSeated || byArrival(other, self) < 0),
      )
      if (!holder && ahead.some((other) => other.seat !== seat)) refuse('busy', BUSY)
      // The signer's own last connection, whose loss the server has not noticed yet, or a copy of its tab.
      ahead.forEach(unseat)
      if (!isComplete) review(id).catch(onError)
    },
    hold({ id, seat, expiresAt }) {
      if (holders.get(id)) return
      holders.set(id, seat!, expiresAt)
      tellOthers(namespace, 'held', id, seat!, expiresAt).catch(onError)
    },
    monitor(desktop, member) {
      const { id } = member
      member.holder ??= holders.get(id)
      if (member.holder) holders.set(id, member.holder, member.expiresAt)
      let last: Pick<SignerSnapshot, 'seat' | 'revision'> | undefined
      desktop.onAnyOutgoing((name: string, snapshot: SignerSnapshot) => {
        if (name === 'samples') member.holder ??= last?.seat
        if (name !== 'snapshot') return
        const { seat, revision, value } = snapshot
        if (value) member.holder ??= seat
        // One pad's revisions never go back.
        if (seat !== (member.holder ?? last?.seat ?? seat) || revision < (last?.revision ?? 0))
          review(id).catch(onError)
        last = { seat, revision }
      })
    },
  }
}
