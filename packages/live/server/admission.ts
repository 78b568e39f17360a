import { PROTOCOL, type JoinAnswer } from '../protocol.js'
import { checkAttempt, checkId } from './guard.js'
import type { RelayOptions } from './options.js'
import { refuse } from './refusal.js'
import { queueOf, roomOf, type Member, type RelaySocket } from './rooms.js'
import type { Seats } from './seats.js'
import { createKey, digest, openKey, openToken } from './tokens.js'

export interface Door extends Pick<RelayOptions, 'authorize'> {
  ttl: number
  seats: Seats
}

async function checkAccess({ authorize }: Door, socket: RelaySocket, role: Member['role'], id: string): Promise<void> {
  if (authorize && (await authorize({ role, id, socket: socket as never })) !== true)
    refuse('unauthorized', 'The app does not allow this.')
  if (!socket.connected) refuse('unavailable', 'The connection is gone.')
}

/** Lets a connection into its signing's room, or throws a refusal. */
export async function admit(door: Door, socket: RelaySocket, request: unknown): Promise<JoinAnswer> {
  const { protocol, role, key, token, signer, holder, attempt } = (request ?? {}) as Record<string, unknown>
  if (protocol !== PROTOCOL) refuse('malformed', `This relay speaks protocol ${PROTOCOL}.`)

  if (role === 'desktop') {
    const signing = await openKey(key ?? createKey(door.ttl), door.ttl)
    await checkAccess(door, socket, role, signing.id)
    const member: Member = { id: signing.id, role, expiresAt: signing.expiresAt, since: Date.now() }
    if (holder !== undefined) member.holder = checkId(holder, 'holder')
    socket.data.paraph = member
    door.seats.monitor(socket, member)
    await socket.join(roomOf(signing.id, role))
    return { signing, holder: member.holder }
  }

  if (role !== 'signer') refuse('malformed', "role must be 'desktop' or 'signer'.")
  const { id, expiresAt } = await openToken(token, door.ttl)
  const seat = await digest('seat', checkId(signer, 'signer'))
  await checkAccess(door, socket, role, id)
  socket.data.paraph = { id, role, expiresAt, seat, attempt: checkAttempt(attempt), since: Date.now() }
  await socket.join(queueOf(id))
  try {
    const ending = await door.seats.claim(socket, socket.data.paraph)
    if (ending) return { delivered: true, checksum: ending.checksum }
    if (!socket.connected) refuse('unavailable', 'The connection is gone.')
    await socket.join(roomOf(id, role))
    return { seat }
  } finally {
    await socket.leave(queueOf(id))
  }
}
