import { randomId } from './connection.js'
import { readRecord, recordNames, removeRecord, writeRecord } from './tab-storage.js'

/** What a phone needs to go on after a reload. */
export interface Progress {
  /** The phone's own random id, which holds its seat. */
  signer: string
  value: string
  revision: number
  done: boolean
  /** How often Done has been pressed. */
  attempt?: number | undefined
  /** Each value that Done was pressed on, the last one last. */
  offered: string[]
  put?: string | undefined
}

/** Where a phone keeps that. */
export interface SignerMemory {
  /** What the last page left, or a fresh start. */
  progress: Progress
  wasDelivered: boolean
  write(progress: Progress): void
  /** Forgets the ink and the seat. Only a delivery is remembered, since the relay may not know of it later. */
  end(isDelivered: boolean): void
  /** Leaves the record to the next pad for this token. */
  release(): void
}

const PREFIX = 'paraph-signer:'
/** The phone's clock may be ahead of the relay's, so a record is kept for this long past its token's expiry. */
const CLOCK_MARGIN_MS = 3_600_000

/** The records that a pad of this page is using. A second pad for one token is another signer. */
const inUse = /* @__PURE__ */ new Set<string>()

/** A signer who walked away from an earlier signing has left its ink here. */
function removeExpired(except: string): void {
  for (const name of recordNames(PREFIX)) {
    const expiresAt = parseInt(name.slice(name.lastIndexOf('.') + 1), 36)
    if (name !== except && !(expiresAt + CLOCK_MARGIN_MS > Date.now())) removeRecord(name)
  }
}

function progressIn({ signer, value, revision, done, attempt, offered, put }: Record<string, unknown>): Progress {
  const isWhole = typeof signer === 'string' && typeof value === 'string' && Number.isInteger(revision)
  if (!isWhole) return { signer: randomId(), value: '', revision: 0, done: false, offered: [] }
  return {
    signer,
    value,
    revision: Number(revision),
    done: done === true,
    attempt: typeof attempt === 'number' ? attempt : undefined,
    offered: Array.isArray(offered) ? offered.map(String) : [],
    put: put ? String(put) : undefined,
  }
}

/** The memory for one token, in `sessionStorage`. */
export function openSignerMemory(token: string): SignerMemory {
  const name = PREFIX + token
  let isOwner = !inUse.has(name)
  inUse.add(name)
  removeExpired(name)

  function release(): void {
    if (isOwner) inUse.delete(name)
    isOwner = false
  }

  const record = isOwner ? readRecord(name) : {}
  return {
    progress: progressIn(record),
    wasDelivered: record.delivered === true,
    write(progress) {
      if (isOwner) writeRecord(name, progress)
    },
    end(isDelivered) {
      if (isOwner && isDelivered) writeRecord(name, { delivered: true })
      else if (isOwner) removeRecord(name)
    },
    release,
  }
}
