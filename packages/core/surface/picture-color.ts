import type { Picture } from '../render/paint.js'
import { openCanvas } from '../render/raster.js'
import type { Color } from './color.js'
import { visibleColor } from './palette.js'

const SAMPLE_SIDE = 96
const known = new WeakMap<Picture, Color | undefined>()

function measureColor(picture: Picture): Color | undefined {
  const context = openCanvas(SAMPLE_SIDE, SAMPLE_SIDE)
  context.imageSmoothingQuality = 'high'
  context.drawImage(picture, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE)
  const { data } = context.getImageData(0, 0, SAMPLE_SIDE, SAMPLE_SIDE)
  const sums = [0, 0, 0]
  let opacity = 0
  for (let at = 0; at < data.length; at += 4) {
    for (let channel = 0; channel < 3; channel++) sums[channel] += data[at + channel] * data[at + 3]
    opacity += data[at + 3]
  }
  const [red, green, blue] = sums.map((sum) => Math.round(sum / (opacity || 1)))
  return [red, green, blue, opacity / 255 / SAMPLE_SIDE ** 2]
}

/** The mean colour of what is painted in a picture. Its alpha is the share of the picture that is covered. */
export function meanColor(picture: Picture | undefined): Color | undefined {
  if (!picture) return undefined
  if (!known.has(picture)) {
    try {
      known.set(picture, measureColor(picture))
    } catch {
      // A picture from another origin cannot be read.
      known.set(picture, undefined)
    }
  }
  return known.get(picture)
}

/** The colour to show a picture of ink in, where that ink has no paper of its own and could not be seen. */
export function tintFor(picture: Picture | undefined, backdrop: number | undefined): string | undefined {
  const mean = backdrop === undefined ? undefined : meanColor(picture)
  if (!mean || mean[3] >= 0.5) return undefined
  const own = `rgb(${mean.slice(0, 3)})`
  const visible = visibleColor(own, backdrop)
  return visible === own ? undefined : visible
}
