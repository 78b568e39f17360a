import {
  bindHiddenInput,
  createField,
  type Field,
  type FieldSettings,
  type HiddenInput,
  type OwnedPad,
} from 'paraph/field/internal'
import { useCommitEffect, useLastingEffect } from 'paraph/hooks/internal'
import { useRef, useState, type RefObject } from 'react'

/** Keeps a field's store for the life of a component, and up to date with its settings. */
export function useStore(owned: OwnedPad, settings: FieldSettings, focusTarget: RefObject<HTMLElement | null>): Field {
  // A design system's text box may be a wrapper around the input.
  const findFocusTarget = (): HTMLElement | null => focusTarget.current?.querySelector('input') ?? focusTarget.current
  const [store] = useState(() => createField(owned, settings, findFocusTarget))
  useLastingEffect(store.connect, [store])
  useLastingEffect(() => store.setSettings(settings))
  useCommitEffect(store.rendered)
  return store
}

/**
 * Binds the input in `ref` to a field, from when it is first shown until it is unmounted. Returns the input's `key`:
 * one that has never been shown cannot be written to, only replaced.
 */
export function useHiddenInput(ref: RefObject<HTMLInputElement | null>, store: Field, value: string): string {
  const bound = useRef<HiddenInput>(undefined)
  const key = useRef('')
  if (!bound.current) key.current = value

  useLastingEffect(() => {
    if (value !== store.pad.value) bound.current?.sync(value)
  })
  useCommitEffect(() => {
    // A field that changes its layout gets a new input.
    if (ref.current && ref.current !== bound.current?.element) {
      bound.current?.stop()
      bound.current = bindHiddenInput(ref.current, store)
    }
    bound.current?.sync()
  })
  // Not with the effect above: React resets a form just when that one has been cleaned up, and while it is hidden.
  useLastingEffect(
    () => () => {
      bound.current?.stop()
      bound.current = undefined
    },
    [],
  )
  return key.current
}
