import { SignatureError } from 'paraph/core'
import type { Server } from 'socket.io'

/** More than a message takes besides its value. */
const ENVELOPE_BYTES = 1000

/**
 * Gives the longest value that can pass. Socket.IO drops a connection that sends a message past its own limit, and says
 * nothing, so a `maxValueSize` above that is reported and lowered. A throw would stop servers whose values all fit.
 */
export function createValueLimit(io: Server, maxValueSize: number, onError: (error: unknown) => void): () => number {
  let isReported = false

  function limit(): number {
    // There is no engine until Socket.IO is attached to an HTTP server.
    const bufferSize = io.engine?.opts.maxHttpBufferSize ?? Infinity
    const room = bufferSize - ENVELOPE_BYTES
    if (maxValueSize <= room) return maxValueSize
    if (!isReported) {
      isReported = true
      const cause = `maxValueSize (${maxValueSize}) does not fit Socket.IO's maxHttpBufferSize (${bufferSize})`
      const cure = `Raise maxHttpBufferSize to ${maxValueSize + ENVELOPE_BYTES}, or lower maxValueSize.`
      onError(new SignatureError('invalid', `${cause}, so values of over ${room} characters are refused. ${cure}`))
    }
    return room
  }

  limit()
  return limit
}
