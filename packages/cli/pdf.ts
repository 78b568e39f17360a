import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import type { PdfMark } from 'paraph/pdf'
import { utf16Of } from './encoding.js'
import { readArguments, UsageError } from './usage.js'

const PASSWORD = { password: { type: 'string' } } as const
const STAMP_OPTIONS = { ...PASSWORD, out: { type: 'string', short: 'o' }, font: { type: 'string' } } as const

const read = (file: string): Promise<Buffer> => (file === '-' ? buffer(process.stdin) : readFile(file))

async function readMarks(file: string): Promise<PdfMark[]> {
  const bytes = await read(file)
  try {
    const marks: unknown = JSON.parse(new TextDecoder(utf16Of(bytes), { fatal: true }).decode(bytes))
    if (Array.isArray(marks)) return marks
    throw new Error('It is not a list.')
  } catch (cause) {
    throw new Error(`${file} must be a list of marks, as JSON in UTF-8. ${(cause as Error).message}`, { cause })
  }
}

/** `paraph fields`: prints what `listFields` gives. */
export async function fields(args: string[]): Promise<boolean> {
  const { values, positionals } = readArguments(args, PASSWORD, 1)
  if (!positionals.length) throw new UsageError('fields needs a PDF.')
  // Only now, since it takes longer to load than a picture takes to draw.
  const { listFields } = await import('paraph/pdf')
  const found = await listFields(await read(positionals[0]), {
    password: values.password ?? process.env.PARAPH_PASSWORD,
  })
  process.stdout.write(`${JSON.stringify(found, null, 2)}\n`)
  return true
}

/** `paraph stamp`: puts the marks of a JSON file on a PDF. */
export async function stamp(args: string[]): Promise<boolean> {
  const { values, positionals } = readArguments(args, STAMP_OPTIONS, 2)
  const { out, font, password = process.env.PARAPH_PASSWORD } = values
  if (positionals.length < 2 || !out) throw new UsageError('stamp needs a PDF, a file of marks, and -o.')
  const { stampPdf } = await import('paraph/pdf')
  const options = { password, font: font ? await readFile(font) : undefined }
  const stamped = await stampPdf(await read(positionals[0]), await readMarks(positionals[1]), options)
  if (out === '-') process.stdout.write(stamped)
  else {
    // It may be the file that was read, which a failed write must not destroy.
    const draft = `${out}.${process.pid}.part`
    try {
      await writeFile(draft, stamped, { flag: 'wx' })
      await rename(draft, out)
    } finally {
      await rm(draft, { force: true })
    }
  }
  return true
}
