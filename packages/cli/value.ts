import { SignatureError } from 'paraph/core'
import { utf16Of } from './encoding.js'
import { UsageError } from './usage.js'

/** Room for the largest picture that a value may be, in UTF-16. */
const MAX_BYTES = 21_000_000

/** The value that was given as an argument, or else on standard input. */
export async function readValue(argument: string | undefined): Promise<string> {
  if (argument !== undefined && argument !== '-') return argument.trim()
  if (process.stdin.isTTY) throw new UsageError('Give a value, as an argument or on standard input.')
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin) {
    size += chunk.length
    if (size > MAX_BYTES) throw new SignatureError('too-large', 'The input is longer than any signature.')
    chunks.push(chunk)
  }
  const bytes = Buffer.concat(chunks)
  return new TextDecoder(utf16Of(bytes)).decode(bytes).trim()
}
