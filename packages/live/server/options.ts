import type { Socket } from 'socket.io'

/** Who asks to join which signing. */
export interface AccessRequest {
  role: 'desktop' | 'signer'
  /** The signing's id. */
  id: string
  /** Its `handshake` has the headers, and the client's `socketOptions.auth`. */
  socket: Socket
}

/** How a relay behaves. Give every relay of a cluster the same options. */
export interface RelayOptions {
  /** Default `'/paraph'`. */
  namespace?: string | undefined
  /** How long a signing lasts, in ms. Default ten minutes. */
  ttl?: number | undefined
  /** The most characters in a value. It must fit Socket.IO's `maxHttpBufferSize`. Default 100,000. */
  maxValueSize?: number | undefined
  /** The px of line that a finished signature needs. Default 0, which leaves that to the phone's own `minInk`. */
  minInk?: number | undefined
  /** Messages a second for each connection. Large ones count as several. Default 200. */
  maxRate?: number | undefined
  /** Asked at each join, reconnections included. Only `true` lets it in. Default: anyone may start a signing. */
  authorize?: ((request: AccessRequest) => boolean | Promise<boolean>) | undefined
  /**
   * Called when a desktop has accepted a value. The phone says "delivered" once this has finished, and can try again if
   * it throws or rejects. It can be called more than once for an `id`, and in a cluster the calls can overlap. Keep the
   * value with the highest `attempt`, which is the one that is delivered.
   */
  onComplete?: ((signing: { id: string; value: string; attempt: number }) => unknown) | undefined
  /** Called with what a hook or the adapter throws. Default `console.error`. */
  onError?: ((error: unknown) => void) | undefined
}
