// The second look at a picture: at the part that holds the signature, with its pen known.
import { edgesOf } from './doubt.js'
import { findInk, type Ink, type Search } from './find-ink.js'
import { inPhoto } from './marks.js'
import { around, longerSide, penWidth } from './pieces.js'
import { viewOf, type Pixels, type Region, type View } from './pixels.js'
import { greyPicture, type Tone } from './tone.js'

/** What the first look found, and how it looked. */
export interface Overview extends Search {
  view: View
  tone: Tone
  rough: Ink
}

/** The ink that was found in a view of a region. */
export interface CloseUp {
  region: Region
  view: View
  pixels: Pixels
  ink: Ink
}

type Look = Generator<View | undefined, CloseUp | undefined, Pixels | undefined>

/** The longer side at which a signature is traced, in px. The lesser is quicker, and will do while the pen is so many px wide. */
const MOST_SIDE = 1100
const LEAST_SIDE = 640
const LEAST_PEN_PX = 3.5
/** Room round the ink for what the overview was too coarse to show, as a share of its longer side, and more if it was too little. */
const MARGIN = 0.14
const WIDER_MARGIN = 0.5
const MOST_WIDENINGS = 2
/** Ink this near to the border may go on past it, in px. */
const BORDER_PX = 8

/** A region with a margin of a share of its longer side, as far as the picture goes. */
function widened(region: Region, share: number, whole: Region): Region {
  const margin = Math.ceil(longerSide(region) * share)
  return {
    left: Math.max(whole.left, region.left - margin),
    top: Math.max(whole.top, region.top - margin),
    right: Math.min(whole.right, region.right + margin),
    bottom: Math.min(whole.bottom, region.bottom + margin),
  }
}

function* lookAt(region: Region, { view: far, tone, rough, sensitivity, kind }: Overview): Look {
  // A shadow that has passed for ink can only make a line seem wider.
  const roughWidth = Math.min(penWidth(rough.pieces), penWidth(rough.pieces.slice(0, 1)))
  const coarsest = Math.floor(Math.min(longerSide(region) / LEAST_SIDE, (roughWidth * far.factor) / LEAST_PEN_PX))
  const view = { ...region, factor: Math.max(viewOf(region, MOST_SIDE).factor, coarsest) }
  const pixels = (yield view)!
  const nearness = far.factor / view.factor
  const pen = { width: roughWidth * nearness, blur: edgesOf(rough).blur * nearness, strength: rough.strength }
  const grey = greyPicture(pixels, tone, pen.width)
  yield
  const ink = yield* findInk(pixels, grey, { sensitivity, pen, kind: rough.isRuled ? 'ruled' : kind })
  return ink && { region, view, pixels, ink }
}

/** Whether the ink reaches a side of the close-up past which the picture goes on. */
function isCutOff({ view, pixels, ink }: CloseUp, whole: Region): boolean {
  const { left, top, right, bottom } = around(ink.pieces)
  const gaps = { left, top, right: pixels.width - right, bottom: pixels.height - bottom }
  return (['left', 'top', 'right', 'bottom'] as const).some(
    (side) => gaps[side] < BORDER_PX && view[side] !== whole[side],
  )
}

/** Finds the ink in and round a box of the overview. It yields each view that it needs, as `tracePhoto` does. */
export function* lookClosely(box: Region, overview: Overview): Look {
  const whole = overview.view
  let closeUp = yield* lookAt(widened(inPhoto(box, whole), MARGIN, whole), overview)
  for (let count = 0; count < MOST_WIDENINGS && closeUp && isCutOff(closeUp, whole); count++) {
    const found = inPhoto(around(closeUp.ink.pieces), closeUp.view)
    closeUp = (yield* lookAt(widened(found, WIDER_MARGIN, whole), overview)) ?? closeUp
  }
  return closeUp
}
