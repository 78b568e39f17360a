// Pictures that a test paints itself, each with one thing that is hard about real photos.
import { createCanvas, type Canvas, type SKRSContext2D } from '@napi-rs/canvas'
import { seeded } from './generated.js'

export type Paint = (context: SKRSContext2D) => void

const [WIDTH, HEIGHT] = [1200, 700]
const PAPER = '#e6e3dc'
const INK = '#26262c'

/** Strokes a curve, given its point at each share of the way. */
export function curve(context: SKRSContext2D, pointAt: (share: number) => [number, number]): void {
  context.beginPath()
  for (let step = 0; step <= 200; step++) context.lineTo(...pointAt(step / 200))
  context.stroke()
}

/** A word of loops, about 70 px for each, on a line near the middle of the picture. */
export const word =
  (left: number, loops: number): Paint =>
  (context) =>
    curve(context, (share) => {
      const angle = 2 * Math.PI * loops * share
      return [
        left + 70 * loops * share + 30 * Math.sin(angle),
        340 + (45 + 15 * Math.sin(angle / 2.3)) * Math.cos(angle),
      ]
    })

/** Paints in another colour or width. */
export const styled =
  (style: Partial<SKRSContext2D>, paint: Paint): Paint =>
  (context) => {
    context.save()
    Object.assign(context, style)
    paint(context)
    context.restore()
  }

/** A wooden table, with a slip of paper on it. */
export const slipOn =
  (table: string): Paint =>
  (context) => {
    const random = seeded(4)
    context.fillStyle = table
    context.fillRect(0, 0, WIDTH, HEIGHT)
    for (let streak = 0; streak < 500; streak++) {
      context.fillStyle = random() < 0.5 ? '#3a241230' : '#b98d5c30'
      context.fillRect((random() - 0.2) * WIDTH, random() * HEIGHT, random() * 600, 1 + 3 * random())
    }
    context.fillStyle = PAPER
    context.fillRect(190, 210, 800, 290)
  }

/** A picture of some ink, with what lies under it and what falls over it, and the ink alone. */
export function drawPhoto(
  ink: Paint[],
  { under, over }: { under?: Paint; over?: Paint } = {},
): { canvas: Canvas; truth: Canvas } {
  const [canvas, truth] = [createCanvas(WIDTH, HEIGHT), createCanvas(WIDTH, HEIGHT)]
  const context = canvas.getContext('2d')
  context.fillStyle = PAPER
  context.fillRect(0, 0, WIDTH, HEIGHT)
  if (under) styled({}, under)(context)
  for (const target of [context, truth.getContext('2d')])
    for (const paint of ink) styled({ strokeStyle: INK, lineWidth: 5, lineCap: 'round' }, paint)(target)
  if (over) styled({}, over)(context)
  return { canvas, truth }
}
