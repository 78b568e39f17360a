import { SignatureError, type Stroke } from 'paraph/core'
import { distance } from 'paraph/core/ink/internal'
import { checkPoints, fail, hundredths } from 'paraph/core/internal'
import { readSignaturePad } from '../formats/signature-pad-reader.js'
import type { Mark } from './artwork.js'
import { DEFAULTS, dotRadiusOf, radiiOf, type LegacyOptions } from './options.js'

/** A point of signature_pad 2's data, as it is stored. */
export interface LegacyPoint {
  x: number
  y: number
  time: number
  color?: string | undefined
}

/** A point of `toData()`, as signature_pad 2's types declare it. Points that came from `fromData` are as given. */
export interface Point extends LegacyPoint {
  distanceTo(start: LegacyPoint): number
  velocityFrom(start: LegacyPoint): number
}

/** A stroke for `fromData`, whose points may have no times. */
export type PointGroup = readonly (Omit<LegacyPoint, 'time'> & { time?: number | undefined })[]

/** What signature_pad 2 takes for the speed between points of the same time, in px/ms. */
const UNTIMED_SPEED = 1

/** Not enumerable, so that a point compares and serializes as plain data. */
const POINT_METHODS: PropertyDescriptorMap = {
  distanceTo: {
    value(this: LegacyPoint, start: LegacyPoint): number {
      return distance(start, this)
    },
  },
  velocityFrom: {
    value(this: LegacyPoint, start: LegacyPoint): number {
      return this.time === start.time ? UNTIMED_SPEED : distance(start, this) / (this.time - start.time)
    },
  },
}

/** Groups have no room for pressure or erasing. This keeps both, so that an undo leaves the other strokes alone. */
const drawnGroups = new WeakMap<PointGroup, { json: string; mark: Mark }>()

/** Writes a stroke that began at `startedAt`, in epoch ms, as signature_pad 2's data. */
export function writeGroup(mark: Mark, startedAt: number): Point[] {
  const { points, color } = mark.stroke
  // Version 2 skips the last point of a stroke, so it gets a copy to skip.
  const padded = points.length > 1 ? [...points, points[points.length - 1]] : points
  const group = padded.map(({ x, y, t = 0 }) => {
    const point = { x: hundredths(x), y: hundredths(y), time: startedAt + t, color }
    return Object.defineProperties(point, POINT_METHODS) as Point
  })
  drawnGroups.set(group, { json: JSON.stringify(group), mark })
  return group
}

function withTimes(group: PointGroup): PointGroup {
  const hasTimes = group.every((point) => point?.time != null) && group.some(({ time }) => time !== group[0].time)
  if (hasTimes) return group
  let time = 0
  return group.map((point, index) => {
    // A point that is no point adds nothing here, and the reader names it.
    if (point && group[index - 1]) time += distance(group[index - 1], point) / UNTIMED_SPEED || 0
    return { ...point, time }
  })
}

function readStrokes(group: PointGroup, options: LegacyOptions): readonly Stroke[] {
  // Later versions' groups are objects, which the reader also takes.
  const isBare = Array.isArray(group)
  if (isBare && group.every((point) => point?.x < 0 || point?.y < 0)) return []
  const pen = {
    ...radiiOf(options),
    dotSize: dotRadiusOf(options),
    velocityFilterWeight: options.velocityFilterWeight,
  }
  return readSignaturePad([isBare ? withTimes(group) : group], pen).strokes
}

function readGroup(group: PointGroup, index: number, options: LegacyOptions): Mark[] {
  const drawn = drawnGroups.get(group)
  if (drawn && drawn.json === JSON.stringify(group)) return [drawn.mark]
  const color = options.penColor || DEFAULTS.penColor
  try {
    return readStrokes(group, options).map((stroke) => ({ stroke: { color, ...stroke } }))
  } catch (error) {
    if (!(error instanceof SignatureError)) throw error
    // The reader saw this group alone.
    return fail(error.code, error.message.replace(/stroke 1\b/, `stroke ${index + 1}`))
  }
}

/** Reads signature_pad's data, with the widths that `options` give it. */
export function readGroups(groups: readonly PointGroup[], options: LegacyOptions): Mark[] {
  if (!Array.isArray(groups)) {
    fail('invalid', `fromData takes the array that toData gave, not ${groups === null ? 'null' : typeof groups}.`)
  }
  checkPoints(groups.reduce((sum, group) => sum + (group?.length || 1), 0))
  return groups.flatMap((group, index) => readGroup(group, index, options))
}
