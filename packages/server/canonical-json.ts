import { fail } from 'paraph/core/internal'

const kindOf = (data: unknown): string => Object.prototype.toString.call(data).slice(8, -1)

/** Gives what is written in place of a value. */
type Replacer = (data: unknown, key: string) => unknown

/** An invalid date stays as it is, to be refused, since its `toJSON` gives `null`. */
function dateAsText(data: unknown): unknown {
  return kindOf(data) === 'Date' ? ((data as Date).toJSON() ?? data) : data
}

function callToJson(data: unknown, key: string): unknown {
  if (kindOf(data) === 'Date') return dateAsText(data)
  const toJSON = (data as { toJSON?: unknown } | null | undefined)?.toJSON
  return typeof toJSON === 'function' ? toJSON.call(data, key) : data
}

function write(data: unknown, replace: Replacer, parents: readonly unknown[]): string {
  if (data === null || typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data))
    return JSON.stringify(data)
  if (parents.includes(data)) fail('invalid', 'metadata must be JSON, and it holds itself.')
  const writeMember = (member: unknown): string => write(member, replace, [...parents, data])
  if (Array.isArray(data))
    return `[${Array.from(data, (item, index) => writeMember(replace(item, `${index}`))).join()}]`
  const kind = kindOf(data)
  if (kind !== 'Object')
    fail('invalid', `metadata must be JSON, and it holds ${kind === 'Number' ? data : `a value of type ${kind}`}.`)
  const members = Object.entries(data as object)
    .map(([key, value]) => ({ key, value: replace(value, key) }))
    .filter(({ value }) => value !== undefined)
    .sort((a, b) => (a.key < b.key ? -1 : 1))
  return `{${members.map(({ key, value }) => `${JSON.stringify(key)}:${writeMember(value)}`).join()}}`
}

/** JSON with sorted keys and no white space. What JSON would lose or change is refused. */
export function canonicalJson(data: unknown): string {
  return write(callToJson(data, ''), callToJson, [])
}

/** The same, but with an object's own fields even where it has a `toJSON`. It serves only to verify stored receipts. */
export function ownFieldsJson(data: unknown): string {
  return write(dateAsText(data), dateAsText, [])
}
