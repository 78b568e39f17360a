import type { SignerStatus } from '../signer.js'

/** The texts of `RemoteSignaturePad`: its buttons, and one for each status. */
export type RemoteMessages = Record<SignerStatus | 'done', string> & {
  /** Shown when the app could not save the signature. */
  notSaved?: string
  /** Shown in place of the status when no desktop has answered for several seconds. */
  noScreen?: string
  /** Follows `busy` and `noScreen`. */
  askForCode?: string
  /** The buttons that open and leave the full-screen pad. */
  enlarge?: string
  close?: string
}

export const ENGLISH: Required<RemoteMessages> = {
  done: 'Done',
  connecting: 'Connecting to the other screen… You can sign meanwhile.',
  busy: 'Someone else is signing with this link.',
  ready: 'Sign, then press Done.',
  sending: 'Sending… Keep this page open.',
  delivered: 'Signature delivered. You can close this page.',
  cancelled: 'The signing was cancelled on the other screen.',
  expired: 'This link has expired. Ask for a new one.',
  refused: 'This link cannot be used. Ask for a new one.',
  notSaved: 'The signature could not be saved. Press Done to try again.',
  noScreen: 'The other screen is not answering. Your signature is kept here, and this page goes on trying.',
  askForCode: 'You can ask for a new code.',
  enlarge: 'Full screen',
  close: 'Close',
}
