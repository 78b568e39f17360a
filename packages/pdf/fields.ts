import { PDFDict, PDFHexString, PDFName, PDFString, type PDFDocument, type PDFPageLeaf } from '@cantoo/pdf-lib'
import { fail } from 'paraph/core/internal'
import { hasSize, rectOf } from './area.js'
import { dictOf, entryOf, holderOf, itemsOf, numberOf } from './objects.js'

/** A leaf of the form's tree, with its field's full name. A field that is shown twice has two. */
export interface FieldLeaf {
  name: string
  node: PDFDict
}

const PUSH_BUTTON_FLAG = 1 << 16
const MAX_NAMES_LISTED = 50

/** Reads the form without `getForm()`, which would add one to a file that has none, and drop XFA data. */
export function fieldsOf(document: PDFDocument): FieldLeaf[] {
  const seen = new Set<PDFDict>()

  function leavesOf(node: unknown, parents: string[]): FieldLeaf[] {
    if (!(node instanceof PDFDict) || seen.has(node)) return []
    seen.add(node)
    const title = entryOf(node, 'T')
    const hasTitle = title instanceof PDFString || title instanceof PDFHexString
    const path = hasTitle ? [...parents, title.decodeText()] : parents
    const kids = itemsOf(node, 'Kids')
    return kids.length ? kids.flatMap((kid) => leavesOf(kid, path)) : [{ name: path.join('.'), node }]
  }

  return itemsOf(dictOf(document.catalog, 'AcroForm'), 'Fields').flatMap((field) => leavesOf(field, []))
}

function takesInk(node: PDFDict): boolean {
  const type = entryOf(holderOf(node, 'FT'), 'FT')
  const flags = numberOf(holderOf(node, 'Ff'), 'Ff') ?? 0
  if (type === PDFName.of('Btn')) return Boolean(flags & PUSH_BUTTON_FLAG)
  return type === PDFName.of('Sig') || type === PDFName.of('Tx')
}

function listNames(fields: FieldLeaf[]): string {
  // Those that can be signed come first, so that a long form does not crowd them out.
  const sorted = [...fields.filter(({ node }) => takesInk(node)), ...fields]
  const names = [...new Set(sorted.map(({ name }) => `"${name}"`))]
  if (!names.length) return 'It has no fields.'
  const rest = names.length - MAX_NAMES_LISTED
  return `Its fields are ${names.slice(0, MAX_NAMES_LISTED).join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`
}

/** Every place where a field is shown. */
export function widgetsOf(document: PDFDocument, name: string): { page: PDFPageLeaf; widget: PDFDict }[] {
  const fields = fieldsOf(document)
  const nodes = fields.filter((field) => field.name === name).map(({ node }) => node)
  if (!nodes.length) fail('invalid', `The PDF has no field "${name}". ${listNames(fields)}`)
  if (!nodes.every(takesInk)) fail('invalid', `The field "${name}" is not a signature, text or push button field.`)

  // A widget need not name its page, so the pages are asked.
  const widgets = document.getPages().flatMap(({ node: page }) => {
    const annotations = itemsOf(page, 'Annots')
    return nodes.filter((node) => annotations.includes(node)).map((widget) => ({ page, widget }))
  })
  const shown = widgets.filter(({ widget }) => hasSize(rectOf(widget, 'Rect')))
  if (!shown.length) fail('invalid', `The field "${name}" has no box on any page.`)
  return shown
}
