import type { Bus } from '../bus/bus.js'
import type { CaptureOptions } from '../ink/pen.js'
import type { Shortcuts } from '../input/keys.js'
import type { PointerType } from '../input/contact.js'
import type { SignatureError } from '../model/errors.js'
import type { Sample, Signature, SignatureInput, Stroke } from '../model/signature.js'
import type { ExportOptions, ImageType } from '../render/raster.js'
import type { Viewport } from '../surface/viewport.js'
import type { Entry } from './entry.js'

/** What the value is: the short string, or a data URL of a picture. */
export type ValueFormat = 'compact' | 'png' | 'jpeg' | 'svg'

/** How a pad behaves. All of it can change at any time. */
export interface PadOptions extends CaptureOptions {
  /** What the value is: the short string, or a data URL of a picture. Default `'compact'`. */
  format?: ValueFormat | undefined
  /** How a value that is a picture is drawn. By default it is the whole pad, at twice its size, with `embed`. */
  exportOptions?: Omit<ExportOptions, 'type' | 'backgroundImage'> | undefined
  /** Takes no input, and lets a finger scroll the page. */
  disabled?: boolean | undefined
  /** As `disabled`, for the pad itself. In a form, the value is still submitted. */
  readOnly?: boolean | undefined
  /** The pointers that may draw. Default all. */
  pointerTypes?: readonly PointerType[] | undefined
  /** Other keys for undo, redo, clear and cancel, or `false` for none. */
  shortcuts?: Shortcuts | false | undefined
  /** The URL of an image to draw over. It is no part of the value. */
  backgroundImage?: string | undefined
  /** The CSS font family list that is stored with a typed name. */
  font?: string | undefined
}

/** A snapshot of a pad. It is replaced when something in it changes, and never while the pen moves. */
export interface PadState {
  /** The form value: `''` when not signed. */
  readonly value: string
  /** The same, decoded. */
  readonly signature: Signature
  /** Whether there is no signature. A stroke counts once it is finished. */
  readonly isEmpty: boolean
  /** Whether a stroke is under way. */
  readonly isDrawing: boolean
  /** Whether `undo` would do anything. */
  readonly canUndo: boolean
  /** Whether `redo` would do anything. */
  readonly canRedo: boolean
  /** Why `value` could not be opened or shown. The value itself is kept. */
  readonly error: SignatureError | undefined
}

/** A pad's events and their payloads. Samples are in CSS px from the canvas's top left corner. */
export interface PadEvents {
  /** The pen landed. `preventDefault()` refuses the stroke. */
  beginStroke: { sample: Sample; pointerType: PointerType; preventDefault(): void }
  updateStroke: { samples: readonly Sample[] }
  /** The pen lifted. There is more than one stroke if it left the pad and came back. */
  endStroke: { strokes: readonly Stroke[] }
  /** A stroke ended and left no ink. */
  cancelStroke: undefined
  /** A mouse or pen moved over the pad without drawing. */
  hover: { sample: Sample; pointerType: PointerType }
  /** The signer changed the value. `setValue` does not emit it. */
  change: {
    value: string
    signature: Signature
    reason: 'stroke' | 'type' | 'undo' | 'redo' | 'clear'
    /** The id of the way to sign, when the whole signature came from a panel or a dialog. */
    method?: string
  }
  error: SignatureError
}

/** How a pad's signature is exported. */
export interface PadExportOptions extends ExportOptions {
  /** Draws the pad's `backgroundImage` behind the ink. */
  includeBackground?: boolean | undefined
}

/** A pad's exports. They are made from the signature, so they do not depend on the screen. */
export interface PadExports {
  /** The signature as the text of an SVG file. */
  toSVG(options?: PadExportOptions): string
  /** A picture of it as a data URL, by default a PNG. */
  toDataURL(options?: PadExportOptions | ImageType): string
  /** The same picture as a file. */
  toBlob(options?: PadExportOptions | ImageType): Promise<Blob>
}

