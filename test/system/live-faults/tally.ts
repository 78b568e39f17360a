import { entriesOf, type Journal } from './journal.js'
import { outcomeOf } from './outcome.js'

function countLines(names: string[]): string[] {
  return [...new Set(names)].sort().map((name) => `  ${name}: ${names.filter((other) => other === name).length}`)
}

/** The counts of a run, to print. */
export function tally(journals: Journal[]): string {
  const outcomes = journals.map(outcomeOf)
  const faults = entriesOf(journals.flat(), 'fault').map(({ kind }) => kind)
  return [
    `signings: ${journals.length}`,
    ...countLines(outcomes),
    `faults: ${faults.length}`,
    ...countLines(faults),
    `presses of Done: ${entriesOf(journals.flat(), 'pressed Done').length}`,
    `signatures lost: ${outcomes.filter((outcome) => outcome === 'ink lost').length}`,
  ].join('\n')
}
