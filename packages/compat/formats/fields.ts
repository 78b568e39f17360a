import { checkPoints, fail } from 'paraph/core/internal'

// Data that has been through a back end comes back with other key styles, numbers as text, and lists as objects.

/** An object's fields under lower-case names with no separators, so that `pen_color` and `PenColor` are one. */
export type Fields = Map<string, unknown>

export function fieldsOf(data: unknown): Fields {
  const entries = typeof data === 'object' && data && !Array.isArray(data) ? Object.entries(data) : []
  return new Map(entries.map(([name, value]) => [name.toLowerCase().replace(/[_-]/g, ''), value]))
}

/** An array, or an object with the keys 0, 1, 2 and so on, as PHP writes one. */
export function listOf(data: unknown): unknown[] | undefined {
  if (Array.isArray(data)) return Array.from(data)
  const keys = typeof data === 'object' && data ? Object.keys(data) : []
  return keys.length && keys.every((key, index) => key === `${index}`) ? Object.values(data as object) : undefined
}

/** A number, or its decimal text. `what` names it in the refusal. */
export function numberOf(value: unknown, what: string): number {
  const isNumeral = typeof value === 'string' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value.trim())
  const number = isNumeral ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : fail('damaged', `${what} is not a number.`)
}

/** A number field. Without a `fallback` it must be there. */
export function numberIn(fields: Fields, name: string, where: string, fallback?: number): number {
  return numberOf(fields.get(name.toLowerCase()) ?? fallback, `${name} of ${where}`)
}

/** The lists that hold each stroke's points, refused before they are read if together they hold too many. */
export function pointListsOf(strokes: readonly unknown[], format: string): unknown[][] {
  checkPoints(strokes.length)
  let count = 0
  return strokes.map((stroke, index) => {
    const points = listOf(stroke) ?? fail('damaged', `Stroke ${index + 1} of ${format} has no list of points.`)
    count += points.length
    checkPoints(count)
    return points
  })
}
