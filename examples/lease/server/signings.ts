import { randomBytes } from 'node:crypto'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { checkSignature } from 'paraph/core'
import { listFields, stampPdf, type PdfMark } from 'paraph/pdf'
import { createReceipt } from 'paraph/server'
import { kindOf, ROLES, type Role, type Turn } from '../lease.js'
import { blankLease } from './blank-lease.js'

/** A request that is the sender's fault. The message is for them. */
export class Refusal extends Error {}

export interface Signings {
  pdf(): Uint8Array
  turnOf(role: Role): Promise<Turn>
  /** Refuses a name that could not be printed, before its owner has signed anything. */
  checkName(name: string): Promise<void>
  sign(role: Role, form: URLSearchParams): Promise<void>
}

const FONT = createRequire(import.meta.url).resolve('pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf')
const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' })

function markFor(field: string, form: URLSearchParams): PdfMark {
  const minInk = kindOf(field) === 'initials' ? 20 : 40
  const check = checkSignature(form.get(field), { minInk, maxSize: 20_000 })
  if (!check.ok) throw new Refusal(`${field}: ${check.message}`)
  return { field, value: form.get(field)! }
}

/** A new lease. The file and the receipt of each step are kept in `folder`. */
export async function openSignings(folder: string): Promise<Signings> {
  const [font, blank] = await Promise.all([readFile(FONT), blankLease()])
  // A real secret lives apart from the records that it protects.
  const secret = randomBytes(32)
  await mkdir(folder, { recursive: true, mode: 0o700 })
  await writeFile(join(folder, 'secret'), secret)
  let pdf = blank
  let lastStep: Promise<unknown> = Promise.resolve()

  async function turnOf(role: Role): Promise<Turn> {
    const empty = (await listFields(pdf)).filter(({ name, filled }) => !filled && /\.(signature|initials)/.test(name))
    const placesOf = (who: string): Turn['places'] => empty.filter(({ name }) => name.startsWith(`${who}.`))
    return {
      role,
      places: placesOf(role),
      waitingFor: (Object.keys(ROLES) as Role[]).filter((who) => placesOf(who).length),
    }
  }

  async function checkName(text: string): Promise<void> {
    await stampPdf(blank, [{ field: 'landlord.name', text }], { font }).catch((cause: unknown) => {
      throw new Refusal('Please give a name of one line, in Latin, Greek or Cyrillic letters.', { cause })
    })
  }

  async function stamp(role: Role, form: URLSearchParams): Promise<void> {
    const { places } = await turnOf(role)
    if (!places.length) throw new Refusal('You have signed this lease already.')
    const stranger = [...form.keys()].find((key) => key !== 'name' && !places.some(({ name }) => name === key))
    if (stranger !== undefined) throw new Refusal(`${stranger} is not yours to sign.`)
    const signerName = form.get('name') ?? ''
    await checkName(signerName)

    const marks = [
      ...places.map(({ name }) => markFor(name, form)),
      { field: `${role}.name`, text: signerName },
      { field: `${role}.date`, text: DAY.format() },
    ]
    const document = await stampPdf(pdf, marks, { font })
    const value = form.get(`${role}.signature`)!
    const receipt = await createReceipt({ value, signerName, document, metadata: { role } }, secret)
    await writeFile(join(folder, `${role}.pdf`), document)
    await writeFile(join(folder, `${role}.json`), JSON.stringify({ value, receipt }))
    pdf = document
  }

  return {
    turnOf,
    checkName,
    pdf: () => pdf,
    sign(role, form) {
      // Each step starts from the file that the last one left, so two people who finish at once are both in it.
      const step = lastStep.then(() => stamp(role, form))
      lastStep = step.catch(() => {})
      return step
    },
  }
}
