import { checksumOf } from '../checksum.js'
import { NOT_SAVED, type Closing } from '../protocol.js'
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
  end(member: Member, closing: Closing & { again: boolean }): void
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

export function createEndings({ namespace, watchers, onComplete, onError }: EndingsOptions): Endings {
  const endings = createExpiringMap<Ending>()
  /** The signings whose hook is running. */
  const saving = createExpiringMap<boolean>()
  namespace.on('ended', endings.set)

  function announce(member: Member, closing: Closing): void {
    const { id, expiresAt } = member
    const known = endings.get(id)
    const checksum = closing.value ? checksumOf(closing.value) : undefined
    const ending: Ending = { reason: closing.reason, seat: closing.seat, checksum }
    // Of two screens or two attempts that disagree, the first stands.
    if (known && disagree(known, ending)) {
      namespace.to(roomsOf(id)).emit('closed', known)
      return
    }
    member.ended = ending
    endings.set(id, ending, expiresAt)
    namespace.to(roomOf(id, 'desktop')).emit('closed', closing)
    namespace.to(roomOf(id, 'signer')).emit('closed', ending)
    watchers.pass(id, ['closed', closing])
    if (!known) tellOthers(namespace, 'ended', id, ending, expiresAt).catch(onError)
  }

  /** Runs the app's hook, and says whether it succeeded. */
  async function save({ id, expiresAt }: Member, value: string): Promise<boolean> {
    saving.set(id, true, expiresAt)
    try {
      await onComplete?.({ id, value })
      return true
    } catch (error) {
      onError(error)
      return false
    } finally {
      saving.set(id, false, expiresAt)
    }
  }

  async function saveAndAnnounce(member: Member, closing: Closing, value: string): Promise<void> {
    if (await save(member, value)) announce(member, closing)
    else namespace.to(roomOf(member.id, 'desktop')).emit('refused', NOT_SAVED)
  }

  return {
    get: endings.get,
    end(member, { again, ...closing }) {
      // A desktop repeats itself until it hears the outcome, which goes to every screen.
      if (saving.get(member.id)) return
      if (!onComplete || !closing.value || again || endings.get(member.id)) announce(member, closing)
      else saveAndAnnounce(member, closing, closing.value).catch(onError)
    },
  }
}
