import type { PadOptions } from 'paraph/core'
import type { Reflected } from './types.js'

/** Turns an attribute's text, or its absence, into a property's value. */
type Parser = (text: string | null) => unknown

const asText: Parser = (text) => text ?? ''
const asFlag: Parser = (text) => text !== null
const asOptionalText: Parser = (text) => text || undefined
const asNumber: Parser = (text) => (text ? Number(text) : undefined)
/** On by default, so it is spelled out, as `spellcheck` is. Other text goes on to the pad, which refuses it. */
const asBoolean: Parser = (text) => {
  if (text === null) return undefined
  return /^(true|false|)$/i.test(text) ? text.toLowerCase() !== 'false' : text
}
const asWords: Parser = (text) => (text === null ? undefined : (text.match(/[^\s,]+/g) ?? []))

/** What goes to the pad as it is. */
const PAD_OPTIONS = {
  format: asOptionalText,
  font: asOptionalText,
  backgroundImage: asOptionalText,
  pointerTypes: asWords,
  penColor: asOptionalText,
  minWidth: asNumber,
  maxWidth: asNumber,
  dotSize: asNumber,
  velocityFilterWeight: asNumber,
  minDistance: asNumber,
  taper: asBoolean,
  smoothing: asNumber,
  detail: asOptionalText,
  tolerance: asNumber,
}

const PARSERS: Record<keyof Reflected, Parser> = {
  ...PAD_OPTIONS,
  name: asText,
  label: asText,
  description: asText,
  error: asText,
  defaultValue: asText,
  submitAs: asOptionalText,
  required: asFlag,
  disabled: asFlag,
  readOnly: asFlag,
  minInk: asNumber,
  autocomplete: asOptionalText,
  methods: asWords,
}

/** Named as on an `<input>`. */
const IRREGULAR: Record<string, string> = { defaultValue: 'value', readOnly: 'readonly' }

function attributeOf(property: string): string {
  return IRREGULAR[property] ?? property.replace(/[A-Z]/g, '-$&').toLowerCase()
}

/** Every attribute that the element follows. */
export const OBSERVED: string[] = [...Object.keys(PARSERS).map(attributeOf), 'fonts', 'aria-label']

/** The attributes that are on by being there. */
export const FLAGS: string[] = ['required', 'disabled', 'readonly']

/** Gives a prototype a property for each attribute. */
export function reflectAttributes(prototype: HTMLElement): void {
  for (const [property, parse] of Object.entries(PARSERS)) {
    const attribute = attributeOf(property)
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HTMLElement) {
        return parse(this.getAttribute(attribute))
      },
      set(this: HTMLElement, value: unknown) {
        if (parse === asFlag) this.toggleAttribute(attribute, !!value)
        else if (value === undefined || value === null) this.removeAttribute(attribute)
        else this.setAttribute(attribute, String(value))
      },
    })
  }
}

/** The pad's options as the attributes have them. They are not checked yet. */
export function padOptionsOf(host: Reflected): PadOptions {
  return Object.fromEntries(Object.keys(PAD_OPTIONS).map((name) => [name, host[name as keyof Reflected]]))
}

/** The families in a list with commas. */
export function parseFonts(text: string): string[] {
  const families = text.split(',').map((family) => family.trim())
  return families.filter(Boolean)
}
