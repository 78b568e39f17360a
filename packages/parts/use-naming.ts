import { useCallback, useId, useState } from 'react'
import type { NamedPart, ShownField } from './context.js'
import type { SignaturePadProps } from './props.js'

/** Which of the named parts are there. */
export type Presence = Partial<Record<NamedPart, boolean>>

interface Named {
  props: SignaturePadProps
  /** The name of a field that has no label. */
  ownName: string
  hasError: boolean
  /** From a widget that knows its parts. That also holds on a server, where they cannot register. */
  known: Presence | undefined
}

type Naming = Pick<ShownField, 'hasErrorPart' | 'idOf' | 'register' | 'naming' | 'describing'>

/** Ties a field's control to the parts that name and describe it. */
export function useNaming({ props, ownName, hasError, known }: Named): Naming {
  const id = useId()
  const [registered, setRegistered] = useState<Presence>({ status: true })
  const isKnown = !!known
  const register = useCallback(
    (part: NamedPart) => {
      const set = (isThere: boolean): void => {
        if (!isKnown) setRegistered((before) => ({ ...before, [part]: isThere }))
      }
      set(true)
      return () => set(false)
    },
    [isKnown],
  )

  const idOf = (part: NamedPart): string => id + part
  const idIfThere = (part: NamedPart): string | undefined => ((known ?? registered)[part] ? idOf(part) : undefined)
  const labelledBy = props['aria-labelledby'] ?? idIfThere('label')
  const describers = [hasError && idIfThere('error'), idIfThere('description'), props['aria-describedby']]
  return {
    hasErrorPart: !!idIfThere('error'),
    idOf,
    register,
    naming: { 'aria-labelledby': labelledBy, 'aria-label': labelledBy ? undefined : (props['aria-label'] ?? ownName) },
    describing: {
      'aria-invalid': hasError || props['aria-invalid'],
      'aria-describedby': [...describers, idIfThere('status')].filter(Boolean).join(' '),
    },
  }
}
