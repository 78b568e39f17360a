import { SignatureError } from 'paraph/core'

/** A text and when it was last changed, in epoch ms. */
export interface Saved {
  readonly value: string
  readonly savedAt: number
}

/** Signatures by field name, and the signer's name under `SIGNER`. */
export type Draft = Map<DraftKey, Saved>
export type DraftKey = string | typeof SIGNER
export const SIGNER = null

const VERSION = 1

const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && !!data && !Array.isArray(data)
const isSaved = (data: unknown): data is Saved =>
  isRecord(data) && typeof data.value === 'string' && typeof data.savedAt === 'number'

/** Reads what `writeDraft` wrote. Throws `'damaged'` or `'newer-version'`. */
export function readDraft(text: string | null | undefined): Draft {
  if (text === null || text === undefined) return new Map()
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (cause) {
    throw new SignatureError('damaged', 'The stored draft is not valid JSON.', { cause })
  }
  const { version, signatures, signerName } = isRecord(data) ? data : ({} as Record<string, unknown>)
  if (typeof version === 'number' && version > VERSION) {
    throw new SignatureError(
      'newer-version',
      `The stored draft has version ${version}. It is left as it is, and changes are not saved.`,
    )
  }
  if (version === VERSION && isRecord(signatures)) {
    const entries: [DraftKey, unknown][] = Object.entries(signatures)
    if (signerName !== undefined) entries.push([SIGNER, signerName])
    if (entries.every(([, saved]) => isSaved(saved))) return new Map(entries as [DraftKey, Saved][])
  }
  throw new SignatureError('damaged', 'What is stored under this name is not a signature draft.')
}

export function writeDraft(draft: Draft): string {
  const signatures = Object.fromEntries([...draft].filter(([key]) => key !== SIGNER))
  return JSON.stringify({ version: VERSION, signatures, signerName: draft.get(SIGNER) })
}
