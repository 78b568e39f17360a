/** A line of states with a cursor. */
export interface History<T> {
  current(): T
  /** Whether there is a state that many steps ahead; negative is back. */
  has(steps: number): boolean
  go(steps: number): void
  /** Adds a state and drops the ones that could be redone. States of the same `run`, in a row, are one step. */
  push(state: T, run?: unknown): void
  /** Forgets everything, and starts from this state. */
  restart(state: T): void
}

/** Each state holds a whole value, which can be a picture, so their number is bounded. */
const MAX_STATES = 1000

export function createHistory<T>(first: T): History<T> {
  let states = [first]
  let cursor = 0
  let lastRun: unknown
  return {
    current: () => states[cursor],
    has: (steps) => cursor + steps in states,
    go(steps) {
      cursor += steps
      lastRun = undefined
    },
    push(state, run) {
      const kept = run !== undefined && run === lastRun ? cursor : cursor + 1
      states = [...states.slice(0, kept), state].slice(-MAX_STATES)
      cursor = states.length - 1
      lastRun = run
    },
    restart(state) {
      states = [state]
      cursor = 0
      lastRun = undefined
    },
  }
}
