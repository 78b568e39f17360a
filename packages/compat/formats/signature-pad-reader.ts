import type { DrawnSignature, Stroke } from 'paraph/core'
import { checkPoints, clamp, distance, fail, mix } from 'paraph/core/internal'
import type { ImportOptions } from '../import/options.js'
import { toDrawing } from './drawing.js'
import { fieldsOf, listOf, numberIn } from './fields.js'

type Timed = { x: number; y: number; t: number }

/** signature_pad's filtered speed at each point, in px/ms. */
export function speedsOf(points: readonly Timed[], weight: number): number[] {
  let speed = 0
  return points.map((point, index) => {
    const before = points[index - 1] ?? point
    return (speed = mix(speed, point.t > before.t ? distance(before, point) / (point.t - before.t) : 0, weight))
  })
}

function readStroke(group: unknown, where: string, options: ImportOptions): Stroke {
  const bare = listOf(group)
  const style = fieldsOf(group)
  const list =
    bare ??
    listOf(style.get('points')) ??
    fail('invalid', `This list is not signature_pad's data: ${where} has no points.`)
  const operation = style.get('compositeoperation') || 'source-over'
  if (operation !== 'source-over') {
    fail(
      'unsupported',
      `signature_pad's ${where} ${operation === 'destination-out' ? 'is an eraser stroke' : 'is not plain ink'} (compositeOperation ${JSON.stringify(operation)}). Import its PNG instead.`,
    )
  }
  const points = list.map(fieldsOf).map((fields, index) => {
    const [x, y, t] = ['x', 'y', 'time'].map((name) => numberIn(fields, name, `point ${index + 1} in ${where}`))
    return { x, y, t, pressure: clamp(numberIn(fields, 'pressure', where, 0), 0, 1) }
  })
  // Width comes from speed, so another unit of time would change the ink.
  if (points.some(({ t }) => (t > 1e9 && t < 1e10) || t > 1e14)) {
    fail('invalid', `The times in ${where} are not in milliseconds, as signature_pad wrote them.`)
  }
  // Version 2 ends a stroke with a copy of an earlier point, which it never draws.
  const last = points[points.length - 1]
  if (bare && points.slice(0, -1).some((point) => point.t === last.t && !distance(point, last))) points.pop()

  const setting = (name: keyof ImportOptions, usual: number): number =>
    numberIn(style, name, where, options[name] ?? usual)
  const [least, most] = [setting('minWidth', 0.5), setting('maxWidth', 2.5)]
  const dot = setting('dotSize', 0) || (least + most) / 2
  const speeds = speedsOf(points, setting('velocityFilterWeight', 0.7))
  const radius = (index: number): number =>
    points.length < 3 ? dot : index ? Math.max(most / (speeds[index] + 1), least) : (least + most) / 2
  const hasPressure = points.some(({ pressure }) => pressure % 0.5)
  const color = style.get('pencolor') ?? style.get('color') ?? fieldsOf(list[0]).get('color')
  return {
    points: points.map(({ pressure, ...point }, index) => ({
      ...point,
      width: Math.max(0.05, Math.round(40 * radius(index)) / 20),
      ...(hasPressure && { pressure }),
    })),
    ...(!!color && { color: typeof color === 'string' ? color.trim() : (color as string) }),
  }
}

/** Reads `toData()` of signature_pad 2 to 5. */
export function readSignaturePad(groups: readonly unknown[], options: ImportOptions): DrawnSignature {
  checkPoints(groups.length)
  checkPoints(
    groups.reduce<number>(
      (sum, group) => sum + ((listOf(group) ?? listOf(fieldsOf(group).get('points')))?.length ?? 0),
      0,
    ),
  )
  return toDrawing(
    groups.map((group, index) => readStroke(group, `stroke ${index + 1}`, options)),
    options,
  )
}
