/** Tells a phone when no screen has answered it for a while. */
export interface Silence {
  /** Whether an answer is due. The wait runs from when it first was, or from the last answer. */
  expectAnswer(isDue: boolean): void
  heard(): void
  stop(): void
}

/** Three of the phone's heartbeats, and a little more. */
const PATIENCE_MS = 7000

export function watchForSilence(changed: (isSilent: boolean) => void): Silence {
  let timer: ReturnType<typeof setTimeout> | undefined

  function stop(): void {
    clearTimeout(timer)
    timer = undefined
  }

  function heard(): void {
    stop()
    changed(false)
  }

  return {
    heard,
    stop,
    expectAnswer(isDue) {
      if (isDue) timer ??= setTimeout(changed, PATIENCE_MS, true)
      else heard()
    },
  }
}
