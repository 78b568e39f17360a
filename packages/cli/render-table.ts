import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createNamer } from './file-names.js'
import { readTable, type Row } from './table.js'

interface TableJob {
  file: string
  /** The headers of the columns with the values, and with the files' names. */
  column: string
  name: string | undefined
  folder: string
  ending: string
  paint(value: string): Promise<Uint8Array | string>
}

const PROGRESS_MS = 100
const WIPE_LINE = '\r\x1b[K'
/** What databases and spreadsheets write for an empty cell. */
const UNSIGNED = /^(|null|\\N|n\/a|-)$/i

/** Draws each signed row of a table as a file, and says whether all could be. */
export async function renderTable({ file, column, name, folder, ending, paint }: TableJob): Promise<boolean> {
  const { stderr } = process
  const counts = { drawn: 0, unsigned: 0, failed: 0 }
  const nameFor = createNamer()
  let shownAt = 0

  const tally = (): string => `${counts.drawn} drawn, ${counts.unsigned} unsigned, ${counts.failed} failed`
  function say(line: string): void {
    stderr.write(`${stderr.isTTY ? WIPE_LINE : ''}${line}\n`)
  }

  async function draw({ number, cells: [value, cell] }: Row): Promise<void> {
    // Quoted, so that a cell cannot put control codes on the terminal.
    const row = cell ? `Row ${number} (${JSON.stringify(cell.slice(0, 60))})` : `Row ${number}`
    const picture = await paint(value!).catch(({ message }: Error) => say(`${row}: ${message}`))
    if (!picture) {
      counts.failed++
      return
    }
    const { name: fileName, wasTaken } = nameFor(cell, number)
    if (wasTaken) say(`${row}: an earlier row has that name, so this one is ${fileName}.${ending}.`)
    const path = join(folder, `${fileName}.${ending}`)
    if (!counts.drawn) mkdirSync(folder, { recursive: true })
    // What is there may be a link to somewhere else.
    rmSync(path, { force: true })
    writeFileSync(path, picture, { flag: 'wx' })
    counts.drawn++
  }

  try {
    for await (const row of readTable(file, name ? [column, name] : [column])) {
      if (UNSIGNED.test(row.cells[0] ?? '')) counts.unsigned++
      else await draw(row)
      if (!stderr.isTTY || Date.now() - shownAt < PROGRESS_MS) continue
      shownAt = Date.now()
      stderr.write(WIPE_LINE + tally())
    }
  } catch (error) {
    if (Object.values(counts).some(Boolean)) say(`${tally()}.`)
    throw error
  }
  say(`${tally()}.`)
  return !counts.failed
}
