import { createPad, type Pad, type PadEvents, type PadOptions, type PadState, type SignatureError } from 'paraph/core'
import { useRef, useState, useSyncExternalStore } from 'react'
import { createControl } from './controlled.js'
import { useCommitEffect } from './layout-effect.js'

/** The options of `useSignature`. */
export interface UseSignatureOptions extends PadOptions {
  /** Makes the pad controlled. `null` is taken as `''`. */
  value?: string | null
  /** The first value of an uncontrolled pad. */
  defaultValue?: string | null
  /** Called once for each finished stroke, undo, redo, clear or edit of a typed name. */
  onChange?: (value: string) => void
  /** Called for a value that cannot be opened, a bad option or a limit. Without it, errors go to the console. */
  onError?: (error: SignatureError) => void
  /** The pen landed. `event.preventDefault()` refuses the stroke. */
  onBeginStroke?: (event: PadEvents['beginStroke']) => void
  onUpdateStroke?: (event: PadEvents['updateStroke']) => void
  onEndStroke?: (event: PadEvents['endStroke']) => void
  onCancelStroke?: () => void
  onHover?: (event: PadEvents['hover']) => void
}

/** What to spread on a `<canvas>`. Its size is yours to set, in CSS. */
export interface SignatureCanvasProps {
  ref: (canvas: HTMLCanvasElement | null) => void
  role: 'application'
  tabIndex: number | undefined
  'aria-label': string
  'aria-disabled': true | undefined
}

/** The actions of a pad. They keep their identity between renders. */
export type SignatureActions = Pick<Pad, 'undo' | 'redo' | 'clear' | 'setText' | 'toSVG' | 'toDataURL' | 'toBlob'> & {
  focus(): void
}

/** What `useSignature` returns. */
export interface UseSignature extends PadState, SignatureActions {
  canvasProps: SignatureCanvasProps
  /** The core pad, to listen to or to feed samples. */
  pad: Pad
}

const STROKE_EVENTS = {
  beginStroke: 'onBeginStroke',
  updateStroke: 'onUpdateStroke',
  endStroke: 'onEndStroke',
  cancelStroke: 'onCancelStroke',
  hover: 'onHover',
} as const

/** A signature pad for your own UI. React renders when a stroke begins and ends, and not in between. */
export function useSignature(options: UseSignatureOptions = {}): UseSignature {
  const given = options.value === null ? '' : options.value
  const [pad] = useState(() => createPad(null, { value: given ?? options.defaultValue }))
  const [control] = useState(() => createControl(pad, given))
  const state = useSyncExternalStore(pad.subscribe, pad.getState, pad.getState)
  const latest = useRef(options)
  const told = useRef<{ error?: SignatureError; refusal?: string }>({})

  function report(error: SignatureError): void {
    if (told.current.error === error) return
    told.current.error = error
    ;(latest.current.onError ?? console.error)(error)
  }

  useCommitEffect(() => {
    const dropped = Object.fromEntries(Object.keys(latest.current).map((name) => [name, undefined]))
    latest.current = options
    try {
      pad.setOptions({ ...dropped, ...options })
      told.current.refusal = undefined
    } catch (error) {
      // A bad pen option must not leave a locked pad open.
      pad.setOptions({ disabled: options.disabled, readOnly: options.readOnly })
      if (told.current.refusal !== (told.current.refusal = `${error}`)) report(error as SignatureError)
    }
  })

  useCommitEffect(() => {
    const stops = [
      control.stop,
      pad.on('error', report),
      pad.on('change', (change) => {
        control.sent(change)
        latest.current.onChange?.(change.value)
      }),
      ...Object.entries(STROKE_EVENTS).map(([name, prop]) =>
        pad.on(name as keyof typeof STROKE_EVENTS, (event) => latest.current[prop]?.(event as never)),
      ),
    ]
    if (pad.error) report(pad.error)
    return () => stops.forEach((stop) => stop())
  }, [pad, control])

  useCommitEffect(() => control.receive(given), [control, given])

  const { undo, redo, clear, setText, focus, toSVG, toDataURL, toBlob } = pad
  return {
    ...state,
    value: given ?? state.value,
    ...{ undo, redo, clear, setText, focus, toSVG, toDataURL, toBlob, pad },
    canvasProps: {
      ref: pad.setCanvas,
      role: 'application',
      tabIndex: options.disabled ? undefined : 0,
      'aria-label': 'Signature pad',
      'aria-disabled': options.disabled || undefined,
    },
  }
}
