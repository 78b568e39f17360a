import type { PathSink } from './outline.js'

/** The text for each number of hundredths: '', '.01' and so on. */
const FRACTIONS: string[] = /* @__PURE__ */ Array.from({ length: 100 }, (_, hundredths) =>
  `${hundredths / 100}`.slice(1),
)

/** Text that grows by small steps. */
interface TextBuilder {
  add(text: string): void
  text(): string
}

const PARTS_IN_CHUNK = 4096

/** An engine keeps a string made by `+` as a tree of its parts, at many times its size, so parts are joined in turn. */
export function createTextBuilder(): TextBuilder {
  const chunks: string[] = []
  let parts: string[] = []
  return {
    add(text) {
      if (parts.push(text) < PARTS_IN_CHUNK) return
      chunks.push(parts.join(''))
      parts = []
    },
    text: () => chunks.join('') + parts.join(''),
  }
}

/** SVG path data for what `trace` draws: relative, to 0.01 px, with no rounding error carried along. */
export function compactPath(trace: (sink: PathSink) => void): string {
  const data = createTextBuilder()
  let lastCommand = ''
  let lastFraction = ''
  /** Where the pen is, in hundredths. */
  const at = [0, 0]

  function write(command: string, coordinates: number[]): void {
    let text = command === lastCommand ? '' : command
    lastCommand = command
    // A move is absolute, since closing a path takes the pen back to its start.
    if (command === 'M') at.fill(0)
    coordinates.forEach((coordinate, index) => {
      const axis = index % 2
      const change = Math.round(coordinate * 100) - at[axis]
      const size = Math.abs(change)
      const whole = size < 100 && size ? '' : Math.floor(size / 100)
      // A command, a minus sign or a second decimal point already starts a new number.
      const isApart = (!index && text) || (whole === '' && lastFraction)
      lastFraction = FRACTIONS[size % 100]
      text += (change < 0 ? '-' : isApart ? '' : ' ') + whole + lastFraction
      if (index >= coordinates.length - 2) at[axis] += change
    })
    data.add(text)
  }

  trace(sinkFor(write, 'Mlcz'))
  return data.text()
}

/** A sink that writes a move, a line, a curve and a close with these four letters. */
export function sinkFor(write: (command: string, coordinates: number[]) => void, letters: string): PathSink {
  const [move, line, curve, close] = letters
  return {
    moveTo: (...coordinates) => write(move, coordinates),
    lineTo: (...coordinates) => write(line, coordinates),
    bezierCurveTo: (...coordinates) => write(curve, coordinates),
    closePath: () => write(close, []),
  }
}
