import { createHash, randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createReceipt, verifyReceipt, type Receipt } from 'paraph/server'
import { TERMS, type Consent } from '../consent.js'

/** A consent as it is stored, with the words that were agreed to. */
export interface ConsentRecord extends Consent {
  terms: string
  /** Only a digest, so that a copy of the file does not give the owner's token away. */
  ownerSha256: string
  receipt: Receipt
}

export interface FoundRecord extends ConsentRecord {
  id: string
  /** It matches its receipt. */
  intact: boolean
}

export interface Records {
  /** Gives the record's id. The same consent from the same owner is stored once, however often it is sent. */
  add(consent: Consent, owner: string): Promise<string>
  /** Someone else's record is not found, just as one that does not exist. */
  find(id: string, owner: string): Promise<FoundRecord | undefined>
}

const PRIVATE_FILE = 0o600
const PRIVATE_FOLDER = 0o700

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex')

const DATE_AND_TIME = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeStyle: 'long', timeZone: 'UTC' })

export const signedOn = ({ receipt }: ConsentRecord): string => DATE_AND_TIME.format(new Date(receipt.signedAt))

/** Keeps each consent as a file in `folder`, which only the server's own user can read. */
export function openRecords(folder: string): Records {
  mkdirSync(folder, { recursive: true, mode: PRIVATE_FOLDER })
  // Kept here so that the example needs no set-up. A real secret lives apart from the records that it protects.
  const secretFile = join(folder, 'secret')
  if (!existsSync(secretFile)) writeFileSync(secretFile, randomBytes(32), { mode: PRIVATE_FILE })
  const secret = readFileSync(secretFile)
  const fileOf = (id: string): string => join(folder, `${id}.json`)

  return {
    async add({ signerName, signature }, owner) {
      const id = sha256(JSON.stringify([owner, signerName, signature])).slice(0, 20)
      const receipt = await createReceipt({ value: signature, signerName, document: TERMS, metadata: { id } }, secret)
      const record: ConsentRecord = { signerName, signature, terms: TERMS, ownerSha256: sha256(owner), receipt }
      if (!existsSync(fileOf(id))) writeFileSync(fileOf(id), JSON.stringify(record), { mode: PRIVATE_FILE })
      return id
    },
    async find(id, owner) {
      if (!existsSync(fileOf(id))) return undefined
      const record = JSON.parse(await readFile(fileOf(id), 'utf8')) as ConsentRecord
      if (record.ownerSha256 !== sha256(owner)) return undefined
      const { signature: value, terms: document, signerName } = record
      return {
        ...record,
        id,
        intact: await verifyReceipt(record.receipt, { value, document, signerName, metadata: { id } }, secret),
      }
    },
  }
}
