import type { Pad, PadEvents, PadOptions, PadState, SignatureError } from 'paraph/core'
import { useOwnedPad, type OwnedPad } from './use-owned-pad.js'

/** The options of `useSignature`. */
export interface UseSignatureOptions extends PadOptions {
  /** Makes the pad controlled. `null` is taken as `''`, and so is a change to `undefined`. */
  value?: string | null | undefined
  /** The first value of an uncontrolled pad. */
  defaultValue?: string | null | undefined
  /** Called once for each finished stroke, undo, redo, clear or edit of a typed name. */
  onChange?: ((value: string) => void) | undefined
  /** Called for a value that cannot be opened, a bad option or a limit. Without it, errors go to the console. */
  onError?: ((error: SignatureError) => void) | undefined
  /** The pen landed. `event.preventDefault()` refuses the stroke. */
  onBeginStroke?: ((event: PadEvents['beginStroke']) => void) | undefined
  /** The pen moved, and these samples are new. */
  onUpdateStroke?: ((event: PadEvents['updateStroke']) => void) | undefined
  /** The pen lifted. */
  onEndStroke?: ((event: PadEvents['endStroke']) => void) | undefined
  /** A stroke ended and left no ink. */
  onCancelStroke?: (() => void) | undefined
  /** A mouse or pen moved over the pad without drawing. */
  onHover?: ((event: PadEvents['hover']) => void) | undefined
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

/** What an app sees of a pad. */
export function signingOf({ pad, state, setText }: OwnedPad, disabled: boolean | undefined): UseSignature {
  const { undo, redo, clear, focus, toSVG, toDataURL, toBlob } = pad
  const canvasProps: SignatureCanvasProps = {
    ref: pad.setCanvas,
    role: 'application',
    tabIndex: disabled ? undefined : 0,
    'aria-label': 'Signature pad',
    'aria-disabled': disabled || undefined,
  }
  return { ...state, undo, redo, clear, setText, focus, toSVG, toDataURL, toBlob, pad, canvasProps }
}

/** A signature pad for your own UI. React renders when a stroke begins and ends, and not in between. */
export function useSignature(options: UseSignatureOptions = {}): UseSignature {
  return signingOf(useOwnedPad(options), options.disabled)
}
