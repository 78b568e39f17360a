import { PX_PER_UNIT } from 'paraph/core/codec/internal'
import { clamp } from 'paraph/core/ink/internal'

export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`
const LENGTH = new RegExp(`^(${NUMBER})([a-z]*|%)$`)
const ROOT_FONT_SIZE = 16
const MAX_LIST_ITEMS = 2000

/** A length in px, or nothing if it is not one. `whole` is what 100% means. */
export function lengthOf(text: string | undefined, whole: number, fontSize: number): number | undefined {
  const found = LENGTH.exec(text?.trim() ?? '')
  if (!found) return undefined
  const [, number, unit] = found
  const relative: Record<string, number> = { '%': whole / 100, em: fontSize, ex: fontSize / 2, rem: ROOT_FONT_SIZE }
  const length = Number(number) * (PX_PER_UNIT[unit] ?? relative[unit])
  return Number.isFinite(length) ? length : undefined
}

/** The items of a list that is separated by commas or white space. */
export function listOf(text: string | undefined): string[] {
  return (text ?? '').split(/[\s,]+/, MAX_LIST_ITEMS).filter(Boolean)
}

/** An opacity from 0 to 1. What cannot be read is opaque. */
export function opacityOf(text: string): number {
  return clamp(lengthOf(text, 1, 1) ?? 1, 0, 1)
}
