import type { Pad, PadEvents } from 'paraph/core'

type Change = PadEvents['change']

/**
 * Settles who owns a pad's value; docs/internals/controlled-values.md states the rules. The pad shows and posts what the signer did, and
 * the owner of the `value` prop answers each change: with an echo, with another value, or not at all.
 */
export interface Ownership {
  /** The pad changed, and the owner is about to hear of it. */
  sent(change: Change): void
  /** What the pad will hold once it has received this prop. */
  preview(value: string | undefined): string
  /** The prop is now this. */
  receive(value: string | undefined): void
  /** The form was reset. */
  reset(defaultValue: string | null | undefined): void
  stop(): void
}

/** Silence for this long after the signer's last move is a refusal. An owner that has been slower gets longer. */
const REFUSAL_MS = 3000
const LONGEST_WAIT_MS = 30_000
/** How long after a signing has ended its echoes may still arrive. */
const STALE_MS = 10_000
const MAX_UNANSWERED = 200

/** `correct` tells the owner of the pad's value, when the owner has been left with ink from an earlier signing. */
export function createOwnership(pad: Pad, first: string | undefined, correct: (value: string) => void): Ownership {
  let prop = first
  /** The owner's last answer that counted. It has a signature if it was an echo. */
  let answer: Pick<Change, 'value'> & Partial<Change> = { value: first ?? '' }
  let unanswered: (Change & { sentAt: number })[] = []
  /** Changes that were unanswered when their signing ended, and until when they are looked out for. */
  const stale = new Map<string, number>()
  let isTakenAsRefused = false
  let waitMs = REFUSAL_MS
  let timer: ReturnType<typeof setTimeout> | undefined

  function kindOf(value: string | undefined): 'same' | 'echo' | 'stale' | 'new' {
    if (value === prop) return 'same'
    if (unanswered.some((change) => change.value === value)) return 'echo'
    return value && Date.now() < (stale.get(value) ?? 0) ? 'stale' : 'new'
  }

  /** Shows a value again. A picture of the pad's own ink comes back as strokes, so that signing can go on. */
  function restore({ value, signature }: typeof answer): void {
    pad.setValue(signature && value.startsWith('data:') ? signature : value, { keepStroke: true })
  }

  function onSilence(): void {
    if (pad.isDrawing) return awaitAnswer()
    if (answer.value === pad.value) {
      unanswered = []
      return
    }
    // The changes stay on the list, so an echo that does come brings them back.
    isTakenAsRefused = true
    restore(answer)
  }

  function awaitAnswer(): void {
    clearTimeout(timer)
    const isOwed = unanswered.length > 0 || answer.value !== pad.value
    if (prop !== undefined && isOwed) timer = setTimeout(onSilence, waitMs)
  }

  function sent({ value, signature, reason }: Change): void {
    unanswered = [...unanswered.slice(-MAX_UNANSWERED), { value, signature, reason, sentAt: Date.now() }]
    isTakenAsRefused = false
    awaitAnswer()
  }

  function takeEcho(value: string): void {
    const index = unanswered.findIndex((change) => change.value === value)
    const echo = unanswered[index]
    const newest = unanswered[unanswered.length - 1]
    answer = echo
    unanswered = unanswered.slice(index + 1)
    waitMs = Math.min(LONGEST_WAIT_MS, Math.max(waitMs, 2 * (Date.now() - echo.sentAt)))
    if (isTakenAsRefused) restore(newest)
    isTakenAsRefused = false
  }

  function endSigning(): void {
    for (const [value, until] of stale) if (until < Date.now()) stale.delete(value)
    for (const { value } of unanswered) stale.set(value, Date.now() + Math.max(STALE_MS, waitMs))
    unanswered = []
    isTakenAsRefused = false
  }

  return {
    sent,
    preview: (value) => (kindOf(value) === 'new' ? (value ?? '') : pad.value),
    receive(value) {
      const kind = kindOf(value)
      if (kind === 'same') return
      prop = value
      if (kind === 'echo') takeEcho(value!)
      else if (kind === 'new') {
        endSigning()
        answer = { value: value ?? '' }
        if (value !== pad.value) pad.setValue(answer.value)
      } else if (!unanswered.length) {
        sent({ value: pad.value, signature: pad.signature, reason: 'clear' })
        correct(pad.value)
      }
      awaitAnswer()
    },
    reset(defaultValue) {
      if (prop === undefined) {
        unanswered = []
        pad.setValue(defaultValue)
      } else if (answer.signature && answer.value) {
        // The owner is keeping this signature. Going back to an early echo would leave only a part of it.
        pad.setValue(pad.value)
        // If the owner empties it after all, that must not pass for the echo of a Clear.
        unanswered = unanswered.filter(({ value }) => value)
      } else {
        endSigning()
        pad.setValue(answer.value)
      }
      awaitAnswer()
    },
    stop: () => clearTimeout(timer),
  }
}
