import { measure } from 'paraph/core'
import { isInkOf } from './ink.js'
import { entriesOf, type Journal } from './journal.js'
import { desktopMovedOn, isDelivery, outcomeOf, saidDelivered, savedValues, valueAtDesktop } from './outcome.js'

/** What is wrong with an entry, given those before it. */
function* breachesAt(signing: number, entry: Journal[number], before: Journal): Generator<string> {
  const drawn = entriesOf(before, 'drew').at(-1)?.value ?? ''
  switch (entry.type) {
    case 'desktop':
      if (entry.ink && !isInkOf(signing, entry.ink)) yield "the desktop showed another signing's ink"
      if (entry.status === 'done' && !savedValues(before).includes(entry.value))
        yield 'the desktop said done before both hooks had saved its value'
      if (desktopMovedOn([...before, entry]) && !savedValues(before).length) yield 'the desktop forgot an open signing'
      break
    case 'second phone':
      if (entry.status === 'ready' || entry.status === 'delivered') yield `a second phone was ${entry.status}`
      break
    case 'hook called':
    case 'hook succeeded':
      if (!isInkOf(signing, entry.value)) yield `the ${entry.owner}'s hook got another signing's ink`
      break
    case 'drew':
      if (measure(entry.value).strokes !== measure(drawn).strokes + 1) yield 'a stroke was lost or doubled'
      break
    case 'reloaded':
      if (entry.value !== drawn && !saidDelivered(before)) yield 'a reload changed the ink on the phone'
      break
    case 'page error':
      yield `a page failed: ${entry.message}`
  }
}

/** What is wrong with the phone's word that the signature is delivered. */
function* breachesOfDelivery(journal: Journal): Generator<string> {
  const index = journal.findIndex(isDelivery)
  if (index < 0) return
  const [before, after] = [journal.slice(0, index), journal.slice(index)]
  // A late save can deliver an earlier attempt, which the pad must then show. After a reload it shows nothing.
  const shown = entriesOf(after, 'reloaded').length ? undefined : entriesOf(after, 'finished')[0].value
  const atDesktop = valueAtDesktop(journal)
  if (!savedValues(before).includes(shown ?? atDesktop!))
    yield 'the phone said delivered before both hooks had saved its value'
  if (shown !== undefined && shown !== atDesktop) yield 'the phone said delivered of a value that the desktop lacks'
  const saves = entriesOf(journal, 'hook succeeded')
  const highest = saves.filter(({ owner }) => owner === 'relay').sort((a, b) => b.attempt! - a.attempt!)[0]
  if (highest.value !== atDesktop) yield "the relay's highest attempt is not what was delivered"
  if (saves.findLast(({ owner }) => owner === 'desktop')!.value !== atDesktop)
    yield "the desktop's last save is not what was delivered"
  if (entriesOf(after, 'phone').some(({ status }) => status !== 'delivered')) yield 'the phone took back delivered'
}

/** Each promise that a finished signing broke. */
export function breachesOf(signing: number, journal: Journal): string[] {
  const breaches = journal.flatMap((entry, index) => [...breachesAt(signing, entry, journal.slice(0, index))])
  breaches.push(...breachesOfDelivery(journal))
  const outcome = outcomeOf(journal)
  if (outcome === 'ink lost' || outcome === 'stuck with its ink') breaches.push(`it ended: ${outcome}`)
  return [...new Set(breaches)]
}
