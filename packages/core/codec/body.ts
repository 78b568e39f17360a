import { damaged } from '../model/errors.js'
import { checkPoints, MAX_TEXT } from '../model/limits.js'
import { CHANNELS, PRESSURE, TIME, UNITS_IN_PX, WIDTH, X, Y } from './channels.js'
import { codeLevel, codePath, FIRST_LEVEL_MISS, type LevelState } from './columns.js'
import { codeCount, codeNear } from './integers.js'
import { CERTAIN, EVEN, type Coder } from './range-coder.js'
import { LEVEL_WEIGHTS, PATH_WEIGHTS } from './weights.js'

// "Body" in docs/internals/format.md, written once for both directions. Each function writes `given`, or reads when there is none.

/** A stroke as integers. */
export interface PackedStroke {
  color: string
  sampled: boolean
  /** The stroke's one width in hundredths, or 0. */
  width: number
  /** For each channel, the units in one step, or 0 when the stroke lacks it. `x` and `y` have the same. */
  steps: number[]
  columns: number[][]
}

/** A signature as integers and text. It is typed when it has `text`. */
export interface Packed {
  text: string
  font: string
  color: string
  /** In hundredths of a px. */
  width: number
  height: number
  strokes: PackedStroke[]
}

/** What each stroke takes over from the one before, unless it says otherwise. */
export interface Carried extends Omit<PackedStroke, 'columns'> {
  /** Where it ended, in each channel's units. */
  ends: number[]
  levels: LevelState[]
  pointCount: number
}

const RARE = 256
const UNUSUAL = 512
const USUAL = CERTAIN - RARE

const TEXT_LENGTH_SCALE = 160
const CODE_UNIT_SCALE = 320
/** A lower-case "d". */
const FIRST_CODE_UNIT = 100
const MAX_CODE_UNIT = 0xffff
const SIDE_SCALE = 6400
const FRACTION_SCALE = 800
const STROKE_COUNT_SCALE = 80
const LENGTH_SCALES = { sampled: 720, fixed: 128, varying: 256 }
/** A stroke's one width is about 2 px, in quarters of a px. These three are in hundredths. */
const USUAL_WIDTH = 200
const WIDTH_SCALE = 800
const QUARTER_PX = 25

function codeText(bit: Coder, given = ''): string {
  if (!bit(UNUSUAL, !!given)) return ''
  const length = 1 + codeCount(bit, TEXT_LENGTH_SCALE, given.length - 1)
  // A character may take two code units.
  if (length > 2 * MAX_TEXT) damaged()
  let text = ''
  let unit = FIRST_CODE_UNIT
  for (let index = 0; index < length; index++) {
    unit = codeNear(bit, CODE_UNIT_SCALE, unit, given.charCodeAt(index))
    if (unit < 0 || unit > MAX_CODE_UNIT) damaged()
    text += String.fromCharCode(unit)
  }
  return text
}

function codeSide(bit: Coder, given = 0): number {
  const whole = codeCount(bit, SIDE_SCALE, Math.floor(given / UNITS_IN_PX))
  const hasFraction = bit(RARE, given % UNITS_IN_PX > 0)
  const fraction = hasFraction ? codeCount(bit, FRACTION_SCALE, given % UNITS_IN_PX) : 0
  return UNITS_IN_PX * whole + fraction
}

function codeSteps(bit: Coder, given?: number[]): number[] {
  const [grid, ...levels] = [Y, WIDTH, TIME, PRESSURE].map((channel) =>
    codeCount(bit, CHANNELS[channel].stepScale, given?.[channel]),
  )
  if (!grid) damaged()
  return [grid, grid, ...levels]
}

function codeWidth(bit: Coder, given = 0): number {
  const unit = bit(USUAL, given % QUARTER_PX === 0) ? QUARTER_PX : 1
  return unit * codeNear(bit, WIDTH_SCALE / unit, USUAL_WIDTH / unit, given / unit)
}

/** Codes what a stroke changes about the style that is carried along. */
function codeStyle(bit: Coder, carried: Carried, isFirst: boolean, given?: PackedStroke): void {
  if (bit(RARE, given?.color !== carried.color)) carried.color = codeText(bit, given?.color)
  if (isFirst || bit(RARE, given?.sampled !== carried.sampled || `${given.steps}` !== `${carried.steps}`)) {
    carried.sampled = bit(EVEN, !!given?.sampled)
    carried.steps = codeSteps(bit, given?.steps)
  }
  const isFixed = !carried.steps[WIDTH]
  if (isFixed && bit(EVEN, given?.width !== carried.width)) carried.width = codeWidth(bit, given?.width)
}

