// The library's own writer changes some strings and names, and replaces the entry that says how a file is encrypted.
import { PdfArray, PdfDict, PdfRef, PdfStream, type PDF, type PdfObject } from '@libpdf/core'
import { fromBinary, joinBytes } from 'paraph/core/codec/internal'
import { deflate } from 'paraph/png/internal'
import type { Tables } from './cross-references.js'
import { createNameWriter } from './names.js'
import { toDict, toObject, type Entries } from './objects.js'
import { serialize, type Spelling } from './serialize.js'

/** Objects by their numbers. */
type Listed = Map<number, [PdfRef, PdfObject]>
type Position = [number: number, at: number, generation: number]

/** In bytes. A shorter stream gains nothing by being packed. */
const WORTH_PACKING = 200
const PLAIN: Spelling = { name: (name) => `/${name}`, encrypt: (bytes) => bytes }

function childrenOf(object: PdfObject): PdfObject[] {
  if (object instanceof PdfDict) return [...object].map(([, value]) => value)
  return object instanceof PdfArray ? object.toArray() : []
}

const isChanged = (object: PdfObject): boolean =>
  ('dirty' in object && object.dirty) || childrenOf(object).some(isChanged)

function changedObjects({ context: { registry } }: PDF): Listed {
  const changed = [...registry.getLoadedObjects()].filter(([, object]) => isChanged(object))
  return new Map([...changed, ...registry.getNewObjects()].map((pair) => [pair[0].objectNumber, pair]))
}

function objectsInUse({ context: { registry } }: PDF, trailer: Entries): Listed {
  const found: Listed = new Map()
  const waiting: PdfObject[] = [toDict(trailer)]
  for (let object = waiting.pop(); object; object = waiting.pop()) {
    for (const child of childrenOf(object)) waiting.push(child)
    if (!(object instanceof PdfRef) || found.has(object.objectNumber)) continue
    const target = registry.resolve(object)
    if (!target) continue
    found.set(object.objectNumber, [object, target])
    waiting.push(target)
  }
  return found
}

function piecesOf(ref: PdfRef, object: PdfObject, spelling: Spelling, encrypt = PLAIN.encrypt): Uint8Array[] {
  const head = `${ref.objectNumber} ${ref.generation} obj\n`
  if (!(object instanceof PdfStream)) return [fromBinary(`${head}${serialize(object, spelling)}\nendobj\n`)]
  // A table and metadata are left for any program to read.
  const isPacked = object.data.length > WORTH_PACKING && !object.has('Filter') && !object.has('W') && !isXmp(object)
  const data = encrypt(isPacked ? deflate(object.data) : object.data)
  const entries = object.clone()
  entries.set('Length', toObject(data.length))
  if (isPacked) entries.set('Filter', toObject('FlateDecode'))
  return [fromBinary(`${head}${serialize(entries, spelling)}\nstream\n`), data, fromBinary('\nendstream\nendobj\n')]
}

const isXmp = (stream: PdfStream): boolean => stream.getName('Type')?.value === 'Metadata'

/** Positions in runs of numbers that follow each other. */
function runsOf(positions: Position[]): Position[][] {
  const runs: Position[][] = []
  for (const [index, position] of positions.entries()) {
    if (positions[index - 1]?.[0] === position[0] - 1) runs.at(-1)!.push(position)
    else runs.push([position])
  }
  return runs
}

function tableAsText(positions: Position[], trailer: Entries): Uint8Array[] {
  const line = ([number, at, generation]: Position): string =>
    `${`${at}`.padStart(10, '0')} ${`${generation}`.padStart(5, '0')} ${number ? 'n' : 'f'} \n`
  const runs = runsOf([[0, 0, 65535], ...positions]).map(
    (run) => `${run[0][0]} ${run.length}\n${run.map(line).join('')}`,
  )
  return [fromBinary(`xref\n${runs.join('')}trailer\n${serialize(toDict(trailer), PLAIN)}\n`)]
}

/** The last position is the table's own. */
function tableAsStream(positions: Position[], trailer: Entries): Uint8Array[] {
  const rows = positions.flatMap(([, at, age]) => [1, at >> 24, at >> 16, at >> 8, at, age >> 8, age])
  const ranges = runsOf(positions).flatMap((run) => [run[0][0], run.length])
  const [number] = positions.at(-1)!
  const entries = toDict({ ...trailer, Type: 'XRef', Size: number + 1, W: [1, 4, 2], Index: ranges })
  return piecesOf(PdfRef.of(number), new PdfStream(entries, Uint8Array.from(rows)), PLAIN)
}

/** The file with its changes appended, or written anew if its objects had to be searched for. */
export function write(pdf: PDF, file: Uint8Array, tables: Tables): Uint8Array<ArrayBuffer> {
  const { info, registry } = pdf.context
  const isAnew = pdf.recoveredViaBruteForce
  const trailer: Entries = Object.fromEntries(
    ['Root', 'Info', 'Encrypt', 'ID'].map((key) => [key, info.trailer.get(key)]),
  )
  const objects = isAnew ? objectsInUse(pdf, trailer) : changedObjects(pdf)
  if (!objects.size) return new Uint8Array(file)

  const pieces = isAnew ? [fromBinary(`%PDF-${info.version}\n%\xe2\xe3\xcf\xd3\n`)] : [file, fromBinary('\n')]
  let at = isAnew ? pieces[0].length : file.length + 1 - tables.origin
  const positions: Position[] = []
  const writeName = createNameWriter(pdf, file)
  const cipher = info.securityHandler
  for (const [number, [ref, object]] of [...objects].sort(([one], [other]) => one - other)) {
    const spelling: Spelling = {
      name: (name) => writeName(name, ref),
      encrypt: (bytes) => cipher?.encryptString(bytes, number, ref.generation) ?? bytes,
    }
    positions.push([number, at, ref.generation])
    const encrypt = (bytes: Uint8Array): Uint8Array => cipher?.encryptStream(bytes, number, ref.generation) ?? bytes
    for (const piece of piecesOf(ref, object, spelling, encrypt)) {
      pieces.push(piece)
      at += piece.length
    }
  }

  if (!isAnew) trailer.Prev = tables.newest
  const table =
    pdf.usesXRefStreams && !isAnew
      ? tableAsStream([...positions, [registry.nextObjectNumber, at, 0]], trailer)
      : tableAsText(positions, { ...trailer, Size: isAnew ? positions.at(-1)![0] + 1 : registry.nextObjectNumber })
  return joinBytes([...pieces, ...table, fromBinary(`startxref\n${at}\n%%EOF\n`)])
}
