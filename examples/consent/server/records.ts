import { randomBytes, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createReceipt, verifyReceipt, type Receipt } from 'paraph/server'
import { TERMS, type Consent } from '../consent.js'

/** A consent as it is stored, with the words that were agreed to. */
export interface ConsentRecord extends Consent {
  terms: string
  receipt: Receipt
}

export interface Records {
  add(consent: Consent): Promise<string>
  find(id: string): Promise<(ConsentRecord & { intact: boolean }) | undefined>
}

/** Keeps each consent as a file in `folder`. */
export function openRecords(folder: string): Records {
  mkdirSync(folder, { recursive: true })
  // Kept here so that the example needs no set-up. A real secret lives apart from the records that it protects.
  const secretFile = join(folder, 'secret')
  if (!existsSync(secretFile)) writeFileSync(secretFile, randomBytes(32), { mode: 0o600 })
  const secret = readFileSync(secretFile)
  const fileOf = (id: string): string => join(folder, `${id}.json`)

  return {
    async add({ signerName, signature }) {
      const id = randomUUID()
      const receipt = await createReceipt({ value: signature, signerName, document: TERMS, metadata: { id } }, secret)
      await writeFile(
        fileOf(id),
        JSON.stringify({ signerName, signature, terms: TERMS, receipt } satisfies ConsentRecord),
      )
      return id
    },
    async find(id) {
      if (!existsSync(fileOf(id))) return undefined
      const record = JSON.parse(await readFile(fileOf(id), 'utf8')) as ConsentRecord
      const { signature: value, terms: document, signerName } = record
      return {
        ...record,
        intact: await verifyReceipt(record.receipt, { value, document, signerName, metadata: { id } }, secret),
      }
    },
  }
}
