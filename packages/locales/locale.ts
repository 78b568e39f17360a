import type { RefusalReason } from 'paraph/core'
import type { SignatureMessages } from 'paraph/field/internal'

// Listed here because the declarations of `paraph/live` need React and Socket.IO, which an app may not have installed.
type RemoteKey =
  | 'done'
  | 'connecting'
  | 'busy'
  | 'ready'
  | 'sending'
  | 'delivered'
  | 'cancelled'
  | 'expired'
  | 'refused'
  | 'notSaved'
  | 'enlarge'
  | 'close'

/** An app's own locale may be older than these texts. */
type LaterKey =
  | 'badLetters'
  | 'notLoaded'
  | 'turnPhone'
  | 'validUntil'
  | 'initials'
  | 'initialsHint'
  | 'typeInitials'
  | 'initialsRequired'
  | 'changesEverywhere'
  | 'blurredPhoto'
  | 'useAnyway'
  | 'turnPhoto'
  | 'removePhoto'
  | 'zoomIn'
  | 'zoomOut'
  | 'moveCrop'
  | 'photoMark'

/** Every text of the pad, the view, the schema and the phone page, in one language. Later releases may add keys. */
export interface SignatureLocale
  extends
    Required<Omit<SignatureMessages, LaterKey>>,
    Pick<SignatureMessages, LaterKey>,
    Record<RefusalReason | RemoteKey, string> {
  noScreen?: string
  askForCode?: string
}
