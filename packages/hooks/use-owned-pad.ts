import type { PadState, SignatureError } from 'paraph/core'
import { createInternalPad, stopAll, type InternalPad } from 'paraph/core/internal'
import { createOwnership, createTypist, notifyOwner, tellOfReset, type Typist } from 'paraph/field/internal'
import { useReducer, useRef, useState, useSyncExternalStore } from 'react'
import { useCommitEffect, useLastingEffect } from './layout-effect.js'
import { callHandler, propsOf } from './own-handlers.js'
import { useRehearsal } from './use-rehearsal.js'
import type { UseSignatureOptions } from './use-signature.js'

/** A pad that follows a component's props. */
export interface OwnedPad {
  pad: InternalPad
  state: PadState
  typist: Typist
  /** As the pad's own, and the name gains outlines. */
  setText(text: string): void
  /** Goes up when a signing ends. */
  signingNumber: number
  /** Does what a form's reset does. */
  reset(): void
  /** Takes less input than the props allow. */
  restrict(restriction: Restriction): void
}

interface Restriction {
  disabled: boolean
  /** The canvas only shows the signature. */
  isPreview: boolean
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
  const typist = createTypist(pad, async () => (await import('paraph/trace/internal')).outlineName)
  let props = first
  let applied: UseSignatureOptions = {}
  let restriction: Restriction = { disabled: false, isPreview: false }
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
    const locks = {
      disabled: props.disabled || restriction.disabled,
      readOnly: props.readOnly,
      pointerTypes: restriction.isPreview ? [] : props.pointerTypes,
    }
    try {
      pad.setOptions({ ...dropped, ...props, ...locks })
      lastBadOption = undefined
    } catch (error) {
      // A bad pen option must not leave a locked pad open.
      pad.setOptions(locks)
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
    typist,
    setText: (text: string): void => typist.type(text),
    preview: ownership.preview,
    settle,
    setProps(next: UseSignatureOptions): void {
      props = next
    },
    restrict(next: Restriction): void {
      restriction = next
      applyOptions()
    },
    reset(): void {
      settle()
      ownership.reset(props.defaultValue)
      tellOfReset(pad)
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
  const [{ pad, typist, setText, preview, settle, setProps, reset, restrict, listen }] = useState(() =>
    connect(options),
  )
  const state = useSyncExternalStore(pad.subscribe, pad.getState, pad.getState)
  const signingNumber = useSyncExternalStore(pad.subscribe, pad.signingNumber, pad.signingNumber)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const isShown = useRef(false)

  useRehearsal(render)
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
    if (pad.getState() !== state || pad.signingNumber() !== signingNumber) render()
    return () => {
      isShown.current = false
    }
  })

  return { pad, typist, setText, state: { ...state, value: preview(valueOf(options)) }, signingNumber, reset, restrict }
}
