import type { InternalPad } from 'paraph/core/internal'
import { createControls, type Controls } from './controls.js'
import { createLifetime, type Lifetime } from './lifetime.js'
import type { Messages } from './messages.js'
import { methodFor } from './method.js'
import type { TracerSource } from './tracer.js'
import { createTypist, type Typist } from './typist.js'

/** What a field knows of one person, apart from their ink. */
export interface SigningState {
  /** The way to sign that they are at. Until they have one, the first is shown. */
  method: string | undefined
  /** The name box's text. It has the spaces that the value is trimmed of. */
  nameText: string
  /** The font that they chose for their name. */
  hand: string | undefined
  isDialogOpen: boolean
  /** The way to sign that they were at before a reload, for a dialog to open with. */
  resumedMethod?: string | undefined
  /** The form has refused the value, so what is wrong with it is shown. */
  wasValidated: boolean
  /** Why the last thing that they tried was not taken. It goes when the signature changes. */
  notice: keyof Messages | undefined
  /** Why the form could not carry the signature. */
  postingError: string | undefined
}

/**
 * One person's turn at a pad. All that holds anything of that person is in here, or stops with `lifetime`, or is rendered
 * with `number` as its key. A signing is never wiped for the next person: it is dropped whole, and they get a new one.
 */
export interface Signing extends SigningState {
  readonly number: number
  readonly lifetime: Lifetime
  readonly controls: Controls
  readonly typist: Typist
}

/** What a signing works with, and outlives it. */
export interface SigningGround {
  pad: InternalPad
  tracer: TracerSource
  /** The elements that the widget is made of, besides the canvas. */
  parts: WeakSet<Node>
  /** Changes the current signing, and has it shown. */
  update(changes?: Partial<SigningState>): void
}

export function beginSigning(ground: SigningGround, number: number): Signing {
  const lifetime = createLifetime()
  return {
    number,
    lifetime,
    controls: createControls(ground, lifetime),
    typist: createTypist(ground, lifetime),
    method: methodFor(ground.pad.signature),
    nameText: '',
    hand: undefined,
    isDialogOpen: false,
    wasValidated: false,
    notice: undefined,
    postingError: undefined,
  }
}
