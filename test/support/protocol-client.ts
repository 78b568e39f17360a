import { io } from 'socket.io-client'
import { onTestFinished } from 'vitest'

// Clients written from docs/internals/live-protocol.md alone.

let count = 0

/** Connects and joins, until the test ends. It gives the fields of the answer, and never reconnects. */
export async function join(url: string, request: object) {
  const socket = io(`${url}/paraph`, { transports: ['websocket'], forceNew: true, reconnection: false })
  onTestFinished(() => void socket.disconnect())
  const heard: [string, never][] = []
  socket.onAny((name, payload) => heard.push([name, payload as never]))
  const answer = await socket.emitWithAck('join', { protocol: 1, ...request })
  return {
    socket,
    ...answer,
    code: answer.refusal?.code,
    of: (name: string) => heard.filter(([event]) => event === name).map(([, payload]) => payload),
    /** Resolves once the relay has dealt with all that was sent, and its answers are here. */
    settle: () => socket.emitWithAck('join', {}),
  }
}

/** Joins as a signer. Its `name` is the phone's own id. */
export async function signerOf(url: string, token: unknown, name = `signer-number-${count++}-here`) {
  return { ...(await join(url, { role: 'signer', token, signer: name })), name }
}

/** A new signing, with both ends joined. */
export async function pair(url: string) {
  const desktop = await join(url, { role: 'desktop' })
  return { desktop, phone: await signerOf(url, desktop.signing.token), ...desktop.signing }
}
