import type { PadState, SignatureError } from 'paraph/core'
import { createInternalPad, stopAll, type InternalPad } from 'paraph/core/internal'
import { useReducer, useRef, useState, useSyncExternalStore } from 'react'
import { useCommitEffect, useLastingEffect } from './layout-effect.js'
import { notifyOwner } from './notify-owner.js'
import { callHandler, propsOf } from './own-handlers.js'
import { createOwnership } from './ownership.js'
import type { UseSignatureOptions } from './use-signature.js'

/** A pad that follows a component's props. */
export interface OwnedPad {
  pad: InternalPad
  state: PadState
  /** Does what a form's reset does. */
  reset(): void
}

const STROKE_EVENTS = {
  beginStroke: 'onBeginStroke',
  updateStroke: 'onUpdateStroke',
  endStroke: 'onEndStroke',
  cancelStroke: 'onCancelStroke',
  hover: 'onHover',
} as const

const valueOf = ({ value }: UseSignatureOptions): string | undefined => (value === null ? '' : value)

/** Makes a pad, and what joins it to props that change. */
function connect(first: UseSignatureOptions) {
  const pad = createInternalPad(null, { value: valueOf(first) ?? first.defaultValue })
  const ownership = createOwnership(pad, valueOf(first), tellOwner)
  let props = first
  let applied: UseSignatureOptions = {}
  let lastReported: SignatureError | undefined
  let lastBadOption: string | undefined

  function report(error: SignatureError): void {
    if (error === lastReported) return
    lastReported = error
    const { onError = console.error } = props
    onError(error)
  }

  function tellOwner(value: string): void {
    notifyOwner(props.onChange, value, report)
  }

  function applyOptions(): void {
    const dropped = Object.fromEntries(Object.keys(applied).map((name) => [name, undefined]))
    applied = props
    try {
      pad.setOptions({ ...dropped, ...props })
      lastBadOption = undefined
    } catch (error) {
      // A bad pen option must not leave a locked pad open.
      pad.setOptions({ disabled: props.disabled, readOnly: props.readOnly })
      if (`${error}` !== lastBadOption) report(error as SignatureError)
      lastBadOption = `${error}`
    }
  }

  /** Brings the pad up to date with the props. */
  function settle(): void {
    if (applied !== props) applyOptions()
    ownership.receive(valueOf(props))
    if (pad.error) report(pad.error)
  }

  return {
    pad,
    preview: ownership.preview,
    settle,
    setProps(next: UseSignatureOptions): void {
      props = next
    },
    reset(): void {
      settle()
      ownership.reset(props.defaultValue)
    },
    listen: (): (() => void) =>
      stopAll(
        ownership.stop,
        pad.on('error', report),
        pad.on('change', (change) => {
          ownership.sent(change)
          tellOwner(change.value)
        }),
        pad.onWithheld((event) => callHandler(propsOf(event.target as Element), event.target as Element, event)),
        ...Object.entries(STROKE_EVENTS).map(([name, prop]) =>
          pad.on(name as keyof typeof STROKE_EVENTS, (event) => props[prop]?.(event as never)),
        ),
      ),
  }
}

/** Keeps one pad for the life of a component, hidden or shown. */
export function useOwnedPad(options: UseSignatureOptions): OwnedPad {
  const [{ pad, preview, settle, setProps, reset, listen }] = useState(() => connect(options))
  const state = useSyncExternalStore(pad.subscribe, pad.getState, pad.getState)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const isShown = useRef(false)

  useLastingEffect(listen, [listen])
  useLastingEffect(() => {
    let isCurrent = true
    setProps(options)
    // A hidden component runs no other effect, and its form can still be submitted.
    queueMicrotask(() => isCurrent && !isShown.current && settle())
    return () => {
      isCurrent = false
    }
  })
  useCommitEffect(() => {
    isShown.current = true
    settle()
    // React does not look at a store again when it shows what was hidden.
    if (pad.getState() !== state) render()
    return () => {
      isShown.current = false
    }
  })

  return { pad, state: { ...state, value: preview(valueOf(options)) }, reset }
}
