/** A line of states with a cursor. */
export interface History<T> {
  current(): T
  /** The state that many steps ahead, if there is one; negative is back. */
  at(steps: number): T | undefined
  go(steps: number): void
  /** Adds a state and drops the ones that could be redone. States of the same `run`, in a row, are one step. */
  push(state: T, run?: unknown): void
  /** Replaces the current state, and leaves the rest. */
  amend(state: T): void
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
    at: (steps) => states[cursor + steps],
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
    amend(state) {
      states[cursor] = state
    },
    restart(state) {
      states = [state]
      cursor = 0
      lastRun = undefined
    },
  }
}
