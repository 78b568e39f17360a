import { createSignature, encode, type Capture, type CaptureOptions, type Sample } from 'paraph/core'

/** The word "Paraph" and a flourish on a 500 x 200 pad: the x and y of the places that the pen passes. */
const PLACES = [
  '98 44 88 86 74 132 66 150',
  '52 74 70 44 112 28 140 42 130 72 100 92 82 90',
  `176 104 162 98 142 112 138 132 152 130 172 104 168 124 176 135 194 116 204 94 208 103 222 103 217 122 224 135
   242 120 272 99 262 97 246 114 244 133 258 129 277 103 273 124 281 135 298 116 308 97 298 140 286 182 292 148
   308 112 328 99 333 116 318 133 308 130 336 128 366 96 392 48 390 28 374 52 362 100 354 134 368 110 388 99 389 118
   394 135 420 124 446 100`,
  '112 168 190 156 300 152 400 152 438 156 424 163 396 162',
]

const SAMPLE_MS = 10
const PEN_UP_MS = 150
/** Long enough to count as a rest, and over before the next stroke begins. */
const REST_MS = 155

/** A stroke through the places, at 100 Hz, that slows in the turns as a hand does. */
function write(places: string, start: number): Sample[] {
  const numbers = places.split(/\s+/).map(Number)
  const count = numbers.length / 2
  const at = (index: number, axis: number): number => numbers[2 * Math.max(0, Math.min(count - 1, index)) + axis]
  const steps = 5
  return Array.from({ length: (count - 1) * steps + 1 }, (_, step) => {
    const index = Math.floor(step / steps)
    const share = (step % steps) / steps
    // A uniform Catmull-Rom spline.
    const [x, y] = [0, 1].map((axis) => {
      const [a, b, c, d] = [-1, 0, 1, 2].map((offset) => at(index + offset, axis))
      return b + (share * (c - a + share * (2 * a - 5 * b + 4 * c - d + share * (3 * (b - c) + d - a)))) / 2
    })
    return { x, y, t: start + step * SAMPLE_MS }
  })
}

/** The samples of a made-up signature, fitted to a pad. */
function sampleCapture(width = 500, height = 200): Capture {
  const scale = Math.min(width / 500, height / 200)
  let start = 0
  const strokes = PLACES.map((places) => {
    const samples = write(places, start)
    start += samples.length * SAMPLE_MS + PEN_UP_MS
    return samples.map(({ x, y, t }) => ({ x: x * scale, y: y * scale, t }))
  })
  return { width, height, strokes }
}

/** Its strokes as a pointer draws them. The pen rests before each lift, so a pad leaves their ends as they are. */
export function restingStrokes(width: number, height: number): Sample[][] {
  return sampleCapture(width, height).strokes.map((samples) => {
    const last = samples[samples.length - 1]
    return [...samples, { ...last, t: last.t! + REST_MS }]
  })
}

/** The value of a made-up signature. The same options always give the same string. */
export function sampleSignature(options?: CaptureOptions): string {
  return encode(createSignature(sampleCapture(), { ...options, taper: false }))
}
