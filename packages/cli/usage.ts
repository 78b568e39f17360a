import { parseArgs, type ParseArgsConfig } from 'node:util'
import { readColor } from 'paraph/png/internal'

export const USAGE = `Usage:
  paraph render [value] [-o signature.png]          Draws one value. With no -o, it writes to standard output.
  paraph render file.csv --column signature --out folder/ [--name id]
                                                    Draws each row of a table.
  paraph check [value] [--min-ink 40]               Says in JSON whether a value is a signature.
  paraph fields lease.pdf                           Lists a PDF's fields, in JSON.
  paraph stamp lease.pdf marks.json -o signed.pdf [--font file.ttf]
                                                    Puts a list of marks on a PDF.

A PDF's password goes in --password, or in the variable PARAPH_PASSWORD.
A value that is left out, or a value or file that is -, is read from standard input.

Options of render:
  --type png|svg      Default: the ending of -o, or else png.
  --width, --height   In px. With one, the other follows.
  --background        A CSS colour. Default: transparent.
  --color             One CSS colour for all the ink.
  --embed             Puts the value in the picture.

The exit code is 0, 1 if any input failed, and 2 for wrong usage.
`

/** The command was called wrongly. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{ options: Given; allowPositionals: true }>>

export function readArguments<const Given extends Options>(
  args: string[],
  options: Given,
  most: number,
): Parsed<Given> {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true })
    if (parsed.positionals.length > most)
      throw new Error(`Unexpected argument "${parsed.positionals[most].slice(0, 40)}".`)
    return parsed
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
}

export function numberOf(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  if (!text.trim() || !(Number(text) >= 0)) throw new UsageError(`--${option} must be a number, and is "${text}".`)
  return Number(text)
}

export function colorOf(option: string, text: string | undefined): string | undefined {
  if (text !== undefined && !readColor(text))
    throw new UsageError(`--${option} must be a CSS colour, and is "${text}".`)
  return text
}
