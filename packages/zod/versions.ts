import { fail } from 'paraph/core/internal'
import * as z from 'zod'

// These types are worked out in the app, against the zod that it has, so they may name only what both 3 and 4 export.

type ByVersion<Four, Three> = z.ZodString extends { _zod: unknown } ? Four : Three
type MaybeText = string | null | undefined

/** A string with a refinement. In zod 3 that is no longer a `ZodString`. */
export type RefinedString = ByVersion<z.ZodString, z.ZodType<string>>

// The parameters of `ZodType` are output, input and internals in zod 4, and output, definition and input in zod 3.
type InputOrDefinition = ByVersion<MaybeText, z.ZodType['_def']>
type InternalsOrInput = z.ZodType<string, InputOrDefinition> extends { _zod: infer Internals } ? Internals : MaybeText

/** A schema that takes a string, `null` or `undefined`, and gives a string. */
export type OptionalString = z.ZodType<string, InputOrDefinition, InternalsOrInput>

/** `z.string()`, with the message for an input that is not a string. */
export function stringSchema(messageFor: (input: unknown) => string): z.ZodString {
  // zod 4 reads `error` and zod 3 reads `errorMap`.
  const messages = {
    error: ({ input }: { input?: unknown }) => messageFor(input),
    errorMap: (_issue: unknown, { data }: { data: unknown }) => ({ message: messageFor(data) }),
  }
  const schema = z.string(messages)
  if (!schema.superRefine || !schema.nullish)
    fail('unsupported', 'paraph/zod needs zod 3.22 or later. Update it with: npm install zod@latest')
  return schema
}

/** A schema that also takes `null` and `undefined`, and gives `''` for them. */
export function orEmpty(schema: RefinedString): OptionalString {
  const fill = (value: MaybeText): string => value ?? ''
  const nullish = schema.nullish()
  // In zod 4, a transform cannot be encoded or turned into JSON Schema.
  return '_zod' in nullish ? (nullish.overwrite(fill).default('') as OptionalString) : schema.nullish().transform(fill)
}
