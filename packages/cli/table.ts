import { parse, type Options } from 'csv-parse'
import { parse as parseAtOnce } from 'csv-parse/sync'
import { createReadStream } from 'node:fs'
import { pipeline, Readable } from 'node:stream'
import { textOf, utf16Of } from './encoding.js'

/** A row below the header that is not empty. Its `number` is the one that a spreadsheet shows. */
export interface Row {
  number: number
  /** The cells of the columns that were asked for. One that the row is too short for is missing. */
  cells: (string | undefined)[]
}

const SEPARATORS = [',', ';', '\t', '|']
/** The header is looked for in this much of the start. */
const HEAD_BYTES = 65_536
const MAX_ROW_BYTES = 24_000_000
/** How .xlsx, .ods and .numbers files begin, and how .xls files do. */
const WORKBOOKS = ['PK\x03\x04', '\xd0\xcf\x11\xe0']

const AS_PEOPLE_SAVE: Options = {
  // Bytes, since a file's encoding may show only far down.
  encoding: null,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  max_record_size: MAX_ROW_BYTES,
}

const plain = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '')
const UTF_8_MARK = Buffer.from('\ufeff')

/** A file's bytes with no byte order mark, and UTF-16 made UTF-8. */
async function* bytesOf(file: string): AsyncGenerator<Buffer> {
  const chunks: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file)
  let decoder: TextDecoder | undefined
  let isFirst = true
  for await (const chunk of chunks) {
    const wide = isFirst && utf16Of(chunk)
    if (wide) decoder = new TextDecoder(wide)
    if (decoder) yield Buffer.from(decoder.decode(chunk, { stream: true }))
    else yield chunk.subarray(isFirst && chunk.indexOf(UTF_8_MARK) === 0 ? UTF_8_MARK.length : 0)
    isFirst = false
  }
}

/** The separator, the header's row, and the places of the columns in it. */
function findHeader(head: Buffer, columns: string[]): { delimiter: string; number: number; places: number[] } {
  if (WORKBOOKS.some((start) => head.toString('latin1').startsWith(start)))
    throw new Error('The file is a workbook or an archive. Save its sheet as CSV first.')
  let widest: string[] = []
  for (const delimiter of SEPARATORS) {
    const rows = parseAtOnce(head, {
      ...AS_PEOPLE_SAVE,
      delimiter,
      skip_records_with_error: true,
    }) as unknown as Buffer[][]
    for (const [index, row] of rows.entries()) {
      const names = row.map(textOf)
      const matches = columns.map((column) =>
        names.flatMap((name, place) => (plain(name) === plain(column) ? place : [])),
      )
      const twice = columns.find((_, at) => matches[at].length > 1)
      if (names.length > widest.length) widest = names
      // A title may be just a column's name, and then the real header is wider.
      const isTitle =
        names.filter(Boolean).length === 1 &&
        rows.slice(index + 1, index + 9).some((next) => next.filter(({ length }) => length).length > 1)
      if (!matches.every(({ length }) => length) || isTitle) continue
      if (twice) throw new Error(`Two columns are named "${twice}".`)
      return { delimiter, number: index + 1, places: matches.flat() }
    }
  }
  const found = widest.map((name) => JSON.stringify(name.slice(0, 30))).join(', ')
  throw new Error(`No row names the columns "${columns.join('" and "')}". The widest has: ${found || 'nothing'}.`)
}

/** Streams some columns of a CSV file, as any spreadsheet saves it. `-` is standard input. */
export async function* readTable(file: string, columns: string[]): AsyncGenerator<Row> {
  const chunks = bytesOf(file)
  let head = Buffer.alloc(0)
  while (head.length < HEAD_BYTES) {
    const { done, value } = await chunks.next()
    if (done) break
    head = Buffer.concat([head, value])
  }
  const header = findHeader(head, columns)

  async function* whole(): AsyncGenerator<Buffer> {
    yield head
    yield* chunks
  }
  // A stream that fails drops the rows that it still holds, so a broken row is kept until those have been read.
  let broken: Error | undefined
  const parser = parse({ ...AS_PEOPLE_SAVE, delimiter: header.delimiter, skip_records_with_error: true })
  parser.on('skip', (error) => {
    broken ??= error
  })
  let number = 0
  for await (const row of pipeline(Readable.from(whole()), parser, () => {})) {
    number++
    if (number <= header.number || !row.some(textOf)) continue
    yield { number, cells: header.places.map((place) => row[place] && textOf(row[place])) }
  }
  if (broken)
    throw new Error(`The table could not be read to its end, after row ${number}: ${broken.message.slice(0, 200)}`)
}
