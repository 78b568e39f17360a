import { segment } from '../geometry/curve.js'
import { distanceToChord } from '../geometry/vector.js'
import type { Point } from '../model/signature.js'
import type { Guide } from './guides.js'
import { rdp } from './rdp.js'
import { findStray } from './stray.js'

/** No segment covers more guides than this, which keeps the time linear on zigzags and spirals. */
const MAX_SPAN = 256

/**
 * Picks few knots whose curve keeps to every guide: a coarse Ramer-Douglas-Peucker pass, more knots wherever the real
 * curve strays, then fewer wherever it does not need them.
 * `knotFor` gives the point that is stored for a guide. The result is `undefined` when even all of them would not do.
 */
export function simplify(
  guides: readonly Guide[],
  knotFor: (guide: Guide) => Point,
  widthSlack: number,
): Point[] | undefined {
  const end = guides.length - 1
  // The kept guides form a linked list; -1 is past either end.
  const next = new Array<number>(end + 1).fill(-1)
  const previous = next.slice()
  // Most guides are never tried as knots, so each is made when it is first needed.
  const made = new Array<Point>(end + 1)
  const knot = (index: number): Point | undefined => (index < 0 ? undefined : (made[index] ??= knotFor(guides[index])))

  function link(a: number, b: number): void {
    next[a] = b
    previous[b] = a
  }

  function insert(a: number, index: number, b: number): void {
    link(a, index)
    link(index, b)
  }

  function strayAfter(a: number, anyWillDo?: boolean): number {
    const b = a < 0 ? -1 : next[a]
    if (b < 0) return -1
    const curve = segment(knot(previous[a]), knot(a)!, knot(b)!, knot(next[b]), {})
    return findStray(curve, guides, a, b, widthSlack, anyWillDo)
  }

  const holds = (a: number): boolean => strayAfter(a, true) < 0

  for (let a = 0; a < end;) {
    for (const b of rdp(guides, a, Math.min(end, a + MAX_SPAN / 2), guides[0].slack * 4, distanceToChord))
      link(a, (a = b))
  }

  for (let a = 0; a < end;) {
    const b = next[a]
    const stray = strayAfter(a)
    if (stray < 0) {
      a = b
      continue
    }
    if (stray > a) insert(a, stray, b)
    // With no guide left between the two, nearer neighbours calm the curve.
    else if (b < end && next[b] > b + 1) insert(b, b + 1, next[b])
    else if (a > 0 && previous[a] < a - 1) insert((a = previous[a]), next[a] - 1, next[a])
    else return
    a = Math.max(0, previous[a])
  }

  for (let a = 0; next[a] > 0 && next[a] < end;) {
    const b = next[a]
    const c = next[b]
    link(a, c)
    if (c - a <= MAX_SPAN && holds(a) && holds(previous[a]) && holds(c)) continue
    const d = next[c]
    if (d > 0 && c - b > 1 && d - a <= MAX_SPAN) {
      // Where neither of two knots can go, one between them may do for both.
      const middle = (b + c) >> 1
      insert(a, middle, d)
      if (holds(a) && holds(middle) && holds(previous[a]) && holds(d)) continue
      link(c, d)
    }
    insert(a, b, c)
    a = b
  }

  const knots: Point[] = []
  for (let index = 0; index >= 0; index = next[index]) knots.push(knot(index)!)
  return knots
}
