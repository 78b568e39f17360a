import {
  decode,
  measure,
  type RenderOptions,
  type ReplayOptions,
  type Signature,
  type SignatureError,
  type SignatureInput,
} from 'paraph/core'
import { resolve } from 'paraph/core/codec/internal'
import { isBlank, pictureUrlOf } from 'paraph/core/internal'
import { notLoaded, svgParts, type SvgShape } from 'paraph/core/render/internal'
import { resolveMessages, type SignatureMessages } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  type CSSProperties,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
} from 'react'
import { useReplay, type ReplayControls } from './use-replay.js'
import { useVisibleInk } from './use-visible-ink.js'

/** The props of `SignatureView`. Data attributes go to its element. */
export interface SignatureViewProps extends RenderOptions, Omit<ReplayOptions, 'onFrame'> {
  /** The signature: a stored value, or one that is already decoded. */
  value: SignatureInput
  /** What a screen reader says. Default "Signature", with a typed name after it. */
  label?: string | undefined
  /** Plays the signing when the value appears. */
  replay?: boolean | undefined
  /** Called for a value that cannot be opened or a bad option. Without it, errors go to the console. */
  onError?: ((error: SignatureError) => void) | undefined
  /** Replaces any text. */
  messages?: Partial<Pick<SignatureMessages, 'signature' | 'empty' | 'badValue'>> | undefined
  /** The id of its element. */
  id?: string | undefined
  /** The class of its element. */
  className?: string | undefined
  /** The style of its element. */
  style?: CSSProperties | undefined
}

function attempt<T>(step: () => T): [result?: T, error?: SignatureError] {
  try {
    return [step()]
  } catch (error) {
    return [undefined, error as SignatureError]
  }
}

/** Ink of up to this size is never enlarged, and larger ink only in proportion. A dot must not become a disc. */
const SMALL_INK_PX = 40
/** Around such ink when no size is given, since CSS may stretch the element. */
const ROOM_FOR_SMALL_INK = { width: 300, height: 120 }

function viewParts(
  signature: Signature,
  options: RenderOptions,
  frame: Signature | undefined,
): ReturnType<typeof svgParts> {
  const isTrimmedInk =
    signature.kind === 'drawn' && !isBlank(signature) && (options.contentFit ?? !options.backgroundImage)
  if (!isTrimmedInk) return svgParts(signature, options, 'currentColor', frame)
  const { width, height } = measure(signature).bounds
  const maxScale = Math.max(1, Math.max(width, height) / SMALL_INK_PX)
  const needsRoom = maxScale === 1 && !options.width && !options.height
  return svgParts(
    signature,
    needsRoom ? { ...options, ...ROOM_FOR_SMALL_INK } : options,
    'currentColor',
    frame,
    maxScale,
  )
}

function renderShape({ name, attributes, text }: SvgShape, key: number): ReactElement {
  const camelCase = (attribute: string): string => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  const props = Object.entries(attributes).map(([attribute, value]) => [
    attribute === 'class' ? 'className' : camelCase(attribute),
    value,
  ])
  return createElement(name, { key, ...Object.fromEntries(props) }, text)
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

    const [parts, badOption] = attempt(() => viewParts(signature, props, frame))
    const svg = useRef<SVGSVGElement>(null)
    const imageUrl = pictureUrlOf(signature)
    const imageFailed = useVisibleInk(svg, parts?.ink.length ?? 0, imageUrl, props.backgroundImage)
    const error = badOption ?? unreadable ?? (imageFailed ? notLoaded('signature') : undefined)
    useEffect(() => {
      if (error) onError(error)
      // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each fault, not for each render
    }, [error?.message, value])

    // A Content Security Policy may have blocked the server's style attribute, which hydration does not set again.
    useCommitEffect(() => {
      if (svg.current && !(style && 'maxWidth' in style)) svg.current.style.maxWidth = '100%'
    }, [style])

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
        {...parts!.attributes}
        ref={svg}
        role="img"
        aria-label={isBlank(signature) ? messages.empty : (props.label ?? named)}
        style={{ maxWidth: '100%', ...style }}
      >
        {[...parts!.behind, ...parts!.ink].map(renderShape)}
      </svg>
    )
  })
