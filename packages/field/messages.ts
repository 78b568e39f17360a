import { EARLY_ENGLISH } from './early-messages.js'

/** The texts of `upload()`, which brings their English with it. */
export interface UploadMessages {
  choosePhoto?: string
  takePhoto?: string
  /** Shown before there is a photo, while it is read, and beside its result. */
  photoHint?: string
  readingPhoto?: string
  checkPhoto?: string
  /** Names a handle of the crop, before its number. */
  cropCorner?: string
  /** Name the crop as a whole, and the button that keeps a mark or takes it out. */
  moveCrop?: string
  photoMark?: string
  /** The editor's tools. */
  zoomIn?: string
  zoomOut?: string
  turnPhoto?: string
  removePhoto?: string
  /** Labels the slider. */
  faintInk?: string
  usePhoto?: string
  /** Overrules `notSignature` or `blurredPhoto`. */
  useAnyway?: string
  /** Why a file gave no signature, and what to do. */
  noInk?: string
  notSignature?: string
  blurredPhoto?: string
  badPhoto?: string
  photoTooLarge?: string
}

/** The texts of `phone()`, which brings their English with it. */
export interface PhoneMessages {
  /** Names the picture of the link. */
  qrCode?: string
  copyLink?: string
  linkCopied?: string
  newCode?: string
  /** Comes before the time at which the code expires. */
  validUntil?: string
  /** Where the signing stands. */
  phoneConnecting?: string
  phoneWaiting?: string
  phoneSigning?: string
  phoneDone?: string
  phoneExpired?: string
  phoneFailed?: string
}

/** Every text that the pad shows or announces. */
export interface SignatureMessages extends UploadMessages, PhoneMessages {
  /** Names the drawing area, after any outside label. */
  pad: string
  /** Names a `SignatureView`. */
  signature: string
  /** Shown in the empty pad. */
  hint: string
  undo: string
  redo: string
  clear: string
  /** Names the Draw / Type switch. */
  mode: string
  draw: string
  type: string
  /** Labels the box for a typed name. */
  typeName: string
  /** Announced states. */
  empty: string
  signed: string
  isRequired: string
  isReadOnly: string
  /** Shown when a required pad is submitted empty. */
  required: string
  /** Shown when a required pad is submitted with a stray mark. */
  tooLittleInk: string
  /** Shown when `value` cannot be opened. */
  badValue: string
  /** Shown when the signature has reached a limit. */
  tooLarge: string
  /** Shown by `SignatureField` when a rule with no message of its own fails. */
  invalid: string
  /** Shown when a typed name has an emoji, or a letter that the device has no font for. */
  badLetters?: string
  /** Shown by a lazy field whose engine could not be fetched. */
  notLoaded?: string
  /** The labels of the ways to sign that Paraph has besides Draw and Type. */
  saved?: string
  upload?: string
  phone?: string
  /** Names a saved signature's button, before its number. */
  useSaved?: string
  noSaved?: string
  /** Shown in the button of an empty `SignatureDialog`. */
  open?: string
  /** Shown in that button beside a signature. */
  change?: string
  ok?: string
  cancel?: string
  /** Shown with a pad that fills an upright phone. */
  turnPhone?: string
  /** With `kind="initials"`, these stand in for `signature`, `hint`, `typeName` and `required`. */
  initials?: string
  initialsHint?: string
  typeInitials?: string
  initialsRequired?: string
  /** Shown in the dialog of a `SignHere` before a change that will reach other places. */
  changesEverywhere?: string
}

/** Every text of the pad itself, with none left out. */
export type Messages = Required<Omit<SignatureMessages, keyof UploadMessages | keyof PhoneMessages>>

export const ENGLISH: Messages = {
  ...EARLY_ENGLISH,
  signature: 'Signature',
  undo: 'Undo',
  redo: 'Redo',
  clear: 'Clear',
  mode: 'How to sign',
  draw: 'Draw',
  type: 'Type',
  typeName: 'Type your name',
  empty: 'Not signed.',
  signed: 'Signed.',
  isRequired: 'Required.',
  isReadOnly: 'Read-only.',
  tooLittleInk: 'That mark is too small. Please sign in full.',
  badValue: 'The saved signature could not be opened.',
  tooLarge: 'The signature cannot hold any more.',
  invalid: 'This signature is not accepted.',
  badLetters: 'Some of these characters cannot be used in a signature.',
  saved: 'Saved',
  upload: 'Upload',
  phone: 'Phone',
  useSaved: 'Use saved signature',
  noSaved: 'There are no saved signatures.',
  open: 'Add signature',
  change: 'Change',
  ok: 'OK',
  cancel: 'Cancel',
  turnPhone: 'Turn your phone for more room.',
  initials: 'Initials',
  initialsHint: 'Initial here',
  typeInitials: 'Type your initials',
  initialsRequired: 'Please add your initials.',
  changesEverywhere: 'A change here also changes the other places that you have signed.',
}

/** The app's texts, with English for the rest. */
export function resolveMessages(given: Partial<SignatureMessages> = {}): Messages {
  return { ...ENGLISH, ...Object.fromEntries(Object.entries(given).filter(([, text]) => text !== undefined)) }
}
