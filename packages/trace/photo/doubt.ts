import type { Ink } from './find-ink.js'
import { around, longerSide, penWidth, total } from './pieces.js'
import type { Region } from './pixels.js'

/** Why what was traced is probably not wanted. The signer may know better. */
export type Doubt = 'notSignature' | 'blurredPhoto'

/** Past these it is print or a drawing: strokes, the line's length in longer sides, and the share of the box inked. */
const MAX_STROKES = 60
const MAX_LENGTH = 25
const MAX_FILL = 0.5
/** Pencil on rough paper breaks into specks, of up to this many pen widths. */
const SPECK_PENS = 4
/** A line that is shorter than this many times its width is a blot, or the gap between two things. */
const LEAST_SLIMNESS = 20
/** The paper is looked at along so many rows. A change by more than this share within so many px is an edge. */
const ROWS = 30
const EDGE_CHANGE = 0.12
const EDGE_PX = 3
const LEAST_LIGHT = 60
/** A row of a scene crosses more edges than this. */
const MAX_EDGES = 3.5
/** The grain of wood runs one way, and writing turns. */
const MAX_SAMENESS = 0.93
const SAMPLE_STRIDE = 5
const STEEPEST = 0.85
/** In a blurred photo, the ink takes more than this share of the signature's size to reach its full depth. */
const MAX_BLUR = 1 / 60
/** Ink that is paler than this level loses its thin strokes to less. */
const PALE_INK = 80
const MAX_PALE_BLUR = 1 / 72

function edgesInRow({ paper: { values, width } }: Ink, box: Region): number {
  const step = Math.ceil((box.bottom - box.top) / ROWS)
  let edges = 0
  for (let y = box.top; y < box.bottom; y += step) {
    let wasEdge = false
    for (let at = y * width + box.left; at + EDGE_PX < y * width + box.right; at += EDGE_PX) {
      const [one, other] = [values[at], values[at + EDGE_PX]]
      const isEdge = Math.abs(one - other) > EDGE_CHANGE * Math.max(one, other, LEAST_LIGHT)
      if (isEdge && !wasEdge) edges++
      wasEdge = isEdge
    }
  }
  return (edges * step) / (box.bottom - box.top)
}

/** Of the ink's own edges: how many px the grey takes to fall to the ink, and from 0 to 1 how much they all run one way. */
export function edgesOf({ grey: { values, width }, writing }: Ink): { blur: number; sameness: number } {
  const [slopes, depths]: number[][] = [[], []]
  // Angles are doubled, so that the two sides of a line agree.
  let [cosines, sines, all] = [0, 0, 0]
  for (const {
    piece: { pixels },
    ground,
  } of writing) {
    for (let index = 0; index < pixels.length; index += SAMPLE_STRIDE) {
      const at = pixels[index]
      const across = (values[at + 1] - values[at - 1]) / 2 || 0
      const down = (values[at + width] - values[at - width]) / 2 || 0
      slopes.push(Math.hypot(across, down))
      depths.push(ground.light - values[at])
      cosines += across ** 2 - down ** 2
      sines += 2 * across * down
      all += across ** 2 + down ** 2
    }
  }
  const high = (list: number[]): number => Float32Array.from(list).sort()[Math.floor(STEEPEST * list.length)]
  return { blur: high(depths) / high(slopes), sameness: Math.hypot(cosines, sines) / all }
}

/** Doubts marks that are not a few thin, sharp lines on an even ground. It cannot tell a signature from any other word. */
export function doubtAbout(ink: Ink): Doubt | undefined {
  const { pieces } = ink
  const box = around(pieces)
  const area = total(pieces, ({ pixels }) => pixels.length)
  const pen = penWidth(pieces)
  const length = area / pen
  const fill = area / ((box.right - box.left) * (box.bottom - box.top))
  const strokes = pieces.filter((piece) => longerSide(piece) > SPECK_PENS * pen)
  const isLine = length >= LEAST_SLIMNESS * pen && length <= MAX_LENGTH * longerSide(box)
  if (!isLine || strokes.length > MAX_STROKES || fill > MAX_FILL || edgesInRow(ink, box) > MAX_EDGES)
    return 'notSignature'
  const { blur, sameness } = edgesOf(ink)
  if (sameness > MAX_SAMENESS) return 'notSignature'
  return blur > (ink.strength < PALE_INK ? MAX_PALE_BLUR : MAX_BLUR) * longerSide(box) ? 'blurredPhoto' : undefined
}
