// What the widgets share. It is not in the package's exports.
export { isMultipart, NOT_MULTIPART, pictureFileOf } from './file.js'
export { bindFormControl, type FieldRules, type FormControl } from './form-control.js'
export {
  ENGLISH,
  resolveMessages,
  type Messages,
  type PhoneMessages,
  type SignatureMessages,
  type UploadMessages,
} from './messages.js'
export { familyList, FONT_CHOICE, FONT_LIST, FONT_PREVIEW, storedForm } from './name-box.js'
export { asDefaultAction, replaceEntry, TEXT_FIELD, withoutLineBreaks } from './native-form.js'
export { BORDER, EDGE, ERROR, grey, overrides, RADIUS, styleSheet, UNSEEN, type Rules } from './styles.js'
export { createTypist, type OutlineName, type Typist } from './typist.js'
export { messageFor, validationMessage } from './validity.js'
export { notifyOwner } from './notify-owner.js'
export { createOwnership } from './ownership.js'
export { onReset, tellOfReset } from './resets.js'
