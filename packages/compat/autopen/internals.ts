import { arithmeticCoder, type ArithmeticCoder } from './arithmetic.js'
import { VERSION, type Stroke } from './constants.js'
import { STROKE, toCommands, type EncodeStats } from './deltas.js'

/** How often each step occurs, by its stored byte. `joint` is indexed by `dx * 256 + dy`. */
export interface DeltaFrequencies {
  readonly dx: Uint32Array
  readonly dy: Uint32Array
  readonly joint: Uint32Array
}

function tally(size: number, values: Iterable<number>): Uint32Array {
  const counts = new Uint32Array(size)
  for (const value of values) counts[value]++
  return counts
}

/** A look inside autopen's format, for analysis. */
export class SignatureV1Internals {
  readonly version: number = VERSION
  readonly #strokes: readonly Stroke[]

  constructor(normalizedStrokes: readonly Stroke[]) {
    this.#strokes = normalizedStrokes
  }

  getNormalizedStrokes(): Stroke[] {
    return this.#strokes.map((stroke) => stroke.map(({ x, y }) => ({ x, y })))
  }

  getPayloadBytes(): Uint8Array {
    return Uint8Array.from(toCommands(this.#strokes).commands.flat())
  }

  getEncodeStats(): EncodeStats {
    return toCommands(this.#strokes).stats
  }

  getDeltaFrequencies(): DeltaFrequencies {
    const steps = toCommands(this.#strokes).commands.filter((command) => command.length === 2)
    return {
      dx: tally(
        STROKE,
        steps.map(([dx]) => dx),
      ),
      dy: tally(
        256,
        steps.map(([, dy]) => dy),
      ),
      joint: tally(
        STROKE * 256,
        steps.map(([dx, dy]) => dx * 256 + dy),
      ),
    }
  }

  getByteFrequencies(): Uint32Array {
    return tally(256, this.getPayloadBytes())
  }

  getArithmeticCoder(): ArithmeticCoder {
    return arithmeticCoder
  }
}
