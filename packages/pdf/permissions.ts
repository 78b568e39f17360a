import { PdfDict, PdfString } from '@libpdf/core'
import { fail } from 'paraph/core/internal'
import { damagedPdf, type Document } from './file/document.js'
import { valueOf, type Field } from './fields.js'

/** What a file's owner, certifier and signers allow. */
export interface Permissions {
  /** A change to a page's content. In a signed file, a viewer would call that tampering. */
  changePages: boolean
  annotate: boolean
  /** The widgets that a digital signature forbids any change to. */
  locked: ReadonlySet<PdfDict>
  /** Refuses a mark that is not allowed, in a field or with none in a box. */
  check(field: Field | undefined): void
}

/** The levels of a certification, as ISO 32000 numbers them. */
const FILL_FORMS = 2
const ANNOTATE = 3

/** A digital signature's limits on later changes. */
interface Seal {
  level: number
  locks(name: string): boolean
}

function sealOf(
  { dict, dicts, items, name, number }: Document,
  signature: PdfDict,
  isCertifying: boolean,
  lock?: PdfDict,
): Seal {
  const parameters = (method: string): PdfDict[] =>
    dicts(signature, 'Reference').flatMap((one) =>
      name(one, 'TransformMethod') === method ? (dict(one, 'TransformParams') ?? new PdfDict()) : [],
    )
  const locks = [...parameters('FieldMDP'), ...(lock ? [lock] : [])]
  const certified = parameters('DocMDP').map((one) => number(one, 'P') ?? FILL_FORMS)
  if (isCertifying && !certified.length) certified.push(FILL_FORMS)

  function isLockedBy(rule: PdfDict, field: string): boolean {
    const names = items(rule, 'Fields').flatMap((item) => (item instanceof PdfString ? item.asString() : []))
    const isNamed = names.some((one) => field === one || field.startsWith(`${one}.`))
    return name(rule, 'Action') === 'All' || name(rule, 'Action') === (isNamed ? 'Include' : 'Exclude')
  }
  return {
    level: Math.min(ANNOTATE, ...certified, ...locks.map((one) => number(one, 'P') ?? ANNOTATE)),
    locks: (field) => locks.some((rule) => isLockedBy(rule, field)),
  }
}

function sealsOf(document: Document, fields: Map<string, Field>): Seal[] {
  const { catalog, dict } = document
  const seals = [...fields.values()].flatMap(({ type, nodes }) =>
    (type === 'signature' ? nodes : []).flatMap((node) => {
      const value = valueOf(document, node)
      return value instanceof PdfDict ? sealOf(document, value, false, dict(node, 'Lock')) : []
    }),
  )
  for (const key of ['DocMDP', 'UR3', 'UR']) {
    const signature = dict(dict(catalog, 'Perms'), key)
    if (signature) seals.push(sealOf(document, signature, key === 'DocMDP'))
  }
  return seals
}

/** Also refuses a file on which no mark would be right. */
export function permissionsOf(document: Document, fields: Map<string, Field>): Permissions {
  const { pdf, catalog, isTrue } = document
  if (isTrue(catalog, 'NeedsRendering'))
    fail(
      'unsupported',
      'The PDF is a dynamic XFA form, whose pages a reader replaces with its own. Print it to a PDF first.',
    )
  const seals = sealsOf(document, fields)
  if (seals.length && pdf.recoveredViaBruteForce)
    fail('unsupported', `${damagedPdf().message} Mending it would break its digital signature.`)
  const level = Math.min(ANNOTATE, ...seals.map((seal) => seal.level))
  const owner = pdf.getPermissions()
  const changePages = owner.modify && !seals.length
  const annotate = owner.annotate && level === ANNOTATE
  // The oldest encryption has no bit for filling in, and sets those that it does not use.
  const fillIn = owner.annotate || (owner.fillForms && pdf.context.info.securityHandler?.revision !== 2)
  const isLocked = ({ name }: Field): boolean => seals.some((seal) => seal.locks(name))
  const locked = new Set(
    [...fields.values()].filter(isLocked).flatMap(({ widgets }) => widgets.map(({ widget }) => widget)),
  )

  function check(field: Field | undefined): void {
    const forbidden = field ? `filling in the field "${field.name}"` : 'adding anything to its pages'
    if (level < (field ? FILL_FORMS : ANNOTATE))
      fail('unsupported', `The PDF is certified by a digital signature that forbids ${forbidden}.`)
    if (field && isLocked(field))
      fail('unsupported', `A digital signature in the PDF has locked the field "${field.name}".`)
    if (field ? !fillIn : !changePages && !owner.annotate)
      fail('unsupported', `The PDF is encrypted, and its owner forbids ${forbidden}. Give the owner's password.`)
  }
  return { changePages, annotate, locked, check }
}
