import { fail } from 'paraph/core/internal'
import * as client from 'socket.io-client'
import type { ManagerOptions, Socket, SocketOptions } from 'socket.io-client'
import { NAMESPACE, type FromRelay, type Join, type JoinAnswer, type Refusal, type ToRelay } from './protocol.js'

/** How to reach the relay. */
export interface ConnectionOptions {
  /** The origin of the app's Socket.IO server. `''` is the page's own. */
  url: string
  /** Default `'/paraph'`, as on the relay. */
  namespace?: string | undefined
  /** For Socket.IO's client: `auth`, `path`, `transports` and the like. They are read when it connects. */
  socketOptions?: Partial<ManagerOptions & SocketOptions> | undefined
}

/** A connection that joins its signing again whenever it has to. */
export interface Connection extends Pick<Socket<FromRelay, ToRelay>, 'on'> {
  /** Sends only while joined. Whatever is dropped is covered by the state that follows the next join. */
  send<Name extends Exclude<keyof ToRelay, 'join'>>(name: Name, ...payload: Parameters<ToRelay[Name]>): void
  /** Asks again after a refusal. */
  join(): void
  close(): void
  /** Connects again after `close`. */
  reopen(): void
}

export interface Member {
  join(): Join
  answered(answer: JoinAnswer): void
  dropped(): void
}

const RETRY_MS = 1000
const ANSWER_WAIT_MS = 10_000
/** How long a transport gets to connect. Each time that is not enough, the next one is tried, and gets longer. */
const FIRST_CONNECT_MS = 4000
const LONGEST_CONNECT_MS = 20_000

/** Whether a refusal may pass by itself. */
export const isPassing = ({ code }: Refusal): boolean => /^(busy|no-desktop|too-frequent|unavailable)$/.test(code)

/** 128 random bits. */
export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('')

/** The client's `io`, if it is of a version that Paraph works with. */
function checkedIo(): typeof client.io {
  // Read from a copy, since a bundler refuses an export that is missing before this check can explain it.
  const { io, Socket } = { ...client }
  if (typeof Socket?.prototype.timeout === 'function') return io
  return fail(
    'unsupported',
    'paraph/live needs socket.io-client 4.5 or later. Update it with: npm install socket.io-client@latest',
  )
}

export function connect({ url, namespace = NAMESPACE, socketOptions }: ConnectionOptions, member: Member): Connection {
  // A WebSocket first, which needs no sticky sessions behind a load balancer.
  const usual = {
    transports: ['websocket', 'polling'],
    tryAllTransports: true,
    timeout: FIRST_CONNECT_MS,
    reconnectionDelay: 250,
    reconnectionDelayMax: 3000,
  }
  const io = checkedIo()
  const socket: Socket<FromRelay, ToRelay> = io(url.replace(/\/$/, '') + namespace, {
    ...usual,
    ...socketOptions,
    forceNew: true,
    // These would change how an answer is passed, and queue messages that the next snapshot makes up for anyway.
    ackTimeout: undefined,
    retries: undefined,
  })
  const { transports } = socket.io.opts
  let joined = false
  let retry: ReturnType<typeof setTimeout> | undefined

  function joinIn(delay: number): void {
    clearTimeout(retry)
    retry = setTimeout(join, delay)
  }

  function join(): void {
    const { id } = socket
    joinIn(ANSWER_WAIT_MS)
    // With no timeout, since a late answer still counts: an older relay refuses whoever it has let in and asks again.
    socket.emit('join', member.join(), (answer) => {
      if (joined || !socket.connected || socket.id !== id) return
      clearTimeout(retry)
      if (answer.refusal && isPassing(answer.refusal)) joinIn(RETRY_MS)
      joined = !answer.refusal
      member.answered(answer)
    })
  }

  /** A proxy may swallow a WebSocket's handshake, and Socket.IO moves on to another transport only at an error. */
  function tryNextTransport(): void {
    const { opts } = socket.io
    const [first, ...rest] = opts.transports!
    opts.transports = [...rest, first] as typeof transports
    socket.io.timeout(
      Math.max(socketOptions?.timeout ?? 0, Math.min(2 * Number(socket.io.timeout()), LONGEST_CONNECT_MS)),
    )
  }

  socket.on('connect', join)
  socket.on('connect_error', ({ message }) => {
    if (message === 'timeout') tryNextTransport()
    // An inactive socket was turned away by the server's middleware, and will not try again.
    if (!socket.active) member.answered({ refusal: { code: 'unauthorized', message } })
  })
  socket.on('disconnect', (reason) => {
    joined = false
    clearTimeout(retry)
    // What a device sent as it woke from sleep would go out ahead of the next join, and be refused.
    socket.sendBuffer = []
    socket.io.opts.transports = transports
    if (reason === 'io client disconnect') return
    if (reason === 'io server disconnect') retry = setTimeout(() => socket.connect(), RETRY_MS)
    member.dropped()
  })

  return {
    on: socket.on.bind(socket),
    send(name, ...payload) {
      if (joined) socket.emit(name, ...(payload as never))
    },
    join,
    reopen: () => socket.connect(),
    close() {
      clearTimeout(retry)
      socket.disconnect()
    },
  }
}
