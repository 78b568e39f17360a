import type { PhoneMessages } from 'paraph/field/internal'

export type Texts = Required<PhoneMessages>

/** Kept here, so that a pad with no `phone()` does not load them. */
export const ENGLISH: Texts = {
  qrCode: 'QR code of the link',
  copyLink: 'Copy link',
  linkCopied: 'Copied',
  newCode: 'New code',
  validUntil: 'Valid until',
  phoneConnecting: 'Connecting…',
  phoneWaiting: 'Scan the code with your phone’s camera, and sign there.',
  phoneSigning: 'Sign on your phone, then press Done there.',
  phoneDone: 'Signature received from your phone.',
  phoneExpired: 'This code has expired.',
  phoneFailed: 'Signing by phone did not work. Try a new code.',
}
