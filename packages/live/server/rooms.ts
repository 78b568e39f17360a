import type { Namespace, Socket } from 'socket.io'
import type { Closing, FromRelay, ToRelay } from '../protocol.js'

/** What the relay knows of a connection that has joined. It holds no ink. */
export interface Member {
  id: string
  role: 'desktop' | 'signer'
  expiresAt: number
  /** A hash of the signer's own random id, which is the same when it reconnects. */
  seat?: string
  since: number
  /** A signer's latest attempt. */
  attempt?: number
  /** For a desktop: the seat whose ink it was sent first. */
  holder?: string
  /** How the signing ended, once this desktop has said so. */
  ended?: Ending
}

export type Ending = Omit<Closing, 'value'>

/** A connection that has joined a signing or waits to, on any relay. */
export interface Attendee extends Member {
  socketId: string
  /** A signer that has the seat, and does not just wait for it. */
  isSeated: boolean
}

/** What passes through a signing, as a watcher on the server hears it. */
export type Passing = { [Name in 'snapshot' | 'samples' | 'closed']: [name: Name, ...Parameters<FromRelay[Name]>] }[
  'snapshot' | 'samples' | 'closed']

/** What the relays of a cluster tell each other. */
export interface BetweenRelays {
  ended(id: string, ending: Ending, expiresAt: number): void
  held(id: string, seat: string, expiresAt: number): void
  joined(id: string): void
  watching(id: string): void
  passing(id: string, passing: Passing): void
  /** Asks who is in a signing. Only a relay that has someone answers, and the first release never does. */
  rollCall(id: string, question: string): void
  present(question: string, attendees: Attendee[]): void
}

export type RelayNamespace = Namespace<ToRelay, FromRelay, BetweenRelays, { paraph?: Member }>
export type RelaySocket = Socket<ToRelay, FromRelay, BetweenRelays, { paraph?: Member }>

export const roomOf = (id: string, role: Member['role']): string => `${role}:${id}`
export const roomsOf = (id: string): string[] => [roomOf(id, 'desktop'), roomOf(id, 'signer')]
/** Where a signer waits for its answer. Nothing is sent there, so one who is refused has heard nothing. */
export const queueOf = (id: string): string => `queue:${id}`

/** Tells the other relays, if there are any. Socket.IO's default adapter warns when it is asked to. */
export async function tellOthers<Name extends keyof BetweenRelays>(
  namespace: RelayNamespace,
  name: Name,
  ...payload: Parameters<BetweenRelays[Name]>
): Promise<void> {
  if ((await namespace.adapter.serverCount()) > 1) (namespace as Namespace).serverSideEmit(name, ...payload)
}

/** A map whose entries go by themselves. */
export function createExpiringMap<T>(): {
  get(id: string): T | undefined
  set(id: string, value: T, expiresAt: number): void
} {
  const entries = new Map<string, { value: T; timer: ReturnType<typeof setTimeout> }>()
  return {
    get: (id) => entries.get(id)?.value,
    set(id, value, expiresAt) {
      clearTimeout(entries.get(id)?.timer)
      entries.set(id, { value, timer: setTimeout(() => entries.delete(id), expiresAt - Date.now()).unref() })
    },
  }
}
