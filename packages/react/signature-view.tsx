import {
  decode,
  type RenderOptions,
  type ReplayOptions,
  type Signature,
  type SignatureError,
  type SignatureInput,
} from 'paraph/core'
import { isBlank, resolve, svgParts } from 'paraph/core/internal'
import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useMemo,
  type CSSProperties,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react'
import { resolveMessages, type SignatureMessages } from './messages.js'
import { useReplay, type ReplayControls } from './use-replay.js'

/** The props of `SignatureView`. Data attributes go to its element. */
export interface SignatureViewProps extends RenderOptions, Omit<ReplayOptions, 'onFrame'> {
  value: SignatureInput
  /** What a screen reader says. Default "Signature", with a typed name after it. */
  label?: string
  /** Plays the signing when the value appears. */
  replay?: boolean
  /** Called for a value that cannot be opened or a bad option. Without it, errors go to the console. */
  onError?: (error: SignatureError) => void
  messages?: Partial<Pick<SignatureMessages, 'signature' | 'empty' | 'badValue'>>
  id?: string
  className?: string
  style?: CSSProperties
}

function attempt<T>(step: () => T): [result?: T, error?: SignatureError] {
  try {
    return [step()]
  } catch (error) {
    return [undefined, error as SignatureError]
  }
}

/** Shows any value as an accessible SVG, on a server too. Ink with no colour of its own follows `currentColor`. */
export const SignatureView: ForwardRefExoticComponent<SignatureViewProps & RefAttributes<ReplayControls>> =
  /* @__PURE__ */ forwardRef(function SignatureView(props, ref) {
    const { value, id, className, style, onError = console.error } = props
    const messages = resolveMessages(props.messages)
    const [opened, unreadable] = useMemo(() => attempt(() => resolve(value)), [value])
    const signature: Signature = opened ?? decode('')
    const [frame, controls] = useReplay(signature, props)
    useImperativeHandle(ref, () => controls, [controls])

    const [parts, error = unreadable] = attempt(() => svgParts(signature, props, 'currentColor', frame))
    useEffect(() => {
      if (error) onError(error)
      // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each fault, not for each render
    }, [error?.message, value])

    const shared = {
      ...Object.fromEntries(Object.entries(props).filter(([name]) => name.startsWith('data-'))),
      id,
      className,
      style,
    }
    if (error)
      return (
        <span {...shared} data-invalid="">
          {messages.badValue}
        </span>
      )
    const named = signature.kind === 'typed' ? `${messages.signature}: ${signature.text}` : messages.signature
    return (
      <svg
        {...shared}
        {...parts![0]}
        role="img"
        aria-label={isBlank(signature) ? messages.empty : (props.label ?? named)}
        style={{ maxWidth: '100%', ...style }}
        // The core escapes everything that comes from a value.
        dangerouslySetInnerHTML={{ __html: parts![1] }}
      />
    )
  })
