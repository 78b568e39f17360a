import { PROTOCOL, type JoinAnswer } from '../protocol.js'
import { checkId } from './guard.js'
import type { RelayOptions } from './options.js'
import { refuse } from './refusal.js'
import { roomOf, roomsOf, type Ending, type Member, type RelayNamespace, type RelaySocket } from './rooms.js'
import { createKey, digest, openKey, openToken } from './tokens.js'

export interface Door extends Pick<RelayOptions, 'authorize'> {
  namespace: RelayNamespace
  ttl: number
  endingOf(id: string): Ending | undefined
}

async function checkAccess({ authorize }: Door, socket: RelaySocket, role: Member['role'], id: string): Promise<void> {
  if (authorize && (await authorize({ role, id, socket: socket as never })) !== true)
    refuse('unauthorized', 'The app does not allow this.')
  if (!socket.connected) refuse('unavailable', 'The connection is gone.')
}

/** Says whether this signer's value was delivered already, or refuses it the seat. */
async function checkSeat(
  { namespace, endingOf }: Door,
  socket: RelaySocket,
  { id, seat, since }: Member,
): Promise<boolean> {
  const others = (await namespace.in([...roomsOf(id), `queue:${id}`]).fetchSockets()).filter(
    (other) => other.id !== socket.id && other.data.paraph,
  )
  const ending = endingOf(id) ?? others.map(({ data }) => data.paraph!.ended).find(Boolean)
  if (ending?.reason === 'cancelled') refuse('cancelled', 'The signing was cancelled.')
  if (ending) return ending.seat === seat || refuse('spent', 'This link has been used.')
  // A made-up token has no desktop, and neither has a spent one whose desktop has gone.
  if (!others.some(({ data }) => data.paraph!.role === 'desktop'))
    refuse('no-desktop', 'No screen is waiting for this signature.')
  const signers = others.filter(({ data }) => data.paraph!.role === 'signer')
  // Of two who ask at once, each sees the other in the queue, and the earlier one stays.
  function isAhead(other: (typeof signers)[0]): boolean {
    if (other.rooms.has(roomOf(id, 'signer'))) return true
    const otherSince = other.data.paraph!.since
    return otherSince === since ? other.id < socket.id : otherSince < since
  }
  if (signers.some((other) => other.data.paraph!.seat !== seat && isAhead(other)))
    refuse('busy', 'Someone else is signing with this link.')
  // The signer's own last connection, whose loss the server has not noticed yet.
  for (const other of signers) if (other.data.paraph!.seat === seat) other.disconnect(true)
  return false
}

/** Lets a connection into its signing's room, or throws a refusal. */
export async function admit(door: Door, socket: RelaySocket, request: unknown): Promise<JoinAnswer> {
  const { protocol, role, key, token, signer } = (request ?? {}) as Record<string, unknown>
  if (protocol !== PROTOCOL) refuse('malformed', `This relay speaks protocol ${PROTOCOL}.`)

  if (role === 'desktop') {
    const signing = await openKey(key ?? createKey(door.ttl), door.ttl)
    await checkAccess(door, socket, role, signing.id)
    socket.data.paraph = { id: signing.id, role, expiresAt: signing.expiresAt, since: Date.now() }
    await socket.join(roomOf(signing.id, role))
    return { signing }
  }

  if (role !== 'signer') refuse('malformed', "role must be 'desktop' or 'signer'.")
  const { id, expiresAt } = await openToken(token, door.ttl)
  const seat = await digest('seat', checkId(signer, 'signer'))
  await checkAccess(door, socket, role, id)
  // Nothing is sent to the queue, so one who is refused has heard nothing.
  socket.data.paraph = { id, role, expiresAt, seat, since: Date.now() }
  await socket.join(`queue:${id}`)
  try {
    if (await checkSeat(door, socket, socket.data.paraph)) return { delivered: true }
    if (!socket.connected) refuse('unavailable', 'The connection is gone.')
    await socket.join(roomOf(id, role))
    return { seat }
  } finally {
    await socket.leave(`queue:${id}`)
  }
}
