import { queueOf, roomOf, roomsOf, tellOthers, type Attendee, type Member, type RelayNamespace } from './rooms.js'

/** Who is in a signing, as far as the cluster has said. */
export interface Attendance {
  attendees: Attendee[]
  /** Every relay answered. */
  isComplete: boolean
}

/** Finds who is in a signing, with a bound on every wait for another relay or for the adapter. */
export interface Census {
  /** Those on this relay. */
  here(id: string): Attendee[]
  /** Waits for every relay, but soon makes do with those that answered if `isEnough` says so. It never rejects. */
  take(id: string, isEnough: (attendees: Attendee[]) => boolean): Promise<Attendance>
}

/** A healthy relay answers well within this. */
const PATIENCE_MS = 150
/** How many times that is waited for answers that are not yet enough. */
const MAX_WAITS = 12

interface SocketLike {
  id: string
  rooms: Set<string>
  data: { paraph?: Member }
}

const allRoomsOf = (id: string): string[] => [...roomsOf(id), queueOf(id)]

function attendeesOf(sockets: SocketLike[]): Attendee[] {
  return sockets.flatMap(({ id, rooms, data: { paraph } }) =>
    paraph ? { ...paraph, socketId: id, isSeated: rooms.has(roomOf(paraph.id, 'signer')) } : [],
  )
}

/** What a promise gives, or nothing once `ms` have passed. */
function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), ms)
    void promise.then((result) => {
      clearTimeout(timer)
      resolve(result)
    })
  })
}

/**
 * `fetchSockets` reaches relays of any release, but gives nothing until all have answered. So when it is late, a roll
 * call follows, which each relay answers by itself.
 */
export function createCensus(namespace: RelayNamespace, onError: (error: unknown) => void): Census {
  const answers = new Map<string, Attendee[]>()
  let isFailing = false

  function here(id: string): Attendee[] {
    const socketIds = new Set(allRoomsOf(id).flatMap((room) => [...(namespace.adapter.rooms.get(room) ?? [])]))
    return attendeesOf([...socketIds].flatMap((socketId) => namespace.sockets.get(socketId) ?? []))
  }

  /** Those on the other relays. If they do not all answer, it stays pending. */
  function fetchOthers(id: string): Promise<Attendee[]> {
    const localIds = new Set(here(id).map(({ socketId }) => socketId))
    return new Promise((resolve) => {
      function succeed(sockets: SocketLike[]): void {
        isFailing = false
        resolve(attendeesOf(sockets.filter((socket) => !localIds.has(socket.id))))
      }
      function report(error: unknown): void {
        // An outage is reported once, and not for each join.
        if (!isFailing) onError(error)
        isFailing = true
      }
      namespace.in(allRoomsOf(id)).fetchSockets().then(succeed, report)
    })
  }

  namespace.on('rollCall', (id, question) => {
    const attendees = here(id)
    if (attendees.length) namespace.serverSideEmit('present', question, attendees)
  })
  namespace.on('present', (question, attendees) => answers.get(question)?.push(...attendees))

  async function take(id: string, isEnough: (attendees: Attendee[]) => boolean): Promise<Attendance> {
    const fetching = fetchOthers(id)
    let fetched = await within(PATIENCE_MS, fetching)
    const answered: Attendee[] = []
    // This relay's own are read last, since they may have come or gone meanwhile.
    const known = (): Attendee[] => [...(fetched ?? answered), ...here(id)]
    if (!fetched) {
      const question = crypto.randomUUID()
      answers.set(question, answered)
      tellOthers(namespace, 'rollCall', id, question).catch(onError)
      for (let waits = 0; waits < MAX_WAITS; waits++) {
        fetched = await within(PATIENCE_MS, fetching)
        if (fetched || isEnough(known())) break
      }
      answers.delete(question)
    }
    return { attendees: known(), isComplete: !!fetched }
  }

  return { here, take }
}
