import type { Pad, Sample } from 'paraph/core'

/** Draws one stroke as a program would. */
export function feed(
  pad: Pick<Pad, 'beginStroke' | 'updateStroke' | 'endStroke'>,
  [first, ...rest]: readonly Sample[],
) {
  pad.beginStroke(first)
  pad.updateStroke(rest)
  pad.endStroke()
}
