import { writeFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { decode, toSVG, type RenderOptions } from 'paraph/core'
import { fail, isBlank } from 'paraph/core/internal'
import { toImage } from 'paraph/server'
import { renderTable } from './render-table.js'
import { colorOf, numberOf, readArguments, UsageError } from './usage.js'
import { readValue } from './value.js'

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  column: { type: 'string' },
  name: { type: 'string' },
  type: { type: 'string' },
  width: { type: 'string' },
  height: { type: 'string' },
  background: { type: 'string' },
  color: { type: 'string' },
  embed: { type: 'boolean' },
} as const

/** Gives the function that draws a value as a file of this type. A bad option is the caller's fault, and no row's. */
function painterFor(type: string, options: RenderOptions): (value: string) => Promise<Uint8Array | string> {
  if (type !== 'png' && type !== 'svg') throw new UsageError(`render writes png or svg, not "${type}".`)
  try {
    toSVG('', options)
  } catch (error) {
    throw new UsageError((error as Error).message)
  }
  return async (value) => {
    const signature = decode(value)
    if (isBlank(signature)) fail('invalid', 'The value is empty, so there is no signature to draw.')
    return type === 'svg' ? toSVG(signature, options) : toImage(signature, options)
  }
}

/** `paraph render`, for one value or for a table. */
export async function render(args: string[]): Promise<boolean> {
  const { values, positionals } = readArguments(args, OPTIONS, 1)
  const [input] = positionals
  const { out, column, name } = values
  const isTable = column !== undefined || name !== undefined || /\.(csv|tsv|txt)$/i.test(input ?? '')
  const type = (values.type ?? ((!isTable && extname(out ?? '').slice(1)) || 'png')).toLowerCase()
  const paint = painterFor(type, {
    width: numberOf('width', values.width),
    height: numberOf('height', values.height),
    backgroundColor: colorOf('background', values.background),
    strokeColor: colorOf('color', values.color),
    embed: values.embed,
  })

  if (isTable) {
    if (!input || !column || !out) throw new UsageError('A table needs its file, --column and --out.')
    return renderTable({ file: input, column, name, folder: out, ending: type, paint })
  }
  const isToFile = !!out && out !== '-'
  if (!isToFile && type === 'png' && process.stdout.isTTY) throw new UsageError('Give the file to write, with -o.')
  const picture = await paint(await readValue(input))
  if (isToFile) await writeFile(out, picture)
  else process.stdout.write(picture)
  return true
}