/** Codes the first entry of each column, and returns the columns. */
function codeStarts(bit: Coder, { steps, ends }: Carried, given?: number[][]): number[][] {
  return CHANNELS.map(({ jumpScale, maxSteps }, channel) => {
    const column = given?.[channel] ?? []
    const step = steps[channel]
    if (!step) return column
    column[0] = codeNear(bit, 1 + Math.floor(jumpScale / step), Math.floor(ends[channel] / step), column[0])
    if (Math.abs(column[0]) > maxSteps) damaged()
    return column
  })
}

export function codeStroke(bit: Coder, carried: Carried, isFirst: boolean, given?: PackedStroke): PackedStroke {
  codeStyle(bit, carried, isFirst, given)
  const { color, sampled, steps, levels, ends } = carried
  const isFixed = !steps[WIDTH]
  const kind = sampled ? 'sampled' : isFixed ? 'fixed' : 'varying'
  const length = 1 + codeCount(bit, LENGTH_SCALES[kind], (given?.columns[X].length ?? 1) - 1)
  carried.pointCount += length
  checkPoints(carried.pointCount)

  const columns = codeStarts(bit, carried, given?.columns)
  codePath(bit, PATH_WEIGHTS[kind], columns[X], columns[Y], length)
  const levelWeights = [LEVEL_WEIGHTS[sampled ? 'sampledWidth' : 'width'], LEVEL_WEIGHTS.time, LEVEL_WEIGHTS.pressure]
  columns.forEach((column, channel) => {
    if (!steps[channel]) return
    if (channel >= WIDTH) codeLevel(bit, levelWeights[channel - WIDTH], levels[channel], column, columns[X], columns[Y])
    ends[channel] = column[length - 1] * steps[channel]
  })
  return { color, sampled, width: isFixed ? carried.width : 0, steps, columns }
}

/** What the first stroke starts from. */
export const nothingCarried = (): Carried => ({
  color: '',
  sampled: false,
  width: 0,
  steps: [],
  ends: CHANNELS.map(({ start }) => start),
  levels: CHANNELS.map(() => ({ change: 0, miss: FIRST_LEVEL_MISS })),
  pointCount: 0,
})

function codeStrokes(bit: Coder, given?: PackedStroke[]): PackedStroke[] {
  const count = 1 + codeCount(bit, STROKE_COUNT_SCALE, (given?.length ?? 1) - 1)
  checkPoints(count)
  const carried = nothingCarried()
  return Array.from({ length: count }, (_, index) => codeStroke(bit, carried, index === 0, given?.[index]))
}

function codeStyleOfName(bit: Coder, given?: Partial<Packed>): Pick<Packed, 'font' | 'color'> {
  const font = codeText(bit, given?.font)
  const color = codeText(bit, given?.color)
  return { font, color }
}

function codeSheet(bit: Coder, given?: Partial<Packed>): Pick<Packed, 'width' | 'height' | 'strokes'> {
  const width = codeSide(bit, given?.width)
  const height = codeSide(bit, given?.height)
  return { width, height, strokes: codeStrokes(bit, given?.strokes) }
}

/** Version 1: a name, or a sheet of strokes. */
export function codeBody(bit: Coder, given?: Partial<Packed>): Partial<Packed> {
  const text = codeText(bit, given?.text)
  return text ? { text, ...codeStyleOfName(bit, given) } : codeSheet(bit, given)
}

/** Writes what `codeBody` does before the first of a sheet's strokes. */
export function writeSheetStart(bit: Coder, { width, height }: Pick<Packed, 'width' | 'height'>, count: number): void {
  codeText(bit)
  codeSide(bit, width)
  codeSide(bit, height)
  codeCount(bit, STROKE_COUNT_SCALE, count - 1)
}

/** Version 2: a name, which is `''` for a traced picture, and a sheet whose strokes are contours. */
export function codeOutlinedBody(bit: Coder, given?: Partial<Packed>): Partial<Packed> {
  const text = codeText(bit, given?.text)
  const style = codeStyleOfName(bit, given)
  return { text, ...style, ...codeSheet(bit, given) }
}
