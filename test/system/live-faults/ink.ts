// Every stroke of a signing starts at a place of its own, so even a part of one shows whose it is.
import { decode, type Sample } from 'paraph/core'
import { along } from '../../support/generated.js'

const SPACING_PX = 6
const COLUMNS = 40
const ROWS = 15
const MARGIN_PX = 20

/** How many signings can be told apart. */
export const MAX_SIGNINGS = COLUMNS * ROWS

const startOf = (signing: number) => ({
  x: MARGIN_PX + (signing % COLUMNS) * SPACING_PX,
  y: MARGIN_PX + Math.floor(signing / COLUMNS) * SPACING_PX,
})

/** A signing's stroke of that number, in the canvas's px. */
export function strokeOf(signing: number, stroke: number): Sample[] {
  const { x, y } = startOf(signing)
  return along(6, (share) => [x + 150 * share, y + 12 * (stroke + 1) * share ** 2])
}

/** Whether all the ink in a value was drawn for this signing. */
export function isInkOf(signing: number, value: string): boolean {
  const start = startOf(signing)
  const signature = decode(value)
  return (
    signature.kind === 'drawn' &&
    signature.strokes.every(({ points: [{ x, y }] }) => Math.hypot(x - start.x, y - start.y) < SPACING_PX / 2)
  )
}
