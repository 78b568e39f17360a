import { resolveMessages, type FieldSettings } from 'paraph/field/internal'
import { METHODS } from './tree.js'
import type { ParaphPadElement } from './types.js'

/** A field's settings, as the element's attributes have them. */
export function settingsOf(host: ParaphPadElement): FieldSettings {
  const known = host.methods?.filter((method) => METHODS.includes(method))
  return {
    methods: known?.length ? [...new Set(known)] : METHODS,
    fonts: host.fonts ?? [],
    messages: resolveMessages(host.messages),
    required: host.required,
    isAnnouncedRequired: host.required,
    minInk: host.minInk,
    disabled: host.matches(':disabled'),
    readOnly: host.readOnly,
    asFile: host.submitAs === 'file',
  }
}

/** What is wrong with the attributes that `settingsOf` has to pass over, or `''`. */
export function mistakeIn({ methods, submitAs = 'value' }: ParaphPadElement): string {
  const unknown = methods?.find((method) => !METHODS.includes(method))
  if (unknown) return `Unknown method "${unknown}". <paraph-pad> has "draw" and "type".`
  return ['value', 'file'].includes(submitAs) ? '' : `submit-as must be "value" or "file", and is "${submitAs}".`
}
