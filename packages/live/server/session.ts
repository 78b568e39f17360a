import { isOvertaken, type Closing, type JoinAnswer, type Refusal } from '../protocol.js'
import { admit, type Door } from './admission.js'
import { checkAttempt, type Guard } from './guard.js'
import { refuse, Refused } from './refusal.js'
import {
  roomOf,
  roomsOf,
  tellOthers,
  type Ending,
  type Member,
  type RelayNamespace,
  type RelaySocket,
} from './rooms.js'
import type { Watchers } from './watchers.js'

/** What a connection needs of its relay. */
export interface Hub extends Door {
  namespace: RelayNamespace
  watchers: Watchers
  endingOf(id: string): Ending | undefined
  end(member: Member, closing: Closing): void
  onError(error: unknown): void
}

const JOIN_COST = 20
/** A connection is dropped once its refused messages outrun its accepted ones by this many. */
const MAX_REFUSALS = 1000
const FLOOD_ANSWERED_EVERY = 100

type Handlers = Record<string, (payload: unknown) => void>

function handlersFor(hub: Hub, socket: RelaySocket, guard: Guard, member: Member): Handlers {
  const { id, seat } = member
  const desktops = socket.to(roomOf(id, 'desktop'))
  if (member.role === 'desktop') {
    return {
      sync: () => socket.to(roomsOf(id)).emit('sync'),
      recap: (value) => desktops.emit('recap', guard.value(value)),
      put: (put) => socket.to(roomsOf(id)).emit('put', guard.put(put)),
      listening: () => socket.to(roomOf(id, 'signer')).emit('listening'),
      decline: (press) => socket.to(roomOf(id, 'signer')).emit('declined', guard.press(press)),
      close: (closing) => hub.end(member, guard.closing(closing)),
    }
  }
  return {
    snapshot(data) {
      const snapshot = { ...guard.snapshot(data), seat: seat! }
      if (snapshot.value) hub.seats.hold(member)
      desktops.emit('snapshot', snapshot)
      hub.watchers.pass(id, ['snapshot', snapshot])
    },
    samples(data) {
      desktops.emit('samples', guard.batch(data))
      hub.seats.hold(member)
      hub.watchers.pass(id, ['samples', data as Uint8Array])
    },
  }
}

function credentialsOf(request: unknown): string {
  const { role, key, token, signer } = (request ?? {}) as Record<string, unknown>
  return JSON.stringify([role, key, token, signer].map((part) => (typeof part === 'string' ? part : null)))
}

/** Serves one connection. Whatever it sends, only it hears of the fault. */
export function serve(hub: Hub, socket: RelaySocket, guard: Guard): void {
  let member: Member | undefined
  let handlers: Handlers = {}
  let joining = false
  let admitted: { request: string; answer: JoinAnswer } | undefined
  let refusals = 0
  let expiry: ReturnType<typeof setTimeout> | undefined

  function refusalFor(error: unknown): Refusal {
    refusals++
    if (refusals > MAX_REFUSALS) socket.disconnect(true)
    if (error instanceof Refused) return error.refusal
    hub.onError(error)
    return { code: 'unavailable', message: 'The relay could not do this now.' }
  }

  function expire({ id }: Member): void {
    member = undefined
    socket.emit('closed', { reason: 'expired' })
    socket.disconnect()
    hub.watchers.pass(id, ['closed', { reason: 'expired' }])
  }

  async function join(request: unknown): Promise<JoinAnswer> {
    guard.admit(JOIN_COST)
    // A client that gave up waiting for its answer asks again.
    if (member && admitted && admitted.request === credentialsOf(request)) return admitted.answer
    if (member) refuse('malformed', 'This connection has joined already.')
    if (joining) refuse('too-frequent', 'A join is under way.')
    joining = true
    try {
      const admission = await admit(hub, socket, request)
      if (admission.delivered || !socket.connected) return admission
      const answer = { ...admission, maxValueSize: guard.maxValueSize, canRetry: true, canListen: true }
      member = socket.data.paraph!
      admitted = { request: credentialsOf(request), answer }
      handlers = handlersFor(hub, socket, guard, member)
      expiry = setTimeout(expire, member.expiresAt - Date.now(), member)
      const ending = hub.endingOf(member.id)
      if (ending) socket.emit('closed', ending)
      tellOthers(hub.namespace, 'joined', member.id).catch(hub.onError)
      return answer
    } finally {
      joining = false
    }
  }

  function receive(name: string, payload: unknown): void {
    guard.admit(1)
    if (!member) refuse('unauthorized', 'Join a signing first.')
    if (!Object.hasOwn(handlers, name)) refuse('unauthorized', `A ${member.role} cannot send this message.`)
    const ending = member.role === 'signer' && hub.endingOf(member.id)
    if (name === 'snapshot') member.attempt = checkAttempt((payload as Partial<Member> | undefined)?.attempt)
    if (ending && !isOvertaken(ending, member.attempt)) socket.emit('closed', ending)
    else handlers[name](payload)
  }

  socket.onAny((name: string, payload: unknown, answer: unknown) => {
    const reply =
      typeof answer === 'function' ? answer : ({ refusal }: JoinAnswer) => refusal && socket.emit('refused', refusal)
    if (name === 'join') {
      void join(payload)
        .catch((error) => ({ refusal: refusalFor(error) }))
        .then((result) => reply(result))
      return
    }
    try {
      receive(name, payload)
      // Not back to 0, since the allowance refills and lets some of any flood through.
      refusals = Math.max(0, refusals - 1)
    } catch (error) {
      const refusal = refusalFor(error)
      // A flood is not answered with one.
      if (refusal.code !== 'too-frequent' || refusals % FLOOD_ANSWERED_EVERY === 1) socket.emit('refused', refusal)
    }
  })

  // Connection state recovery brings a socket back with its rooms, but it has to be let in afresh.
  if (socket.recovered) for (const room of socket.rooms) if (room !== socket.id) void socket.leave(room)
  socket.on('disconnect', () => {
    clearTimeout(expiry)
    if (member?.role === 'signer') socket.to(roomOf(member.id, 'desktop')).emit('left')
  })
}
