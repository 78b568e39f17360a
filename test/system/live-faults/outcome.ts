import { entriesOf, type Journal } from './journal.js'

/** What a signing came to. Only the first two are allowed once the faults have stopped. */
export type Outcome = 'delivered' | 'saved, but the phone was not told' | 'stuck with its ink' | 'ink lost'

export const isDelivery = (entry: Journal[number]): boolean => entry.type === 'phone' && entry.status === 'delivered'

export const saidDelivered = (journal: Journal): boolean => journal.some(isDelivery)

/** A desktop that is reloaded after the end starts another signing, and can no longer tell the phone. */
export const desktopMovedOn = (journal: Journal): boolean =>
  new Set(entriesOf(journal, 'desktop').flatMap(({ token }) => token ?? [])).size > 1

/** The values that both hooks have succeeded with. */
export function savedValues(journal: Journal): string[] {
  const [desktop, relay] = ['desktop', 'relay'].map((owner) =>
    entriesOf(journal, 'hook succeeded').flatMap((save) => (save.owner === owner ? save.value : [])),
  )
  return desktop.filter((value) => relay.includes(value))
}

/** The value that the desktop ended with. */
export function valueAtDesktop(journal: Journal): string | undefined {
  const done = entriesOf(journal, 'desktop').find(({ status }) => status === 'done')
  if (done) return done.value
  // A reload can come between the end and the render that would report it.
  return desktopMovedOn(journal) ? savedValues(journal).at(-1) : undefined
}

export function outcomeOf(journal: Journal): Outcome {
  const value = valueAtDesktop(journal)
  const isExact = entriesOf(journal, 'pressed Done').some((pressed) => pressed.value === value)
  if (isExact && saidDelivered(journal)) return 'delivered'
  if (isExact && desktopMovedOn(journal)) return 'saved, but the phone was not told'
  const [drawn, left] = [entriesOf(journal, 'drew').at(-1), entriesOf(journal, 'finished').at(-1)]
  return left?.value === drawn?.value ? 'stuck with its ink' : 'ink lost'
}
