// The messages between the relay and its clients. docs/live-protocol.md describes them.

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

/** A refusal: a `code` for programs and a `message` for people. */
export interface Refusal {
  code: RefusalCode
  message: string
}

export type Join = { protocol: number } & (
  { role: 'desktop'; key?: string } | { role: 'signer'; token: string; signer: string }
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
  /** The `id` of the last `Put` that was carried out. */
  put?: string
}

/** A snapshot as the relay passes it on, with the seat that it came from. */
export interface SignerSnapshot extends PadSnapshot {
  seat: string
}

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
}

/** The answer to a `join`. A signer whose value was accepted while it was away gets `delivered`. */
export type JoinAnswer = { refusal?: Refusal; delivered?: boolean; signing?: Signing; seat?: string }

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
  /** With `again`, the relay has confirmed this closing before, and the app's server is not told twice. */
  close(closing: Closing & { again?: boolean }): void
}
