import { SignatureError } from 'paraph/core'
import { useCommitEffect } from 'paraph/hooks/internal'
import type { SignaturePadHandle, SignaturePadProps } from 'paraph/parts/internal'
import {
  forwardRef,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
  type ComponentType,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react'
import { endSigning, handOver, type EarlyPad } from './early-pad.js'
import { createHandle } from './handle.js'
import { Shell } from './shell.js'
import { whenWanted, type Load } from './when-wanted.js'

/** The props of a lazy field: those of `SignaturePad`, and when to fetch the rest. */
export interface LazyFieldProps extends SignaturePadProps {
  /** Once it is on screen, once the page is idle, or once a pointer or the focus comes near. Default `'visible'`. */
  load?: Load | undefined
}

export type LazyField = ForwardRefExoticComponent<LazyFieldProps & RefAttributes<SignaturePadHandle>>
type Field = ComponentType<SignaturePadProps & RefAttributes<SignaturePadHandle>>

const RETRY_MS = 2000

/**
 * Makes a field that is light at first, from one that takes `SignaturePad`'s props and ref. `fetch` gives a module
 * whose default export is that field.
 */
export function lazyField(fetch: () => Promise<{ default: Field }>): LazyField {
  let Fetched: Field | undefined

  return forwardRef(function LazyField({ load = 'visible', ...props }, ref) {
    const [early] = useState<EarlyPad>({ strokes: [], size: [1, 1], calls: [] })
    const [, render] = useReducer((count: number) => count + 1, 0)
    const [isWanted, setWanted] = useState(false)
    const [failures, setFailures] = useState(0)
    const [isReady, setReady] = useState(false)
    const real = useRef<SignaturePadHandle>(null)
    const input = useRef<HTMLInputElement>(null)
    const latest = useRef(props)
    const valueOf = ({ value, defaultValue }: SignaturePadProps): string =>
      (value === undefined ? (early.value ?? defaultValue) : value) ?? ''
    const value = valueOf(props)

    function refresh(isUrgent?: boolean): void {
      if (isUrgent) setWanted(true)
      render()
    }

    const [handle] = useState(() =>
      createHandle({
        early,
        real: () => real.current,
        value: () => valueOf(latest.current),
        input: () => input.current,
        change: (next) => latest.current.onChange?.(next),
        refresh,
      }),
    )
    useImperativeHandle(ref, () => handle, [handle])

    useCommitEffect(() => {
      // Another value is another signer's.
      if (latest.current.value !== props.value && !isReady) {
        endSigning(early)
        render()
      }
      latest.current = props
      // A stroke is finished where it began, and a locked pad would take no ink.
      const isBusy = early.pointerId !== undefined || (early.strokes.length && (props.disabled || props.readOnly))
      if (isReady || !Fetched || isBusy) return
      early.hadFocus = input.current!.parentElement!.matches(':focus-within')
      setReady(true)
    })

    useCommitEffect(() => {
      if (isReady) return handOver(early, real.current!, latest.current.value !== undefined)
      return whenWanted(input.current!.parentElement!, load, () => setWanted(true))
    }, [isReady])

    const isNeeded = isWanted || !!value
    useCommitEffect(() => {
      if (!isNeeded || Fetched) return
      function onFailure(cause: unknown): void {
        // The signer is told, and must not find the form sent long after.
        early.submit = undefined
        const { onError = console.error } = latest.current
        if (!failures)
          onError(new SignatureError('unsupported', `The signature pad could not be loaded: ${cause}`, { cause }))
        setFailures(failures + 1)
      }
      function onFetched(module: { default: Field }): void {
        Fetched = module.default
        render()
      }
      const timer = setTimeout(() => fetch().then(onFetched, onFailure), failures && RETRY_MS)
      return () => clearTimeout(timer)
    }, [isNeeded, failures, early])

    if (isReady && Fetched) return <Fetched {...props} ref={real} />
    return <Shell {...{ props, early, value, input, refresh }} hasFailed={failures > 0} reset={handle.reset} />
  })
}
