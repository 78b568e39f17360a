import { arcToCurves } from './arc.js'
import type { Spend } from './budget.js'
import { NUMBER } from './values.js'

/** One step of a path. Its points are absolute x, y pairs, and the last is where the step ends. */
export interface Segment {
  kind: 'move' | 'line' | 'curve' | 'close'
  points: number[]
}

/** Each command's arguments: x and y coordinates, other numbers, and flags. */
const ARGUMENTS: Record<string, string> = {
  M: 'xy',
  L: 'xy',
  H: 'x',
  V: 'y',
  C: 'xyxyxy',
  S: 'xyxy',
  Q: 'xyxy',
  T: 'xy',
  A: 'nnnffxy',
  Z: '',
}
const NEXT_COMMAND = /\s*([mlhvcsqtaz])/iy
const NEXT_NUMBER = new RegExp(String.raw`[\s,]*(${NUMBER})`, 'y')
const NEXT_FLAG = /[\s,]*([01])/y

/** A path's commands one by one, made absolute against `pen`. Like a browser, it stops at the first error. */
function* commandsOf(data: string, pen: { x: number; y: number }): Generator<[name: string, numbers: number[]]> {
  let at = 0
  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at
    const found = pattern.exec(data)
    if (found) at = pattern.lastIndex
    return found?.[1]
  }
  let letter = take(NEXT_COMMAND)
  if (letter?.toUpperCase() !== 'M') return
  while (letter) {
    const name = letter.toUpperCase()
    const numbers = []
    for (const role of ARGUMENTS[name]) {
      const number = Number(take(role === 'f' ? NEXT_FLAG : NEXT_NUMBER))
      if (!Number.isFinite(number)) return
      const isRelative = letter !== name && (role === 'x' || role === 'y')
      numbers.push(isRelative ? number + pen[role] : number)
    }
    yield [name, numbers]
    // With no new letter the command repeats, except that a move goes on as lines.
    const repeated: string = letter.replace('M', 'L').replace('m', 'l')
    letter = take(NEXT_COMMAND) ?? (name === 'Z' ? undefined : repeated)
  }
}

/** Reads a `d` attribute as moves, lines and cubic curves. */
export function parsePathData(data: string, spend: Spend): Segment[] {
  const segments: Segment[] = []
  const pen = { x: 0, y: 0 }
  let start = [0, 0]
  let previous = { name: '', control: [0, 0] }

  function add(kind: Segment['kind'], points: number[]): void {
    spend('path segments and dashes')
    segments.push({ kind, points })
    pen.x = points[points.length - 2]
    pen.y = points[points.length - 1]
  }

  function addQuadratic([controlX, controlY, x, y]: number[]): void {
    const handle = (fromX: number, fromY: number): number[] => [(fromX + 2 * controlX) / 3, (fromY + 2 * controlY) / 3]
    add('curve', [...handle(pen.x, pen.y), ...handle(x, y), x, y])
  }

  /** A smooth curve's first control point mirrors the last one of a curve of its own family. */
  function mirrored(family: string[]): number[] {
    const [x, y] = family.includes(previous.name) ? previous.control : [pen.x, pen.y]
    return [2 * pen.x - x, 2 * pen.y - y]
  }

  for (const [name, numbers] of commandsOf(data, pen)) {
    if (name === 'S') numbers.unshift(...mirrored(['C', 'S']))
    if (name === 'T') numbers.unshift(...mirrored(['Q', 'T']))
    if (name === 'H') numbers.push(pen.y)
    if (name === 'V') numbers.unshift(pen.x)
    if (name === 'M') start = numbers
    previous = { name, control: numbers.slice(-4, -2) }

    if (name === 'Z') add('close', start)
    else if (name === 'C' || name === 'S') add('curve', numbers)
    else if (name === 'Q' || name === 'T') addQuadratic(numbers)
    else if (name === 'A') {
      spend('path segments and dashes')
      for (const curve of arcToCurves(pen.x, pen.y, numbers)) add('curve', curve)
    } else add(name === 'M' ? 'move' : 'line', numbers)
  }
  return segments
}
