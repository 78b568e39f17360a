import { createBus } from 'paraph/core'
import { BLANK, listen, stopAll } from 'paraph/core/internal'
import type { Field } from './field.js'
import type { MarkKind } from './kind.js'

/** A field that is signed with what its signer has adopted. */
export interface Place {
  field: Field
  kind(): MarkKind
  element(): HTMLElement | null
  /** Calls the app's `onChange` with the place's value. */
  tellOwner(): void
  /** Whether the place is controlled, and the app has not passed its value back. */
  isAheadOfOwner(): boolean
}

/** What a signer has adopted, as values or `''`, and how many required places are still empty. */
export interface AdoptionState extends Record<MarkKind, string> {
  remaining: number
}

/** One person's signature and initials, and the places that they go in. */
export interface Adoption {
  state(): AdoptionState
  subscribe(listener: () => void): () => void
  /** Returns the function that takes the place away again. */
  add(place: Place): () => void
  /** Counts the places again. */
  refresh(): void
  /** Puts what was adopted in a place, and says whether there was anything. */
  sign(place: Place): boolean
  clear(place: Place): void
  /** Adopts a value, for this place and for those that have what it replaces. */
  adopt(place: Place, value: string): void
  /** Whether adopting for this place would change others. */
  reachesOthers(place: Place): boolean
  next(): boolean
  /** Forgets what was adopted, and takes it out of every place that is not read-only. */
  endSigning(): void
  reset(): void
}

const NOTHING = { signature: '', initials: '' }
/** As long as a pad's Undo brings ink back onto an empty pad. */
const LINGER_MS = 30_000

const isLocked = ({ field }: Place): boolean => field.settings().disabled || field.settings().readOnly
const isDue = (place: Place): boolean => {
  const { pad, settings } = place.field
  return settings().isAnnouncedRequired && !isLocked(place) && (pad.isEmpty || !!pad.error)
}

/** An app that merges each change into the state of its last render keeps only the last of several, so it hears the rest again. */
async function remindOwners(places: Place[]): Promise<void> {
  for (const place of places) {
    await Promise.resolve()
    if (place.isAheadOfOwner()) place.tellOwner()
  }
}

export function createAdoption(): Adoption {
  const places = new Set<Place>()
  /** The value that this signer put in each place, which may be a picture of what they adopted. */
  const given = new WeakMap<Place, string>()
  const bus = createBus<{ change: undefined }>()
  let state: AdoptionState = { ...NOTHING, remaining: 0 }
  let stopLingering: (() => void) | undefined

  function publish(changes: Partial<AdoptionState> = {}): void {
    const next = { ...state, ...changes, remaining: [...places].filter(isDue).length }
    if (Object.entries(next).every(([key, value]) => state[key as keyof AdoptionState] === value)) return
    state = next
    bus.emit('change')
  }

  function holdsOwnInk(place: Place): boolean {
    const { value } = place.field.pad
    return !!value && (value === given.get(place) || value === state[place.kind()])
  }

  const sharers = (place: Place): Place[] =>
    [...places].filter(
      (other) => other !== place && other.kind() === place.kind() && holdsOwnInk(other) && !isLocked(other),
    )

  function put(place: Place, value: string): void {
    stopLingering?.()
    if (place.field.pad.sign(value, 'adopted')) given.set(place, place.field.pad.value)
  }

  function forget(): void {
    stopLingering?.()
    publish(NOTHING)
    for (const { field } of places) if (field.owned.signing().isDialogOpen) field.owned.update({ isDialogOpen: false })
  }

  /** With every place empty, an app that empties them changes nothing, so it cannot tell us of the next signer. */
  function forgetOnLeaving(page: Document): void {
    function look(event: Event): void {
      const path = event.composedPath()
      if (![...places].some((place) => path.includes(place.element()!))) forget()
    }
    const timer = setTimeout(forget, LINGER_MS)
    stopLingering?.()
    stopLingering = stopAll(listen(page, { pointerdown: look, focusin: look }, { capture: true }), () =>
      clearTimeout(timer),
    )
  }

  function endSigning(): void {
    const signed = [...places].filter((place) => holdsOwnInk(place) && !place.field.settings().readOnly)
    forget()
    for (const place of signed) {
      place.field.pad.setValue('')
      place.tellOwner()
    }
    void remindOwners(signed)
  }

  return {
    endSigning,
    state: () => state,
    subscribe: (listener) => bus.on('change', listener),
    refresh: () => publish(),
    reachesOthers: (place) => sharers(place).length > 0,
    add(place) {
      places.add(place)
      return stopAll(place.field.pad.on('movedOn', forget), () => {
        places.delete(place)
        // React is in the middle of a commit.
        queueMicrotask(publish)
      })
    },
    sign(place) {
      const value = state[place.kind()]
      if (value) put(place, value)
      return !!value
    },
    clear(place) {
      place.field.pad.put(BLANK, { reason: 'clear' })
      if (![...places].some(holdsOwnInk)) forgetOnLeaving(place.element()!.ownerDocument)
    },
    adopt(place, value) {
      const others = sharers(place)
      publish({ [place.kind()]: value })
      // An app's `onChange` may move on to the next signer.
      for (const each of [place, ...others]) if (state[place.kind()] === value) put(each, value)
      if (others.length) void remindOwners([place, ...others])
    },
    next() {
      const precedes = (one: Place, other: Place): boolean =>
        !!(one.element()!.compareDocumentPosition(other.element()!) & Node.DOCUMENT_POSITION_FOLLOWING)
      const shown = [...places].filter((place) => isDue(place) && place.element())
      const [first] = shown.sort((one, other) => (precedes(one, other) ? -1 : 1))
      first?.field.focus({ preventScroll: true })
      first?.element()!.scrollIntoView?.({ block: 'center', inline: 'center' })
      return !!first
    },
    reset() {
      endSigning()
      for (const { field } of places) if (!field.settings().readOnly) field.owned.reset()
    },
  }
}
