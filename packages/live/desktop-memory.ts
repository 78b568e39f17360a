import type { Offer } from './handover.js'
import { readRecord, removeRecord, writeRecord } from './tab-storage.js'

/** What a desktop needs to resume its signing. */
export interface Resumption {
  key: string
  /** A value that the relay may call delivered at any moment, after which the phone will not send it again. */
  offer?: Offer | undefined
  /** The last value that was declined. */
  declined?: Offer | undefined
  /** The seat of the phone that drew. */
  holder?: string | undefined
  /** For a field: the checksum of the value that it had, by which its draft is known after a reload. */
  over?: number | undefined
}

/** Where a desktop keeps that. */
export interface DesktopMemory {
  read(): Resumption | undefined
  write(resumption: Resumption): void
  /** Forgets this signing, and leaves a later one alone. */
  forget(key: string | undefined): void
}

function isOffer(offer: unknown): offer is Offer {
  const { seat, revision, value } = Object(offer) as Partial<Offer>
  return typeof seat === 'string' && typeof revision === 'number' && typeof value === 'string'
}

/** A memory in `sessionStorage`. */
export function storedMemory(name: string): DesktopMemory {
  return {
    read() {
      const { key, offer, declined, holder, over } = readRecord(name)
      if (typeof key !== 'string') return undefined
      return {
        key,
        offer: isOffer(offer) ? offer : undefined,
        declined: isOffer(declined) ? declined : undefined,
        holder: typeof holder === 'string' ? holder : undefined,
        over: typeof over === 'number' ? over : undefined,
      }
    },
    write: (resumption) => writeRecord(name, resumption),
    forget(key) {
      if (key && readRecord(name).key === key) removeRecord(name)
    },
  }
}