/** A signature pad. Its functions need no `this`. */
export interface Pad extends PadState, PadExports, Pick<Bus<PadEvents>, 'on' | 'next'> {
  getState(): PadState
  /** Calls `listener` after each new state, and returns its unsubscribe. */
  subscribe(listener: () => void): () => void
  /** Changes the options that are given. `undefined` restores a default. Bad options throw and change nothing. */
  setOptions(options: PadOptions): void
  /**
   * Shows a value, drops the history and any stroke under way, and emits no `change`.
   * With `keepStroke`, a stroke under way goes on, and is added to the new value.
   */
  setValue(value: SignatureInput, options?: { keepStroke?: boolean }): void
  /** Takes back the last change. */
  undo(): void
  /** Makes again the change that was last taken back. */
  redo(): void
  /** Empties the pad. It can be undone. */
  clear(): void
  /** Signs with a typed name, in place of what is there. */
  setText(text: string): void
  /** Starts a stroke as a pointer would, and says whether it began. */
  beginStroke(sample: Sample, pointerType?: PointerType): boolean
  /** Adds samples to the stroke under way. */
  updateStroke(samples: Sample | readonly Sample[]): void
  /** Finishes that stroke, and adds it to the value. */
  endStroke(): void
  /** Drops that stroke. */
  cancelStroke(): void
  focus(options?: FocusOptions): void
  /** Moves the pad to another canvas, or to none. The value and the history stay. */
  setCanvas(canvas: HTMLCanvasElement | null): void
  /** Lets go of the canvas and drops the listeners. */
  destroy(): void
}

/** What a pad is made with. */
export interface InitialPadOptions extends PadOptions {
  /** The first value. */
  value?: string | null | undefined
}

export type ChangeReason = PadEvents['change']['reason']

/** What a pad's buttons and keys ask for. */
export type EditAction = 'undo' | 'redo' | 'clear'

/** The events that only Paraph's other entry points hear. */
export interface InternalEvents {
  state: undefined
  /** A DOM event that the pad has kept from the page. */
  withheld: Event
  /** A key asked for this. A listener takes the place of the pad's own action. */
  shortcut: EditAction
  /** The app may have moved on to another signer: it has set a value, or is about to clear the pad. */
  movedOn: 'setValue' | 'clear'
  /** The pad's widget has been reset, by its form or by `reset()`. An adapter that holds the value empties it. */
  reset: undefined
}

/** How a change came about. Changes of one `run`, in a row, are one step to undo. */
export interface Step {
  reason: ChangeReason
  /** The way to sign that gave the whole signature. */
  method?: string | undefined
  run?: unknown
}

/** A pad as Paraph's other entry points see it. These members are no promise to apps. */
export interface InternalPad extends Pad {
  on: Bus<PadEvents & InternalEvents>['on']
  emit: Bus<InternalEvents>['emit']
  /** Emits `error`, or logs it if nobody listens. */
  report(error: SignatureError): void
  canvas(): HTMLCanvasElement | null
  /** The part of the signature's sheet that the canvas shows. */
  viewport(): Viewport
  /** The entry of the history that is this many steps ahead; negative is back. */
  entryAt(steps: number): Entry | undefined
  /** Replaces the signature as the signer's own step, and says whether it could. */
  put(signature: Signature, step: Step): boolean
  /** The same for a value that is still to be opened, and that must not be empty. */
  sign(input: SignatureInput, method: string, run?: unknown): boolean
  /** Replaces a typed name with a better form of it, which is no step of its own. */
  amend(name: Signature): void
  /** The signature for a typed name, in the pad's font and colour, or none if that is refused. */
  nameFor(text: string, font?: string): Signature | undefined
  /** The value, with the stroke under way in it. */
  peekValue(): string
  /** The same as a data URL, in a PNG unless `format` is another picture. It is `''` when there is nothing to show. */
  peekPicture(): string
  /** Makes the stroke under way part of the value. It goes on, and is still one step to undo. */
  flushStroke(): void
}
