import type { PathSink } from '../geometry/outline.js'

const FRACTIONS: string[] = /* @__PURE__ */ Array.from({ length: 100 }, (_, hundredths) =>
  `${hundredths / 100}`.slice(1),
)

/** SVG path data for what `trace` draws: relative, to 0.01 px, with no rounding error carried along. */
export function compactPath(trace: (sink: PathSink) => void): string {
  let data = ''
  let lastCommand = ''
  let fraction = ''
  const at = [0, 0]

  const command =
    (name: string) =>
    (...coordinates: number[]): void => {
      let gap = name === lastCommand ? ' ' : ''
      if (!gap) data += lastCommand = name
      coordinates.forEach((coordinate, index) => {
        const change = Math.round(coordinate * 100) - at[index % 2]
        const size = Math.abs(change)
        const whole = size < 100 && size ? '' : Math.floor(size / 100)
        // A minus sign, or a second decimal point, already starts a new number.
        data += (change < 0 ? '-' : whole === '' && fraction ? '' : gap) + whole + (fraction = FRACTIONS[size % 100])
        gap = ' '
        if (index >= coordinates.length - 2) at[index % 2] += change
      })
    }

  trace({ moveTo: command('M'), lineTo: command('l'), bezierCurveTo: command('c'), closePath: command('z') })
  return data
}
