import type { OwnedPad, Signing } from 'paraph/field/internal'
import type { ShownField } from 'paraph/parts/internal'
import { checksumOf } from '../checksum.js'
import type { DesktopMemory, Resumption } from '../desktop-memory.js'
import { startDesktop, type Desktop } from '../desktop.js'
import type { PhoneOptions } from './options.js'
import { isJustReloaded, storageOf } from './place.js'

/** A signer's link to a phone. It lasts while they look at another way to sign, and is cancelled when they move on. */
export interface FieldLink extends DesktopMemory {
  /** The panel has started this desktop. */
  follow(desktop: Desktop): void
}

interface Link extends FieldLink {
  cancel(): void
  /** Takes up a signing of an earlier page, or leaves it to another link. */
  adopt(resumption: Resumption | undefined): void
}

const links = /* @__PURE__ */ new WeakMap<Signing, Link>()
const watchedSheets = /* @__PURE__ */ new WeakSet<Signing>()

/** Tells a phone that its signing is over, when no panel has been connected to it. */
function cancelUnseen(options: PhoneOptions, { key, offer }: Resumption): void {
  // The relay may have saved this value, and the phone must not then hear that it was cancelled.
  if (offer) return
  const desktop = startDesktop({ ...options, key, memory: undefined, take() {}, changed() {} })
  desktop.cancel()
  desktop.stop()
}

/** Calls `listener` when a pad is signed in any other way. */
function whenSignedOtherwise({ pad, signing }: OwnedPad, listener: () => void): void {
  signing().lifetime.atEnd(
    pad.on('change', ({ value, method, reason }) => {
      const isByPhone = method === 'phone' || signing().method === 'phone'
      if (value && !isByPhone && (reason === 'stroke' || reason === 'type')) listener()
    }),
  )
}

function createLink({ store: { owned }, root }: ShownField, options: PhoneOptions): Link {
  let resumption: Resumption | undefined
  let desktop: Desktop | undefined
  let knownStorage: DesktopMemory | undefined

  /** The field has no place on the page until it has been rendered. */
  function storage(): DesktopMemory | undefined {
    knownStorage ??= storageOf(root.current, options.persist)
    return knownStorage
  }

  function forget(key: string | undefined): void {
    if (resumption?.key === key) resumption = undefined
    storage()?.forget(key)
  }

  function write(next: Resumption): void {
    resumption = next
    storage()?.write({ ...next, over: checksumOf(owned.pad.value) })
  }

  function cancel(): void {
    if (!resumption) return
    if (desktop) desktop.cancel()
    else cancelUnseen(options, resumption)
    forget(resumption?.key)
  }

  const link: Link = {
    read: () => resumption,
    write,
    forget,
    cancel,
    follow(started) {
      desktop = started
    },
    adopt(next) {
      resumption = next
      storage()
    },
  }
  whenSignedOtherwise(owned, cancel)
  owned.signing().lifetime.atEnd(owned.pad.on('change', () => resumption && write(resumption)))
  // A microtask later, since what has ended the signing may be a draft that `resume` is waiting for.
  owned.signing().lifetime.atEnd(() => queueMicrotask(cancel))
  return link
}

function ownLinkOf(field: ShownField, options: PhoneOptions): Link {
  const signing = field.store.owned.signing()
  if (!links.has(signing)) links.set(signing, createLink(field, options))
  return links.get(signing)!
}

/** The link of the present signer. That of a dialog's pad is its field's, and also ends when the dialog closes. */
export function linkOf(field: ShownField, options: PhoneOptions): FieldLink {
  const link = ownLinkOf(field.outer ?? field, options)
  if (field.outer && !watchedSheets.has(field.signing)) {
    watchedSheets.add(field.signing)
    whenSignedOtherwise(field.store.owned, link.cancel)
    field.signing.lifetime.atEnd(link.cancel)
  }
  return link
}

function resume(field: ShownField, options: PhoneOptions, resumption: Resumption): void {
  const { pad, owned } = field.store
  const link = ownLinkOf(field, options)
  link.adopt(resumption)
  owned.update({ method: 'phone', resumedMethod: 'phone', isDialogOpen: true })
  if (resumption.over === checksumOf(pad.value) || resumption.over === checksumOf('')) return

  // A draft comes back a moment after the page does, and begins a new signing. It is still the same signer's.
  owned.signing().lifetime.atEnd(() => {
    const current = link.read()
    if (!current || resumption.over !== checksumOf(pad.value)) return
    link.adopt(undefined)
    queueMicrotask(() => resume(field, options, { ...current, over: resumption.over }))
  })
}

/** Goes on with the signing that the last page left for this field. One that may be another signer's is cancelled. */
export function resumeAfterReload(field: ShownField, options: PhoneOptions): void {
  const storage = storageOf(field.root.current, options.persist)
  const stored = storage?.read()
  if (!stored || links.get(field.store.owned.signing())?.read()) return
  if (options.persist || isJustReloaded()) return resume(field, options, stored)
  storage!.forget(stored.key)
  cancelUnseen(options, stored)
}
