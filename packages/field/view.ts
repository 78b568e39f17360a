import type { EditAction } from 'paraph/core/internal'
import type { Messages } from './messages.js'
import { shownMethod } from './method.js'
import { familyList, storedForm } from './name-box.js'
import type { OwnedPad } from './owned-pad.js'
import { validationMessage } from './validity.js'

/** What the app has said of a field, in props or in attributes. */
export interface FieldSettings {
  /** The ids of the ways to sign. There is at least one. */
  methods: readonly string[]
  fonts: readonly string[]
  messages: Messages
  required: boolean
  /** It is also announced as required when a form library does the checking. */
  isAnnouncedRequired: boolean
  minInk: number | undefined
  /** By the app, or by a fieldset around it. */
  disabled: boolean
  readOnly: boolean
  /** Posts the picture as a file, in place of the value. */
  asFile: boolean
}

/** All that a widget shows besides the ink and the app's own texts. */
export interface FieldView {
  method: string
  showsHint: boolean
  can: Record<EditAction, boolean>
  /** The typed name that the value holds, or `''`. */
  name: string
  /** The text in the name box. */
  nameText: string
  /** The chosen one of the `fonts`, as a CSS font family list. */
  hand: string | undefined
  /** What is wrong, as far as the signer should be told yet, or `''`. */
  visibleError: string
  /** What a screen reader is told of the field. */
  status: string
}

/** It changes nothing, so it also serves a render that is never shown, and one on a server. */
export function viewOf({ pad, signing: current }: OwnedPad, settings: FieldSettings, customError: string): FieldView {
  const signing = current()
  const { controls, notice, nameText } = signing
  const { messages, readOnly } = settings
  const isLocked = settings.disabled || readOnly
  const method = readOnly ? 'draw' : shownMethod({ offered: settings.methods, chosen: signing.method })
  const typed = pad.signature.kind === 'typed' ? pad.signature : undefined
  const name = typed?.text ?? ''
  const hands = settings.fonts.map(familyList)
  const showsProblem = signing.wasValidated || !!pad.error
  const problem = showsProblem ? validationMessage(pad, settings, customError) : ''
  const can = (action: EditAction): boolean => !isLocked && controls.can(action)
  const status = [
    pad.isEmpty || pad.error ? messages.empty : messages.signed,
    settings.isAnnouncedRequired && messages.isRequired,
    readOnly && messages.isReadOnly,
  ]
  return {
    method,
    showsHint: pad.isEmpty && !pad.isDrawing && !isLocked && method === 'draw',
    can: { undo: can('undo'), redo: can('redo'), clear: can('clear') },
    name,
    nameText: storedForm(nameText) === name ? nameText : name,
    hand: [typed?.font, signing.hand].find((font) => hands.includes(font!)) ?? hands[0],
    visibleError: signing.postingError ?? (notice ? messages[notice] : problem),
    status: status.filter(Boolean).join(' '),
  }
}
