// The messages between the relay and its clients. docs/internals/live-protocol.md describes them.

export const PROTOCOL = 1
export const NAMESPACE = '/paraph'

/** Why the relay refused something. Later releases may add codes. */
export type RefusalCode =
  | 'unauthorized'
  | 'expired'
  | 'spent'
  | 'cancelled'
  | 'busy'
  | 'no-desktop'
  | 'malformed'
  | 'too-large'
  | 'too-frequent'
  | 'unavailable'
  | 'not-saved'

/** A refusal: a `code` for programs and a `message` for people. */
export interface Refusal {
  code: RefusalCode
  message: string
}

export type Join = { protocol: number } & (
  | { role: 'desktop'; key?: string; holder?: string }
  | { role: 'signer'; token: string; signer: string; attempt?: number }
)

/** What a desktop learns of its signing. */
export interface Signing {
  /** Names the signing and grants nothing. */
  id: string
  key: string
  token: string
  expiresAt: number
}

/** All that the signer's pad holds, but for the stroke under the pen. It replaces any earlier state. */
export interface PadSnapshot {
  /** Goes up with each change, and ties batches of samples to their snapshot. */
  revision: number
  value: string
  /** The area that the samples which follow are on. */
  width: number
  height: number
  penColor?: string
  /** Done was pressed. */
  done: boolean
  /** How often it has been pressed. Older phones and relays leave it out. */
  attempt?: number
  /** The phone gives its signer the pad back when this is declined. Older phones and relays leave it out. */
  canRetry?: boolean
  /** The `id` of the last `Put` that was carried out. */
  put?: string
}

/** A snapshot as the relay passes it on, with the seat that it came from. */
export interface SignerSnapshot extends PadSnapshot {
  seat: string
}

/** Names one press of Done, in a way that every release knows. */
export type Press = Pick<SignerSnapshot, 'seat' | 'revision'>

/** Asks the signer's pad to show a value. */
export interface Put {
  id: string
  value: string
}

/** How a signing ended. `seat` is whose value was accepted. */
export interface Closing {
  reason: 'accepted' | 'cancelled' | 'expired'
  seat?: string
  value?: string
  /** Of the accepted value, since a slow save can succeed after the signer has tried again. Older relays leave it out. */
  checksum?: number
  /** The number of the accepted attempt. Older desktops and relays leave it out. */
  attempt?: number
  /** A desktop has ended on this, and will accept no later attempt. */
  again?: boolean
}

/** Whether a closing came of a slow save that a later attempt has overtaken, and so does not count. */
export function isOvertaken({ attempt, again }: Closing, latest = 0): boolean {
  return !again && attempt !== undefined && attempt < latest
}

/** The answer to a `join`. */
export interface JoinAnswer {
  refusal?: Refusal
  /** This signer's value was accepted while it was away. */
  delivered?: boolean
  /** Of that value. */
  checksum?: number
  signing?: Signing
  seat?: string
  /** The most characters that a value may have. Older relays leave it out. */
  maxValueSize?: number
  /** The relay passes `decline` on. Older ones do not. */
  canRetry?: boolean
  /** The relay passes `listening` on. Older ones do not. */
  canListen?: boolean
  /** For a desktop: the seat that the signing belongs to, if a phone has drawn. */
  holder?: string
}

/** What both ends are told when a hook fails. The cause is the app's own business. */
export const NOT_SAVED: Refusal = { code: 'not-saved', message: 'The app could not save the signature.' }

export interface FromRelay {
  snapshot(snapshot: SignerSnapshot): void
  samples(batch: Uint8Array | ArrayBuffer): void
  /** The signer's connection is gone. */
  left(): void
  /** Someone needs the whole state again. */
  sync(): void
  /** The ink as another screen has it, for when the signer is away. */
  recap(value: string): void
  put(put: Put): void
  /** A desktop has heard the signer. */
  listening(): void
  declined(press: Press): void
  closed(closing: Closing): void
  refused(refusal: Refusal): void
}

export interface ToRelay {
  join(join: Join, answer: (answer: JoinAnswer) => void): void
  snapshot(snapshot: PadSnapshot): void
  samples(batch: Uint8Array): void
  sync(): void
  recap(value: string): void
  put(put: Put): void
  listening(): void
  /** The value of this attempt could not be saved. */
  decline(press: Press): void
  /** With `again`, the relay has confirmed this closing before, and the app's server is not told twice. */
  close(closing: Closing): void
}
