// A browser compiles a function when it is first called, and optimises it when it has been called often. A signature is
// nearly always its page's first, so a pad that nobody sees is written on while the page is idle.
import { refusalOf } from '../check/check.js'
import { encode } from '../codec/encode.js'
import { createSignature } from '../ink/create-signature.js'
import type { Sample } from '../model/signature.js'
import type { Pad } from './types.js'

type CreatePad = (canvas: HTMLCanvasElement) => Pad
type Step = (createPad: CreatePad) => void

/** A line of loops, with a pressure that varies. */
function loops(samples: number): Sample[] {
  return Array.from({ length: samples }, (_, index) => ({
    x: 50.5 + 3 * index + 20 * Math.cos(index / 3),
    y: 100 + 40 * Math.sin(index / 3),
    t: 10 * index,
    pressure: 0.4 + 0.2 * Math.sin(index / 7),
  }))
}

/** The canvas is in no document, so the page hears none of its events. */
function drawing(samples: number, lastEvent?: 'pointerup'): Step {
  return (createPad) => {
    const canvas = document.createElement('canvas')
    const pad = createPad(canvas)
    function send(type: string, { x, y, pressure }: Sample): void {
      canvas.dispatchEvent(new PointerEvent(type, { clientX: x, clientY: y, pressure, pointerType: 'pen', buttons: 1 }))
    }
    const line = loops(samples)
    line.forEach((sample, index) => send(index ? 'pointermove' : 'pointerdown', sample))
    if (lastEvent) send(lastEvent, line[samples - 1])
    pad.destroy()
  }
}

function finishing(samples: number): Step {
  return () => {
    const signature = createSignature({ width: 500, height: 200, strokes: [loops(samples)] })
    refusalOf(signature, {})
    encode(signature)
  }
}

const times = (count: number, step: Step): Step[] => new Array<Step>(count).fill(step)

/** Each is a few ms of work, so that a pen that lands meanwhile is not kept waiting. */
const allSteps = (): Step[] => [
  drawing(1),
  finishing(8),
  drawing(8),
  drawing(8, 'pointerup'),
  ...times(10, finishing(100)),
  ...times(8, drawing(20, 'pointerup')),
]

/** What this page has yet to rehearse. */
let remaining: Step[] | undefined

/** Takes the next step, and says whether there was one. */
export function rehearseStep(createPad: CreatePad): boolean {
  remaining ??= allSteps()
  const step = remaining.shift()
  step?.(createPad)
  return !!step
}
