import type { LiveStatus, SignerStatus } from 'paraph/live'
import type { Fault, HookOwner } from './plan.js'

/** What a page tells the test. */
export type Report =
  | { type: 'desktop'; status: LiveStatus; token?: string; ink: string; seesInk?: boolean; value: string }
  | { type: 'phone'; status: SignerStatus }
  | { type: 'second phone'; status: SignerStatus }
  | { type: 'pressed Done'; value: string }

export type Entry =
  | Report
  | { type: 'fault'; kind: Fault['kind'] | `${'failing' | 'slow'} ${HookOwner} hook` }
  | { type: 'hook called' | 'hook succeeded'; owner: HookOwner; value: string; attempt?: number }
  /** What the phone's pad held, after each of these. */
  | { type: 'drew' | 'reloaded' | 'finished'; value: string }
  | { type: 'page error'; message: string }

/** All that happened in one signing, in the order in which the test learned of it. */
export type Journal = (Entry & { at: number })[]

export function record(journal: Journal, entry: Entry): void {
  journal.push({ ...entry, at: Math.round(performance.now()) })
}

export function entriesOf<Type extends Entry['type']>(journal: Journal, type: Type) {
  return journal.filter((entry): entry is Journal[number] & { type: Type } => entry.type === type)
}

/** A line for each entry, with long strings cut to their ends, where a value has its checksum. */
export function printJournal(journal: Journal): string {
  const shorten = (part: unknown) => String(part).replace(/^[\w.-]{18,}([\w.-]{6})$/, '…$1')
  return journal.map(({ at, ...entry }) => [at, ...Object.values(entry).map(shorten)].join(' ')).join('\n')
}
