import type { Control } from 'react-hook-form'
import { defaultValueOf, formValueOf, watchForm } from './internals.js'
import type { DraftStore } from './options.js'

/** Joins one form to one store. */
export interface DraftLink {
  /** Writes the form's changes to the store. */
  push(): void
  /** Starts to mirror a field, and gives the store's value for it if the form should now take that. */
  pull(name: string): string | undefined
  /** A field is back at its default value, and its signer has gone. */
  forget(name: string): void
}

/** A field as last seen on each side. A side that differs from this has changed. */
interface Seen {
  value: string
  draft: string
}

/** The field array that a name is in, as `signers.` for `signers.0.signature`. */
const arrayOf = (name: string): string | undefined => /^.*?\.(?=\d+(\.|$))/.exec(name)?.[0]

export function draftOf(store: DraftStore, name: string): string {
  const { signatures } = store.getState()
  return Object.hasOwn(signatures, name) ? signatures[name] : ''
}

function createLink(control: Control, store: DraftStore): DraftLink {
  const fields = new Map<string, Seen>()
  const valueOf = (name: string): string | undefined => formValueOf(control, name)
  const untouched = (name: string): Seen => ({ value: defaultValueOf(control, name) ?? '', draft: '' })
  // Such a field keeps its draft, since leaving the page unregisters it too. A removed row does not.
  const isUnregistered = (name: string): boolean => valueOf(name) === undefined && !arrayOf(name)
  /** Undoes a wipe, until the end of the turn in which it was done. */
  let restoreWiped: (() => void) | undefined

  function push(): void {
    for (const [name, seen] of fields) {
      const value = valueOf(name) ?? ''
      if (value === seen.value || isUnregistered(name)) continue
      fields.set(name, { value, draft: value })
      store.getState().setSignature(name, value)
    }
  }

  function wipe(): void {
    const { signatures, setSignature, signerName, setSignerName } = store.getState()
    const arrays = new Set([...fields.keys()].map(arrayOf).filter(Boolean))
    // Fields that are not on screen are this form's too; other names may be another form's.
    const own = Object.keys(signatures).filter((name) => valueOf(name) !== undefined || arrays.has(arrayOf(name)))
    const names = new Set([...fields.keys(), ...own])
    for (const name of names) setSignature(name, '')
    setSignerName('')
    restoreWiped = () => {
      for (const name of names) setSignature(name, signatures[name] ?? '')
      setSignerName(signerName)
    }
    queueMicrotask(() => {
      restoreWiped = undefined
    })
  }

  watchForm(control, {
    reset(kind) {
      for (const [name, seen] of fields) {
        const value = valueOf(name) ?? untouched(name).value
        const isReplaced = kind === 'kept' && value !== seen.value && !!seen.draft
        if (isReplaced) store.getState().setSignature(name, '')
        // A draft that is taken as unseen is pulled again, over default values that have just loaded.
        fields.set(name, { value, draft: kind === 'kept' && !isReplaced ? seen.draft : '' })
      }
      if (kind === 'reset') wipe()
    },
    update({ valuesChanged, finishedLoading }) {
      // StrictMode loads default values twice, and the second time is known for a load only just after its reset.
      if (finishedLoading) restoreWiped?.()
      for (const name of fields.keys()) {
        if (isUnregistered(name)) fields.set(name, untouched(name))
      }
      // Later, since the update may be the first step of a reset.
      if (valuesChanged) queueMicrotask(push)
    },
  })

  return {
    push,
    forget(name) {
      fields.set(name, { value: valueOf(name) ?? '', draft: '' })
      store.getState().setSignature(name, '')
      store.getState().setSignerName('')
    },
    pull(name) {
      if (!fields.has(name)) fields.set(name, untouched(name))
      push()
      const seen = fields.get(name)!
      const draft = draftOf(store, name)
      // Only the stored copy has expired: the form keeps what it has, and takes nothing.
      if (draft === seen.draft || store.getState().expired?.includes(name)) return undefined
      fields.set(name, { value: draft, draft })
      return draft === seen.value ? undefined : draft
    },
  }
}

const links = new WeakMap<Control, Map<DraftStore, DraftLink>>()

/** A link lasts as long as its form, so that a reset wipes the draft even after the field has left the page. */
export function linkOf(control: Control, store: DraftStore): DraftLink {
  const own = links.get(control) ?? new Map<DraftStore, DraftLink>()
  links.set(control, own)
  if (!own.has(store)) own.set(store, createLink(control, store))
  return own.get(store)!
}
