import type { Pad, PadEvents } from 'paraph/core'

/** Keeps a pad in step with a `value` prop. */
export interface Control {
  /** The pad changed, and the app is about to hear of it. */
  sent(change: PadEvents['change']): void
  /** The prop is now this. `undefined` leaves the pad to itself. */
  receive(value: string | undefined): void
  stop(): void
}

/** A value may come back through a transition, a store or a debounce, so it is not taken as refused at once. */
const ECHO_WAIT_MS = 600

export function createControl(pad: Pad, first: string | undefined): Control {
  let given = first
  let unanswered: PadEvents['change'][] = []
  let reverted = false
  let timer: ReturnType<typeof setTimeout> | undefined

  const stop = (): void => clearTimeout(timer)

  function awaitEcho(): void {
    stop()
    if (given === undefined || given === pad.value) return
    timer = setTimeout(() => {
      reverted = true
      pad.setValue(given, { keepStroke: true })
    }, ECHO_WAIT_MS)
  }

  return {
    stop,
    sent(change) {
      if (given !== undefined) unanswered = [...unanswered.slice(-50), change]
      reverted = false
      awaitEcho()
    },
    receive(value) {
      if (value !== given && value !== undefined) {
        const at = unanswered.findIndex((change) => change.value === value)
        const echo: PadEvents['change'] | undefined = unanswered[at]
        unanswered = echo && value !== pad.value ? unanswered.slice(at + 1) : []
        // An echo of an earlier stroke must not wipe the later ones.
        if (echo && reverted) pad.setValue(echo.signature, { keepStroke: true })
        else if (!echo && value !== pad.value) pad.setValue(value)
      }
      given = value
      awaitEcho()
    },
  }
}
