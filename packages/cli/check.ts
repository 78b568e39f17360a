import { checkSignature } from 'paraph/core'
import { numberOf, readArguments } from './usage.js'
import { readValue } from './value.js'

/** `paraph check`: prints what `checkSignature` says, less the ink itself. */
export async function check(args: string[]): Promise<boolean> {
  const { values, positionals } = readArguments(args, { 'min-ink': { type: 'string' } }, 1)
  const minInk = numberOf('min-ink', values['min-ink'])
  const result = checkSignature(await readValue(positionals[0]), { minInk })
  const text = result.ok && result.signature.kind === 'typed' ? result.signature.text : undefined
  const report = result.ok ? { ok: true, kind: result.signature.kind, text } : result
  process.stdout.write(`${JSON.stringify(report)}\n`)
  return result.ok
}
