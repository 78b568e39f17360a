import type { SignerStatus } from './signer.js'

/** The texts of `RemoteSignaturePad`: its button, and one for each status. */
export type RemoteMessages = Record<SignerStatus | 'done', string>

export const ENGLISH: RemoteMessages = {
  done: 'Done',
  connecting: 'Connecting to the other screen… You can sign meanwhile.',
  busy: 'Someone else is signing with this link.',
  ready: 'Sign, then press Done.',
  sending: 'Sending… Keep this page open.',
  delivered: 'Signature delivered. You can close this page.',
  cancelled: 'The signing was cancelled on the other screen.',
  expired: 'This link has expired. Ask for a new one.',
  refused: 'This link cannot be used. Ask for a new one.',
}
