import { checkPoints } from '../model/limits.js'
import { countPoints, type Stroke } from '../model/signature.js'
import { codeStroke, nothingCarried, writeSheetStart, type Carried, type PackedStroke } from './body.js'
import { checkCompactSize } from './decode.js'
import { seal, VERSIONS } from './envelope.js'
import { packSheet } from './pack.js'
import { finish, resume, type Progress } from './range-coder.js'
import { toBase64Url } from './text.js'

/** A drawn value whose last strokes keep changing. Strokes must come from `decode` or `createSignature`. */
export interface GrowingValue {
  /** Adds strokes that will not change again. */
  add(strokes: readonly Stroke[]): void
  /** What `encode` gives for the added strokes and then these. */
  encodeWith(last: readonly Stroke[]): string
  /** How many points were added. */
  points(): number
}

/** The encoder's state after some strokes. */
interface Checkpoint {
  progress: Progress
  carried: Carried
}

function writeStrokes(from: Checkpoint, strokes: PackedStroke[]): Checkpoint {
  const { ends, levels } = from.carried
  const carried = { ...from.carried, ends: [...ends], levels: levels.map((level) => ({ ...level })) }
  const progress = resume(from.progress, (bit) => {
    for (const stroke of strokes) codeStroke(bit, carried, carried.pointCount === 0, stroke)
  })
  return { progress, carried }
}

/** The number of strokes is coded before them, so the added ones are coded again only when that number changes. */
export function createGrowingValue(width: number, height: number): GrowingValue {
  const sides = packSheet({ width, height, strokes: [] })
  let added: PackedStroke[] = []
  let points = 0
  let saved: { count: number; checkpoint: Checkpoint } | undefined

  const packNext = (strokes: readonly Stroke[]): PackedStroke[] =>
    packSheet({ width, height, strokes }, added.at(-1)?.steps).strokes

  function afterAdded(count: number): Checkpoint {
    if (saved?.count !== count) {
      const progress = resume(undefined, (bit) => writeSheetStart(bit, sides, count))
      saved = { count, checkpoint: writeStrokes({ progress, carried: nothingCarried() }, added) }
    }
    return saved.checkpoint
  }

  return {
    add(strokes) {
      if (!strokes.length) return
      added = added.concat(packNext(strokes))
      points += countPoints(strokes)
      saved = undefined
    },
    encodeWith(last) {
      const count = added.length + last.length
      if (!count) return ''
      checkPoints(points + countPoints(last))
      const { progress } = writeStrokes(afterAdded(count), packNext(last))
      const text = toBase64Url(seal(VERSIONS.plain, finish(progress)))
      checkCompactSize(text.length)
      return text
    },
    points: () => points,
  }
}
