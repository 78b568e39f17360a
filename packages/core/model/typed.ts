import { BLANK, freeze, type Signature, type TypedSignature } from './signature.js'
import { NOT_TEXT, validate } from './validate.js'

/** Makes a signature from a typed name. A name of only white space is not signed. */
export function createTypedSignature(
  text: string,
  options: { font?: string | undefined; color?: string | undefined } = {},
): Signature {
  const { font, color } = options
  const name = text.replace(NOT_TEXT, ' ').trim()
  if (!name) return BLANK
  return freeze(validate<TypedSignature>({ kind: 'typed', text: name, ...(font && { font }), ...(color && { color }) }))
}
