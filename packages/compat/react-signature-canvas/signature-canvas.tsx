import { callHandler } from 'paraph/hooks/internal'
import { Component, createRef, type CanvasHTMLAttributes, type ReactElement } from 'react'
import { createLegacyPad, type LegacyBinding, type LegacyPad } from './legacy-pad.js'
import { DEFAULTS, type LegacyOptions } from './options.js'
import { SIDES } from './shared-canvas.js'

/** The props of react-signature-canvas 1.x. */
export interface SignatureCanvasProps extends LegacyOptions {
  canvasProps?:
    | CanvasHTMLAttributes<HTMLCanvasElement>
    | (CanvasHTMLAttributes<HTMLCanvasElement> & { [name: `data-${string}`]: unknown })
    | undefined
  /** Accepted and not used: a resize never clears. */
  clearOnResize?: boolean | undefined
}

/** react-signature-canvas on Paraph's pad. It is a class, since apps use its name as the type of their ref. */
export class SignatureCanvas extends Component<SignatureCanvasProps> {
  static defaultProps: Pick<SignatureCanvasProps, 'clearOnResize'> = { clearOnResize: true }

  private readonly canvas = createRef<HTMLCanvasElement>()
  private binding?: LegacyBinding
  private detach?: () => void

  on: LegacyPad['on'] = () => this._sigPad.on()
  off: LegacyPad['off'] = () => this._sigPad.off()
  clear: LegacyPad['clear'] = () => this._sigPad.clear()
  isEmpty: LegacyPad['isEmpty'] = () => this._sigPad.isEmpty()
  toData: LegacyPad['toData'] = () => this._sigPad.toData()
  fromData: LegacyPad['fromData'] = (groups) => this._sigPad.fromData(groups)
  toDataURL: LegacyPad['toDataURL'] = (type, quality) => this._sigPad.toDataURL(type, quality)
  fromDataURL: LegacyPad['fromDataURL'] = (dataUrl, options) => this._sigPad.fromDataURL(dataUrl, options)
  getCanvas = (): HTMLCanvasElement => this._canvas
  getTrimmedCanvas = (): HTMLCanvasElement => this.bind().trimmed()
  getSignaturePad = (): LegacyPad => this._sigPad
  /** Fits the canvas to its layout at once, and keeps the ink. */
  _resizeCanvas = (): void => this.bind().board.refresh()

  get _canvas(): HTMLCanvasElement {
    return this.canvas.current!
  }

  get _sigPad(): LegacyPad {
    return this.binding?.legacy as LegacyPad
  }

  override componentDidMount(): void {
    this.detach = this.bind().attach((event) => callHandler(this.props.canvasProps, this._canvas, event))
  }

  override componentDidUpdate(before: SignatureCanvasProps): void {
    const { canvasProps, backgroundColor } = this.props
    const { board } = this.bind()
    this.takeOptions(before)
    if (SIDES.some((side) => canvasProps?.[side] !== before.canvasProps?.[side])) board.setSizeProps(canvasProps ?? {})
    if (backgroundColor !== before.backgroundColor) board.refresh()
  }

  override componentWillUnmount(): void {
    this.detach?.()
  }

  /** The binding outlives an unmount, so that an app can still read the signature as it cleans up. */
  private bind(): LegacyBinding {
    if (this.binding) return this.binding
    this.binding = createLegacyPad(this._canvas)
    this.takeOptions({})
    this.binding.board.setSizeProps(this.props.canvasProps ?? {})
    return this.binding
  }

  /** Only props that changed, so that what an app set through `getSignaturePad()` stays. */
  private takeOptions(before: SignatureCanvasProps): void {
    for (const name of Object.keys(DEFAULTS) as (keyof LegacyOptions)[]) {
      const value = this.props[name]
      if (value === before[name]) continue
      // The pad tells a minDistance that was chosen from its default.
      const fallback = name === 'minDistance' ? undefined : DEFAULTS[name]
      Object.assign(this._sigPad, { [name]: value ?? fallback })
    }
  }

  override render(): ReactElement {
    return <canvas {...this.props.canvasProps} ref={this.canvas} />
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- @types/react-signature-canvas names its props this way.
export declare namespace SignatureCanvas {
  type ReactSignatureCanvasProps = SignatureCanvasProps
}
