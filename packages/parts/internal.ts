// What the other entry points share with the parts. It is not in the package's exports.
export { useField, type ShownField } from './context.js'
export { Control } from './control.js'
export type { PanelProps, ResumableMethod, SigningMethod } from './methods.js'
export { NameInput } from './name-input.js'
export type { SignaturePadHandle, SignaturePadProps } from './props.js'
export type { BoundBlur, RootBinding } from './root.js'
export { FieldRoot } from './field-root.js'
export { useShownField } from './use-shown-field.js'
