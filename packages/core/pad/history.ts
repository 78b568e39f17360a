/** A line of states with a cursor. */
export interface History<T> {
  current(): T
  /** Whether there is a state that many steps ahead; negative is back. */
  has(steps: number): boolean
  go(steps: number): void
  /** Adds a state and drops the ones that could be redone. With `merge` it takes the current one's place. */
  push(state: T, merge?: boolean): void
}

/** Each state holds a whole value, which can be a picture, so their number is bounded. */
const MAX_STATES = 1000

export function createHistory<T>(first: T): History<T> {
  let states = [first]
  let cursor = 0
  return {
    current: () => states[cursor],
    has: (steps) => cursor + steps in states,
    go: (steps) => void (cursor += steps),
    push(state, merge) {
      states = [...states.slice(0, merge ? cursor : cursor + 1), state].slice(-MAX_STATES)
      cursor = states.length - 1
    },
  }
}
