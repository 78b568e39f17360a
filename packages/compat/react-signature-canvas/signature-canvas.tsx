import { callHandler } from 'paraph/internal'
import { Component, createRef, type CanvasHTMLAttributes, type ReactElement } from 'react'
import { createLegacyPad, type LegacyPad } from './legacy-pad.js'
import type { LegacyOptions } from './options.js'

/** The props of react-signature-canvas 1.x. */
export interface SignatureCanvasProps extends LegacyOptions {
  canvasProps?: (CanvasHTMLAttributes<HTMLCanvasElement> & { [name: `data-${string}`]: unknown }) | undefined
  /** Accepted and not used: a resize never clears. */
  clearOnResize?: boolean | undefined
}

const OPTIONS = [
  'penColor',
  'backgroundColor',
  'minWidth',
  'maxWidth',
  'dotSize',
  'velocityFilterWeight',
  'minDistance',
  'onBegin',
  'onEnd',
] as const

/** react-signature-canvas on Paraph's pad. It is a class, since apps use its name as the type of their ref. */
export class SignatureCanvas extends Component<SignatureCanvasProps> {
  private readonly canvas = createRef<HTMLCanvasElement>()
  private readonly binding = createLegacyPad()
  private detach?: () => void

  readonly on: LegacyPad['on'] = this.binding.legacy.on
  readonly off: LegacyPad['off'] = this.binding.legacy.off
  readonly clear: LegacyPad['clear'] = this.binding.legacy.clear
  readonly isEmpty: LegacyPad['isEmpty'] = this.binding.legacy.isEmpty
  readonly toData: LegacyPad['toData'] = this.binding.legacy.toData
  readonly fromData: LegacyPad['fromData'] = this.binding.legacy.fromData
  readonly toDataURL: LegacyPad['toDataURL'] = this.binding.legacy.toDataURL
  readonly fromDataURL: LegacyPad['fromDataURL'] = this.binding.legacy.fromDataURL
  readonly getCanvas = (): HTMLCanvasElement => this.canvas.current!
  readonly getTrimmedCanvas = (): HTMLCanvasElement => this.binding.trimmed()
  readonly getSignaturePad = (): LegacyPad => this.binding.legacy

  override componentDidMount(): void {
    this.takeOptions({})
    this.detach = this.binding.attach(this.getCanvas(), (event) =>
      callHandler(this.props.canvasProps, this.getCanvas(), event),
    )
  }

  override componentDidUpdate(before: SignatureCanvasProps): void {
    this.takeOptions(before)
    for (const side of ['width', 'height'] as const) {
      const { [side]: size, style } = this.props.canvasProps ?? {}
      // On a dense screen the pad pins the CSS size that the attribute gave, so that must follow it.
      if (size !== before.canvasProps?.[side] && !style?.[side] && this.getCanvas().style[side])
        this.getCanvas().style[side] = `${size}px`
    }
  }

  override componentWillUnmount(): void {
    this.detach?.()
  }

  /** Only props that changed, so that what an app set through `getSignaturePad()` stays. */
  private takeOptions(before: SignatureCanvasProps): void {
    for (const name of OPTIONS)
      if (this.props[name] !== before[name]) Object.assign(this.binding.legacy, { [name]: this.props[name] })
  }

  override render(): ReactElement {
    const { canvasProps, backgroundColor } = this.props
    return (
      <canvas
        {...canvasProps}
        ref={this.canvas}
        style={backgroundColor ? { ...canvasProps?.style, backgroundColor } : canvasProps?.style}
      />
    )
  }
}
