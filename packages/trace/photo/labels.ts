import type { Line } from './lines.js'
import { around, gapBetween, type Piece } from './pieces.js'
import { piecesOf, type Traits } from './traits.js'

/** So many marks just under a printed line are its label, if they are between these px and this share of the writing high. */
const LABEL_LETTERS = 6
const LEAST_LETTER_PX = 5
const LETTER_SHARE = 1 / 3

const heightOf = ({ top, bottom }: Piece): number => bottom - top

/** The marks that are not in the small print under a form's line. The first of them is writing. */
export function withoutLabels(marks: readonly Traits[], printedLines: readonly Line[]): Traits[] {
  const isSmall = (piece: Piece): boolean => heightOf(piece) < LETTER_SHARE * heightOf(marks[0].piece)
  const labels = printedLines.flatMap(({ axis, acrossAt }) => {
    function isLetter(piece: Piece): boolean {
      const gap = piece.top - acrossAt(piece.left)
      return isSmall(piece) && heightOf(piece) >= LEAST_LETTER_PX && gap > 0 && gap < 2 * heightOf(piece)
    }
    const letters = axis.isUpright ? [] : piecesOf(marks).filter(isLetter)
    return letters.length >= LABEL_LETTERS ? around(letters) : []
  })
  return marks.filter(({ piece }) => !isSmall(piece) || labels.every((label) => gapBetween(piece, label)))
}
