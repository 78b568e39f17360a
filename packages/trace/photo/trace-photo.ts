import type { ImageSignature } from 'paraph/core'
import { createTracedSignature } from 'paraph/core/codec/internal'
import { isTooDense } from 'paraph/core/ink/internal'
import { lookClosely } from './close-up.js'
import { doubtAbout, edgesOf, type Doubt } from './doubt.js'
import { findInk } from './find-ink.js'
import { inkColor } from './ink-color.js'
import { inPhoto, marksOf, withVerdicts, type Mark, type Verdict } from './marks.js'
import { outlineInk, sheetAround } from './outline-ink.js'
import { around, longerSide } from './pieces.js'
import { viewOf, type Pixels, type Region, type View } from './pixels.js'
import { chooseTone, greyPicture } from './tone.js'

/** What to trace, and how. */
export interface Adjustments {
  crop: Region
  sensitivity: number
  verdicts?: readonly Verdict[]
}

/** What was found in a picture. */
export interface Tracing {
  /** There is none if there is no ink, or if the signer has taken it all out. */
  signature?: ImageSignature
  doubt?: Doubt | undefined
  /** Where the signature's sheet lies in the picture, and the part that was looked at closely. */
  sheet?: Region
  region?: Region
  marks: Mark[]
}

export const DEFAULT_SENSITIVITY = 0.5

/** The longer side at which a picture is searched, in px. */
export const OVERVIEW_SIDE = 720
/** A mark that is shorter, in px, is dust. */
const LEAST_SIDE = 12
/** A page of print has more, and is not worth outlining. */
const MOST_PIECES = 250
const USUAL_PEN_PX = 3
const SOFT_EDGE_PX = 6
const BLURRED_PEN_SHARE = 1 / 50
/** A picture with this share of its pixels clear or pure white was made or cleaned by a program. */
const SPOTLESS_SHARE = 0.5
/** Every seventh pixel is enough to tell. */
const SAMPLE_BYTES = 28

function isSpotless({ data }: Pixels): boolean {
  let clear = 0
  for (let at = 0; at < data.length; at += SAMPLE_BYTES)
    if (!data[at + 3] || (data[at] & data[at + 1] & data[at + 2]) >= 252) clear += SAMPLE_BYTES
  return clear > SPOTLESS_SHARE * data.length
}

const isInside = (mark: Region, { left, top, right, bottom }: Region): boolean =>
  mark.left >= left && mark.top >= top && mark.right <= right && mark.bottom <= bottom

/**
 * Traces the signature within `crop`: a coarse look finds it, and a close one outlines it. It yields each view that it
 * needs and is given its pixels, so the whole picture is never copied. It yields nothing where a page may take a turn.
 */
export function* tracePhoto({
  crop,
  sensitivity,
  verdicts = [],
}: Adjustments): Generator<View | undefined, Tracing, Pixels | undefined> {
  const overview = viewOf(crop, OVERVIEW_SIDE)
  const coarse = (yield overview)!
  const tone = chooseTone(coarse)
  const kind = isSpotless(coarse) ? 'spotless' : 'plain'
  yield
  const smallGrey = greyPicture(coarse, tone, USUAL_PEN_PX)
  let rough = yield* findInk(coarse, smallGrey, { sensitivity, kind })
  // Ink that is far out of focus is as soft as a shadow, so at most a bit of it has been found.
  if (!rough || edgesOf(rough).blur > SOFT_EDGE_PX) {
    const width = Math.max(coarse.width, coarse.height) * BLURRED_PEN_SHARE
    rough =
      (yield* findInk(coarse, smallGrey, { sensitivity, kind, pen: { width, blur: width, strength: 0 } })) ?? rough
  }
  if (!rough) return { marks: [] }

  // Two marks may be one in the overview, so nothing is taken out yet.
  const wanted = withVerdicts(
    rough,
    overview,
    verdicts.filter(({ isKept }) => isKept),
  )
  const close = yield* lookClosely(around(wanted.pieces), { view: overview, tone, rough, sensitivity, kind })
  if (!close) return { marks: [] }
  const { region, view: closeUp, pixels, ink: found } = close
  yield
  const ink = withVerdicts(found, closeUp, verdicts)
  const marks = [
    ...marksOf(ink, closeUp),
    ...marksOf(wanted, overview).filter((mark) => !mark.isKept && !isInside(mark, region)),
  ]
  if (!ink.pieces.length || longerSide(around(ink.pieces)) < LEAST_SIDE) return { marks, region }

  if (ink.pieces.length > MOST_PIECES) return { doubt: 'notSignature', marks: [], region }
  const doubt = doubtAbout(found)
  // Light ink would be lost on a light page, so it follows the page as black ink does.
  const color = tone.isInverted ? undefined : inkColor(pixels, ink)
  yield
  const signature = createTracedSignature(outlineInk(ink), color)
  if (isTooDense(signature)) return { doubt: 'notSignature', marks: [], region }
  return { signature, doubt, marks, region, sheet: inPhoto(sheetAround(ink), closeUp) }
}
