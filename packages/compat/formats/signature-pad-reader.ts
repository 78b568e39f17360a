import type { DrawnSignature, Stroke } from 'paraph/core'
import { clamp, distance, mix } from 'paraph/core/ink/internal'
import { checkPoints, fail } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { toDrawing } from './drawing.js'
import { fieldsOf, listOf, numberIn } from './fields.js'

type Timed = { x: number; y: number; t: number }

/** signature_pad's defaults. Its widths are radii. */
const MIN_WIDTH = 0.5
const MAX_WIDTH = 2.5
export const VELOCITY_FILTER_WEIGHT = 0.7
/** It draws a stroke of fewer points as a dot. */
export const MIN_CURVE_POINTS = 3
/** What a mouse reports while its button is down. */
export const MOUSE_PRESSURE = 0.5
/** Widths are rounded to a twentieth of a px, which keeps the value short. */
const WIDTH_STEPS_PER_PX = 20

/** Whether a time is an epoch time in seconds, or in a unit finer than milliseconds. */
function isInOtherUnit(time: number): boolean {
  return (time > 1e9 && time < 1e10) || time > 1e14
}

/** signature_pad's filtered speed at each point, in px/ms. */
export function speedsOf(points: readonly Timed[], weight: number): number[] {
  let speed = 0
  return points.map((point, index) => {
    const before = points[index - 1] ?? point
    const elapsed = point.t - before.t
    speed = mix(speed, elapsed > 0 ? distance(before, point) / elapsed : 0, weight)
    return speed
  })
}

function checkIsInk(operation: unknown, where: string): void {
  if (!operation || operation === 'source-over') return
  const fault = operation === 'destination-out' ? 'is an eraser stroke' : 'is not plain ink'
  const setting = `compositeOperation ${JSON.stringify(operation)}`
  fail('unsupported', `signature_pad's ${where} ${fault} (${setting}). Import its PNG instead.`)
}

function readStroke(group: unknown, where: string, options: ImportOptions): Stroke {
  const bare = listOf(group)
  const style = fieldsOf(group)
  const list =
    bare ??
    listOf(style.get('points')) ??
    fail('invalid', `This list is not signature_pad's data: ${where} has no points.`)
  checkIsInk(style.get('compositeoperation'), where)
  const points = list.map(fieldsOf).map((fields, index) => {
    const [x, y, t] = ['x', 'y', 'time'].map((name) => numberIn(fields, name, `point ${index + 1} in ${where}`))
    return { x, y, t, pressure: clamp(numberIn(fields, 'pressure', where, 0), 0, 1) }
  })
  // Width comes from speed, so another unit of time would change the ink.
  if (points.some(({ t }) => isInOtherUnit(t))) {
    fail('invalid', `The times in ${where} are not in milliseconds, as signature_pad wrote them.`)
  }
  // Version 2 ends a stroke with a copy of an earlier point, which it never draws.
  const last = points[points.length - 1]
  if (bare && points.slice(0, -1).some((point) => point.t === last.t && !distance(point, last))) points.pop()

  const setting = (name: 'minWidth' | 'maxWidth' | 'dotSize' | 'velocityFilterWeight', usual: number): number =>
    numberIn(style, name, where, options[name] ?? usual)
  const minRadius = setting('minWidth', MIN_WIDTH)
  const maxRadius = setting('maxWidth', MAX_WIDTH)
  const meanRadius = (minRadius + maxRadius) / 2
  const dotRadius = setting('dotSize', 0) || meanRadius
  const speeds = speedsOf(points, setting('velocityFilterWeight', VELOCITY_FILTER_WEIGHT))
  function radiusAt(index: number): number {
    if (points.length < MIN_CURVE_POINTS) return dotRadius
    return index ? Math.max(maxRadius / (speeds[index] + 1), minRadius) : meanRadius
  }
  // A device that senses none reports 0, a half or 1.
  const hasPressure = points.some(({ pressure }) => pressure % MOUSE_PRESSURE !== 0)
  const color = style.get('pencolor') ?? style.get('color') ?? fieldsOf(list[0]).get('color')
  return {
    points: points.map(({ pressure, ...point }, index) => ({
      ...point,
      width: Math.max(1, Math.round(2 * WIDTH_STEPS_PER_PX * radiusAt(index))) / WIDTH_STEPS_PER_PX,
      ...(hasPressure && { pressure }),
    })),
    ...(!!color && { color: typeof color === 'string' ? color.trim() : (color as string) }),
  }
}

/** Reads `toData()` of signature_pad 2 to 5. */
export function readSignaturePad(groups: readonly unknown[], options: ImportOptions): DrawnSignature {
  checkPoints(groups.length)
  const lists = groups.map((group) => listOf(group) ?? listOf(fieldsOf(group).get('points')) ?? [])
  checkPoints(lists.reduce((sum, list) => sum + list.length, 0))
  return toDrawing(
    groups.map((group, index) => readStroke(group, `stroke ${index + 1}`, options)),
    options,
  )
}
