import { segment } from '../geometry/curve.js'
import { distanceToChord } from '../geometry/vector.js'
import type { Point } from '../model/signature.js'
import type { Guide } from './guides.js'
import { rdp } from './rdp.js'
import { findStray, NONE } from './stray.js'

/** No segment covers more guides than this, which keeps the time linear on zigzags and spirals. */
const MAX_SPAN = 256
/** The first pass goes by chords, and the curve does far better than they do, so it may be this much coarser. */
const FIRST_PASS_SLACK = 4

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
  // The guides that are knots form a linked list of indexes. Below, a, b, c and d are knots in a row.
  const next = new Array<number>(guides.length).fill(NONE)
  const previous = next.slice()
  const made = new Array<Point>(guides.length)

  /** Most guides are never tried as knots, so each point is made when it is first needed. */
  function knot(index: number): Point | undefined {
    if (index === NONE) return undefined
    made[index] ??= knotFor(guides[index])
    return made[index]
  }

  function link(a: number, b: number): void {
    next[a] = b
    previous[b] = a
  }

  function insert(a: number, index: number, b: number): void {
    link(a, index)
    link(index, b)
  }

  function strayAfter(a: number, anyWillDo?: boolean): number {
    const b = a === NONE ? NONE : next[a]
    if (b === NONE) return NONE
    const curve = segment(knot(previous[a]), knot(a)!, knot(b)!, knot(next[b]), {})
    return findStray(curve, guides, a, b, widthSlack, anyWillDo)
  }

  const fitsAfter = (a: number): boolean => strayAfter(a, true) === NONE

  function placeCoarsely(): void {
    const epsilon = guides[0].slack * FIRST_PASS_SLACK
    let a = 0
    while (a < end) {
      for (const b of rdp(guides, a, Math.min(end, a + MAX_SPAN / 2), epsilon, distanceToChord)) {
        link(a, b)
        a = b
      }
    }
  }

  /** Says whether the curve could be made to fit. */
  function addWhereNeeded(): boolean {
    let a = 0
    while (a < end) {
      const b = next[a]
      const stray = strayAfter(a)
      if (stray === NONE) {
        a = b
        continue
      }
      if (stray > a) insert(a, stray, b)
      // With no guide left between the two, nearer neighbours calm the curve.
      else if (b < end && next[b] > b + 1) insert(b, b + 1, next[b])
      else if (a > 0 && previous[a] < a - 1) {
        const before = previous[a]
        insert(before, a - 1, a)
        a = before
      } else return false
      // A new knot reshapes the segment before it too.
      a = Math.max(0, previous[a])
    }
    return true
  }

  function dropWhereNotNeeded(): void {
    let a = 0
    while (next[a] !== NONE && next[a] < end) {
      const b = next[a]
      const c = next[b]
      link(a, c)
      if (c - a <= MAX_SPAN && fitsAfter(a) && fitsAfter(previous[a]) && fitsAfter(c)) continue
      const d = next[c]
      if (d !== NONE && c - b > 1 && d - a <= MAX_SPAN) {
        // Where neither of two knots can go, one between them may do for both.
        const middle = Math.floor((b + c) / 2)
        insert(a, middle, d)
        if (fitsAfter(a) && fitsAfter(middle) && fitsAfter(previous[a]) && fitsAfter(d)) continue
        link(c, d)
      }
      insert(a, b, c)
      a = b
    }
  }

  placeCoarsely()
  if (!addWhereNeeded()) return undefined
  dropWhereNotNeeded()
  const knots: Point[] = []
  for (let index = 0; index !== NONE; index = next[index]) knots.push(knot(index)!)
  return knots
}
