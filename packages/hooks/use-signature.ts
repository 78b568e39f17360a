import type { Pad, PadState } from 'paraph/core'
import type { OwnedPad, OwnerOptions } from 'paraph/field/internal'
import { useOwnedPad } from './use-owned-pad.js'

/** The options of `useSignature`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface, which an app may add to
export interface UseSignatureOptions extends OwnerOptions {}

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
  /** Ends the signing, as a form's reset does. A controlled pad keeps its owner's `value`. */
  reset(): void
}

/** What `useSignature` returns. */
export interface UseSignature extends PadState, SignatureActions {
  /** Spread it on your `<canvas>`. */
  canvasProps: SignatureCanvasProps
  /** The core pad, to listen to or to feed samples. */
  pad: Pad
}

/** Where a hook's result keeps its pad, for `RootProvider`. */
export const BINDING: unique symbol = /* @__PURE__ */ Symbol.for('paraph.binding')

/** A pad, and the options that its hook was given in this render. */
export interface Binding<Options = UseSignatureOptions> {
  owned: OwnedPad
  options: Options
}

/** What an app sees of a pad. */
export function signatureOf(owned: OwnedPad, options: UseSignatureOptions): UseSignature {
  const { pad, setText, reset } = owned
  const { undo, redo, clear, focus, toSVG, toDataURL, toBlob } = pad
  const canvasProps: SignatureCanvasProps = {
    ref: pad.setCanvas,
    role: 'application',
    tabIndex: options.disabled ? undefined : 0,
    'aria-label': 'Signature pad',
    'aria-disabled': options.disabled || undefined,
  }
  const actions = { undo, redo, clear, reset, setText, focus, toSVG, toDataURL, toBlob }
  return { ...pad.getState(), ...actions, value: owned.preview(options), pad, canvasProps }
}

/** A signature pad for your own UI. React renders when a stroke begins and ends, and not in between. */
export function useSignature(options: UseSignatureOptions = {}): UseSignature {
  const owned = useOwnedPad(options)
  return Object.assign(signatureOf(owned, options), { [BINDING]: { owned, options } })
}
