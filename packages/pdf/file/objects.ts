import {
  PdfArray,
  PdfBool,
  PdfDict,
  PdfName,
  PdfNumber,
  PdfRef,
  PdfStream,
  PdfString,
  type PDF,
  type PdfObject,
} from '@libpdf/core'
import { fromBinary } from 'paraph/core/codec/internal'

/** An object as it is written in our code. A string is a name, and `undefined` leaves an entry out. */
export type Literal = PdfObject | string | number | boolean | readonly Literal[] | Entries
export type Entries = { [key: string]: Literal | undefined }

export function toObject(literal: Literal): PdfObject {
  if (typeof literal === 'string') return PdfName.of(literal)
  if (typeof literal === 'number') return PdfNumber.of(literal)
  if (typeof literal === 'boolean') return PdfBool.of(literal)
  if (Array.isArray(literal)) return new PdfArray(literal.map(toObject))
  return 'toBytes' in literal ? (literal as PdfObject) : toDict(literal as Entries)
}

export function toDict(entries: Entries): PdfDict {
  const given = Object.entries(entries).filter(([, value]) => value !== undefined)
  return new PdfDict(given.map(([key, value]): [string, PdfObject] => [key, toObject(value!)]))
}

/** A file's objects, read as viewers read them: references are followed, and an entry of the wrong type is missing. */
export interface Objects {
  follow(object: PdfObject | undefined): PdfObject | undefined
  entry(dict: PdfDict | undefined, key: string): PdfObject | undefined
  dict(dict: PdfDict | undefined, key: string): PdfDict | undefined
  name(dict: PdfDict | undefined, key: string): string | undefined
  number(dict: PdfDict | undefined, key: string): number | undefined
  text(dict: PdfDict | undefined, key: string): string | undefined
  isTrue(dict: PdfDict | undefined, key: string): boolean
  items(dict: PdfDict | undefined, key: string): (PdfObject | undefined)[]
  dicts(dict: PdfDict | undefined, key: string): PdfDict[]
  numbers(dict: PdfDict | undefined, key: string): number[]
  /** The nearest of a page or field and its ancestors that has an entry. */
  holder(dict: PdfDict, key: string): PdfDict | undefined
  /** Adds an item to an entry that is an array, or makes it one. */
  append(dict: PdfDict, key: string, ...items: Literal[]): void
  add(entries: Entries): PdfRef
  /** Text is taken as one character a byte. */
  addStream(data: string | Uint8Array, entries?: Entries): PdfRef
  refOf(object: PdfObject): PdfRef
}

/** The library marks what it has decrypted as changed. Writing a digital signature back would destroy it. */
function markUnchanged(object: PdfObject | null): void {
  if (!(object instanceof PdfDict || object instanceof PdfArray)) return
  object.clearDirty()
  for (const item of object) markUnchanged(Array.isArray(item) ? item[1] : item)
}

export function objectsOf(pdf: PDF): Objects {
  const { registry } = pdf.context
  for (const object of registry.getLoadedObjects().values()) markUnchanged(object)

  function follow(object: PdfObject | undefined): PdfObject | undefined {
    if (!(object instanceof PdfRef)) return object
    const known = registry.getObject(object)
    if (known) return known
    const loaded = registry.resolve(object)
    markUnchanged(loaded)
    return loaded ?? undefined
  }

  const entry: Objects['entry'] = (dict, key) => follow(dict?.get(key))
  function typed<T>(dict: PdfDict | undefined, key: string, type: { prototype: T }): T | undefined {
    const found = entry(dict, key)
    return Object.prototype.isPrototypeOf.call(type.prototype, found!) ? (found as T) : undefined
  }
  const items: Objects['items'] = (dict, key) => typed(dict, key, PdfArray)?.toArray().map(follow) ?? []

  return {
    follow,
    entry,
    items,
    dict: (dict, key) => typed(dict, key, PdfDict),
    name: (dict, key) => typed(dict, key, PdfName)?.value,
    number: (dict, key) => typed(dict, key, PdfNumber)?.value,
    text: (dict, key) => typed(dict, key, PdfString)?.asString(),
    isTrue: (dict, key) => !!typed(dict, key, PdfBool)?.value,
    dicts: (dict, key) => items(dict, key).filter((item) => item instanceof PdfDict),
    numbers: (dict, key) => items(dict, key).flatMap((item) => (item instanceof PdfNumber ? item.value : [])),
    holder(dict, key) {
      const seen = new Set<PdfDict>()
      for (let node: PdfDict | undefined = dict; node && !seen.has(node); node = typed(node, 'Parent', PdfDict)) {
        if (entry(node, key)) return node
        seen.add(node)
      }
    },
    append(dict, key, ...more) {
      // A new array, since pages may share one.
      const present =
        typed(dict, key, PdfArray)?.toArray() ?? (entry(dict, key) instanceof PdfDict ? [dict.get(key)!] : [])
      dict.set(key, toObject([...present, ...more]))
    },
    add: (entries) => pdf.register(toDict(entries)),
    addStream: (data, entries = {}) =>
      pdf.register(new PdfStream(toDict(entries), typeof data === 'string' ? fromBinary(data) : data)),
    refOf: (object) => registry.getRef(object) ?? pdf.register(object),
  }
}
