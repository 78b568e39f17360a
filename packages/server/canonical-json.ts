import { fail } from 'paraph/core/internal'

/** JSON with sorted keys and no white space, as RFC 8785 has it. What JSON would lose or change is refused. */
export function canonicalJson(data: unknown): string {
  if (data === null || typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data))
    return JSON.stringify(data)
  if (Array.isArray(data)) return `[${Array.from(data, canonicalJson).join()}]`
  const kind = Object.prototype.toString.call(data).slice(8, -1)
  if (kind === 'Date' && Number.isFinite(+(data as Date))) return JSON.stringify(data)
  if (kind !== 'Object')
    return fail(
      'invalid',
      `metadata must be JSON, and it holds ${kind === 'Number' ? data : `a value of type ${kind}`}.`,
    )
  const entries = Object.entries(data as object).filter(([, value]) => value !== undefined)
  entries.sort(([a], [b]) => (a < b ? -1 : 1))
  return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${canonicalJson(value)}`).join()}}`
}
