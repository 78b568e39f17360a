import { PdfDict, PdfName, PdfNumber, PdfStream, PdfString, type PdfObject } from '@libpdf/core'
import { fail } from 'paraph/core/internal'
import { hasSize, rectOf } from './area.js'
import type { Document } from './file/document.js'
import { toObject } from './file/objects.js'
import type { FieldType } from './placement.js'
import { appearanceOf } from './widget.js'

/** A field of the form, and each place where it is shown. */
export interface Field {
  name: string
  type: FieldType
  /** The dictionaries that have its name. Some files have one for each place. */
  nodes: PdfDict[]
  widgets: { page: number; widget: PdfDict }[]
  hasMark: boolean
}

const READ_ONLY_FLAG = 1
const RADIO_FLAG = 1 << 15
const PUSH_BUTTON_FLAG = 1 << 16
/** Our own entry, which says that a field has a mark. Stamped files keep it. In a stamp, it is the field's name. */
const STAMPED = 'ParaphStamped'
const MAX_NAMES_LISTED = 50

const flagsOf = ({ number, holder }: Document, node: PdfDict): number => number(holder(node, 'Ff'), 'Ff') ?? 0

function typeOf(document: Document, node: PdfDict): FieldType | undefined {
  const type = document.name(document.holder(node, 'FT'), 'FT')
  const flags = flagsOf(document, node)
  if (type !== 'Btn')
    return new Map<unknown, FieldType>([
      ['Sig', 'signature'],
      ['Tx', 'text'],
      ['Ch', 'choice'],
    ]).get(type)
  if (flags & PUSH_BUTTON_FLAG) return 'button'
  return flags & RADIO_FLAG ? 'radio' : 'checkbox'
}

/** The form's fields by their full names, in its order. */
export function fieldsOf(document: Document): Map<string, Field> {
  const { catalog, pages, dict, dicts, name: nameIn, text } = document
  const fields = new Map<string, Field>()
  const fieldOfLeaf = new Map<PdfDict, Field>()
  const seen = new Set<PdfDict>()

  function visit(node: PdfDict, parents: string[], namer: PdfDict): void {
    if (seen.has(node)) return
    seen.add(node)
    const title = text(node, 'T')
    const path = title === undefined ? parents : [...parents, title]
    const named = title === undefined ? namer : node
    const kids = dicts(node, 'Kids')
    for (const kid of kids) visit(kid, path, named)
    const type = kids.length ? undefined : typeOf(document, node)
    if (!type) return
    const name = path.join('.')
    const field = fields.get(name) ?? { name, type, nodes: [], widgets: [], hasMark: false }
    if (field.nodes.at(-1) !== named) field.nodes.push(named)
    field.hasMark ||= named.has(STAMPED) || !!appearanceOf(document, node)?.has(STAMPED)
    fields.set(name, field)
    fieldOfLeaf.set(node, field)
  }

  /** Merging files often leaves widgets out of the form's list, and viewers still show them. */
  function adopt(widget: PdfDict): void {
    const ancestors = new Set<PdfDict>()
    for (let node = dict(widget, 'Parent'); node && !ancestors.has(node); node = dict(node, 'Parent'))
      ancestors.add(node)
    const named = [...ancestors].filter((node) => text(node, 'T') !== undefined)
    if (!named.length && text(widget, 'T') === undefined) return
    visit(widget, named.map((node) => text(node, 'T')!).reverse(), named[0] ?? widget)
  }

  for (const root of dicts(dict(catalog, 'AcroForm'), 'Fields')) visit(root, [], root)
  // A widget need not name its page, so the pages are asked.
  for (const [index, page] of pages.entries()) {
    for (const widget of dicts(page, 'Annots')) {
      if (!seen.has(widget) && nameIn(widget, 'Subtype') === 'Widget') adopt(widget)
      const stamped = fields.get(text(widget, STAMPED)!)
      if (stamped) stamped.hasMark = true
      if (hasSize(rectOf(document, widget, 'Rect'))) fieldOfLeaf.get(widget)?.widgets.push({ page: index + 1, widget })
    }
  }
  return fields
}

export function valueOf({ entry, holder }: Document, node: PdfDict): PdfObject | undefined {
  return entry(holder(node, 'V'), 'V')
}

/** Whether a field has a value, a digital signature or a mark. */
export function isFilled(document: Document, { nodes, hasMark }: Field): boolean {
  if (hasMark) return true
  return nodes.some((node) => {
    const value = valueOf(document, node)
    if (value instanceof PdfNumber) return true
    if (value instanceof PdfString) return !!value.asString().trim()
    if (value instanceof PdfName) return !['', 'Off'].includes(value.value)
    if (value instanceof PdfStream) return value.data.length > 0
    return value instanceof PdfDict || document.items(document.holder(node, 'V'), 'V').length > 0
  })
}

/** `holder` is the stamp or appearance with the mark. In a signed file, a new entry in the field would be tampering. */
export function markStamped(field: Field, holder: PdfDict | undefined): void {
  field.hasMark = true
  if (holder) holder.set(STAMPED, PdfString.fromString(field.name))
  else for (const node of field.nodes) node.set(STAMPED, toObject(true))
}

export function makeReadOnly(document: Document, { nodes }: Field): void {
  for (const node of nodes) node.set('Ff', toObject(flagsOf(document, node) | READ_ONLY_FLAG))
}

const takesMarks = ({ type }: Field): boolean => ['signature', 'text', 'button'].includes(type)

function listNames(fields: Field[]): string {
  // Those that can be signed come first, so that a long form does not crowd them out.
  const names = [...new Set([...fields.filter(takesMarks), ...fields])].map(({ name }) => `"${name}"`)
  if (!names.length) return 'It has no fields.'
  const rest = names.length - MAX_NAMES_LISTED
  return `Its fields are ${names.slice(0, MAX_NAMES_LISTED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`
}

/** The field of this name, if it can take a mark. */
export function findField(fields: Map<string, Field>, name: string): Field {
  const field =
    fields.get(name) ?? fail('invalid', `The PDF has no field "${name}". ${listNames([...fields.values()])}`)
  if (!takesMarks(field)) fail('invalid', `The field "${name}" is not a signature, text or push button field.`)
  if (!field.widgets.length) fail('invalid', `The field "${name}" has no box on any page.`)
  return field
}
