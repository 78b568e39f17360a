import type { SignatureMessages, SignaturePadProps } from 'paraph'
import type { ConnectionOptions } from '../connection.js'
import type { Refusal } from '../protocol.js'
import type { SignerStatus } from '../signer.js'
import type { RemoteMessages } from './messages.js'

/** The props of `RemoteSignaturePad`: the relay, the token, and those of `SignaturePad` that are not about a form. */
export interface RemoteSignaturePadProps
  extends
    ConnectionOptions,
    Omit<SignaturePadProps, 'value' | 'defaultValue' | 'name' | 'form' | 'required' | 'format' | 'messages'> {
  /** From the fragment of the link. */
  token: string
  /** Whether the pad fills a phone's screen from the start. With `false` a button opens it. Default true. */
  fullScreen?: boolean | undefined
  messages?: Partial<SignatureMessages & RemoteMessages> | undefined
  onStatusChange?: ((status: SignerStatus) => void) | undefined
  /** Called with each refusal that the signer has to act on. */
  onRefusal?: ((refusal: Refusal) => void) | undefined
}
