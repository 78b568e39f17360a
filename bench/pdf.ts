import { PDFDocument } from '@cantoo/pdf-lib'
import { stampPdf, type PdfMark } from 'paraph/pdf'
import { sampleSignature } from 'paraph/testing'
import { median } from './statistics.js'
import { printTable } from './table.js'

const ROUNDS = 7
const value = sampleSignature()

async function fileWith(pages: number, objects = 0): Promise<Uint8Array> {
  const pdf = await PDFDocument.create()
  for (let page = 0; page < pages; page++) pdf.addPage().drawText(`Page ${page + 1}`)
  for (let count = 0; count < objects; count++) pdf.context.register(pdf.context.obj({ Number: count }))
  return pdf.save({ useObjectStreams: false, objectsPerTick: Infinity })
}

/** The CPU time of one call, and the bytes that it adds. */
export async function benchPdf(): Promise<void> {
  const jobs: [name: string, file: Uint8Array, marks: number][] = [
    ['100 pages', await fileWith(100), 1],
    ['100 pages', await fileWith(100), 100],
    ['85,000 objects', await fileWith(1, 85_000), 1],
    ['850,000 objects', await fileWith(1, 850_000), 1],
  ]
  const rows = []
  for (const [name, file, count] of jobs) {
    const box = { x: 500, y: 740, width: 60, height: 30 }
    const marks = Array.from({ length: count }, (_, index): PdfMark => ({ ...box, page: index + 1, value }))
    const times: number[] = []
    let added = 0
    for (let round = 0; round < ROUNDS; round++) {
      const start = process.cpuUsage()
      added = (await stampPdf(file, marks)).length - file.length
      const { user, system } = process.cpuUsage(start)
      times.push((user + system) / 1000)
    }
    rows.push({ File: name, Marks: count, ms: median(times), 'Added, kB': added / 1000 })
  }
  printTable('Stamping a PDF', rows)
}
