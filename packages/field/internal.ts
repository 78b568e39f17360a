// What the widgets share. It is not in the package's exports.
export { createAdoption, type Adoption, type Place } from './adoption.js'
export { BORDER, CORNER, ERROR, grey, INNER_CORNER, overrides, UNSEEN, type Rules } from './css.js'
export { EARLY_ENGLISH } from './early-messages.js'
export { createField, type Field } from './field.js'
export { linkToForm } from './form-port.js'
export { frameStyleSheet } from './frame-styles.js'
export { bindHiddenInput, type HiddenInput } from './hidden-input.js'
export { ICON_FRAME, ICON_LINE, ICONS } from './icons.js'
export { forwardShortcut, sendToNameBox } from './keys.js'
export { initialsOf, termsFor, type MarkKind } from './kind.js'
export {
  ENGLISH,
  resolveMessages,
  type Messages,
  type PhoneMessages,
  type SignatureMessages,
  type UploadMessages,
} from './messages.js'
export { familyList, FONT_CHOICE, FONT_LIST, previewStyle } from './name-box.js'
export { asDefaultAction, avoidBubble, TEXT_FIELD, withoutLineBreaks } from './native-form.js'
export { createOwnedPad, type OwnedPad, type OwnerOptions } from './owned-pad.js'
export { followPageTheme } from './page-theme.js'
export type { Signing } from './signing.js'
export { barWidthFor, styleSheet } from './styles.js'
export type { Tracer } from './tracer.js'
export { messageFor } from './validity.js'
export type { FieldSettings, FieldView } from './view.js'
