import { checksumOf } from '../checksum.js'
import { isOvertaken, NOT_SAVED, type Closing } from '../protocol.js'
import type { RelayOptions } from './options.js'
import {
  createExpiringMap,
  roomOf,
  roomsOf,
  tellOthers,
  type Ending,
  type Member,
  type RelayNamespace,
} from './rooms.js'
import type { Watchers } from './watchers.js'

/** How signings have ended, as far as this relay knows. */
export interface Endings {
  get(id: string): Ending | undefined
  /** Takes a desktop's word that its signing is over. A value is announced only once the app has saved it. */
  end(member: Member, closing: Closing): void
}

interface EndingsOptions extends Pick<RelayOptions, 'onComplete'> {
  namespace: RelayNamespace
  watchers: Watchers
  onError(error: unknown): void
}

function disagree(known: Ending, next: Ending): boolean {
  // An older relay of the cluster gives no checksum.
  return known.seat !== next.seat || (known.checksum !== undefined && known.checksum !== next.checksum)
}

/** Of two screens or two attempts that disagree, the first stands, unless it was a slow save of an earlier attempt. */
function standing(known: Ending | undefined, next: Ending): Ending {
  if (!known || (known.seat === next.seat && isOvertaken(known, next.attempt))) return next
  return disagree(known, next) || known.again ? known : next
}

export function createEndings({ namespace, watchers, onComplete, onError }: EndingsOptions): Endings {
  const endings = createExpiringMap<Ending>()
  /** The signings whose hook is running, with the latest attempt that has come for each. */
  const saving = createExpiringMap<{ latest: number } | undefined>()
  namespace.on('ended', (id, ending, expiresAt) => endings.set(id, standing(endings.get(id), ending), expiresAt))

  function announce(member: Member, closing: Closing): void {
    const { id, expiresAt } = member
    const { value, ...rest } = closing
    const next: Ending = { ...rest, checksum: value ? checksumOf(value) : undefined }
    const known = endings.get(id)
    const ending = standing(known, next)
    if (disagree(ending, next)) {
      namespace.to(roomsOf(id)).emit('closed', ending)
      return
    }
    member.ended = ending
    endings.set(id, ending, expiresAt)
    namespace.to(roomOf(id, 'desktop')).emit('closed', closing)
    namespace.to(roomOf(id, 'signer')).emit('closed', ending)
    watchers.pass(id, ['closed', closing])
    if (ending !== known) tellOthers(namespace, 'ended', id, ending, expiresAt).catch(onError)
  }

  async function saveAndAnnounce(member: Member, closing: Closing, value: string): Promise<void> {
    const { id, expiresAt } = member
    // An older desktop does not number its attempts, and sends them in order.
    const attempt = closing.attempt ?? Date.now()
    const progress = { latest: attempt }
    saving.set(id, progress, expiresAt)
    try {
      await onComplete?.({ id, value, attempt })
    } catch (error) {
      onError(error)
      if (progress.latest === attempt) namespace.to(roomOf(id, 'desktop')).emit('refused', NOT_SAVED)
      return
    } finally {
      saving.set(id, undefined, expiresAt)
    }
    if (progress.latest === attempt) announce(member, closing)
  }

  return {
    get: endings.get,
    end(member, closing) {
      const progress = saving.get(member.id)
      const known = endings.get(member.id)
      const isOpen = !known || (known.seat === closing.seat && isOvertaken(known, closing.attempt))
      // A desktop repeats itself until it hears the outcome, which goes to every screen.
      if (progress) progress.latest = Math.max(progress.latest, closing.attempt ?? 0)
      else if (!onComplete || !closing.value || closing.again || !isOpen) announce(member, closing)
      else saveAndAnnounce(member, closing, closing.value).catch(onError)
    },
  }
}
