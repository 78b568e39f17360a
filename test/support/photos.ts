import { createCanvas, loadImage, type Canvas, type SKRSContext2D } from '@napi-rs/canvas'
import type { Capture, ImageSignature } from 'paraph/core'
import { seeded } from './generated.js'

/** How a simulated photo looks. The pad's 512 px take up `span` of its width, and `pen` is in the pad's px. */
export interface Scene {
  width?: number
  span?: number
  pen?: number
  ink?: string
  paper?: string
  rules?: string
  squared?: boolean
  table?: boolean
  shadow?: boolean
  specks?: boolean
  /** Rows of small rings round the signature, as on a printed page. */
  print?: boolean
  turn?: number
  noise?: number
}

export const SCENES = {
  plain: {},
  scan: { paper: '#fff', ink: '#000', noise: 0, span: 1, turn: 0 },
  tinted: { paper: '#e8d590', specks: true },
  ruled: { rules: '#8fa8cc', ink: '#1f3a9e' },
  squared: { rules: '#a5adb5', squared: true, turn: -0.06 },
  shadow: { shadow: true },
  table: { table: true, span: 0.5 },
  pencil: { ink: '#9a9a9a', pen: 1.8 },
  chalk: { paper: '#23302a', ink: '#e6e6dc', pen: 3.5 },
  transparent: { paper: 'transparent', noise: 0 },
  small: { width: 3200, span: 0.18, table: true },
  everything: {
    paper: '#efe6c8',
    rules: '#9db4d6',
    ink: '#24389c',
    table: true,
    shadow: true,
    specks: true,
    span: 0.5,
  },
} satisfies Record<string, Scene>

function drawInk(context: SKRSContext2D, { strokes }: Capture, pen: number, color: string) {
  Object.assign(context, { strokeStyle: color, lineWidth: pen, lineCap: 'round', lineJoin: 'round' })
  for (const stroke of strokes) {
    context.beginPath()
    context.moveTo(stroke[0].x + 0.01, stroke[0].y)
    for (const { x, y } of stroke) context.lineTo(x, y)
    context.stroke()
  }
}

/** A 4:3 photo of a capture written on paper, and the same view of its ink alone. */
export function photograph(capture: Capture, scene: Scene = {}, seed = 1) {
  const { width = 1600, span = 0.7, pen = 2.4, ink = '#222226', paper = '#e9e7e2', turn = 0.04, noise = 5 } = scene
  const height = (width * 3) / 4
  const random = seeded(seed)
  const [canvas, truth] = [createCanvas(width, height), createCanvas(width, height)]
  const context = canvas.getContext('2d')
  const fill = (color: SKRSContext2D['fillStyle'], x: number, y: number, across: number, down: number) => {
    context.fillStyle = color
    context.fillRect(x, y, across, down)
  }
  const toSheet = (target: SKRSContext2D) => {
    target.translate(width / 2, height / 2)
    target.rotate(turn)
    return target
  }
  const toPad = (target: SKRSContext2D) => {
    target.scale((width * span) / 512, (width * span) / 512)
    target.translate(-256, -128)
    return target
  }

  if (scene.table) {
    fill('#7a5535', 0, 0, width, height)
    for (let streak = 0; streak < 900; streak++) {
      const color = random() < 0.5 ? '#3a241240' : '#b98d5c40'
      fill(
        color,
        (random() - 0.2) * width,
        random() * height,
        random() * width * 0.5,
        (1 + random() * 4) * (width / 1600),
      )
    }
  }
  toSheet(context)
  const [halfWidth, halfHeight] = scene.table ? [width * 0.38, height * 0.38] : [width, height]
  fill(paper, -halfWidth, -halfHeight, 2 * halfWidth, 2 * halfHeight)
  if (scene.rules) {
    const [gap, thickness] = [width / 22, width / 800]
    for (let y = gap / 2 - halfHeight; y < halfHeight; y += gap)
      fill(scene.rules, -halfWidth, y, 2 * halfWidth, thickness)
    for (let x = gap / 2 - halfWidth; x < halfWidth && scene.squared; x += gap)
      fill(scene.rules, x, -halfHeight, thickness, 2 * halfHeight)
  }
  toPad(context)
  for (let speck = 0; speck < 40 && scene.specks; speck++)
    fill('#555', random() * 700 - 94, random() * 400 - 72, pen * 0.4, pen * 0.4)
  for (let letter = 0; letter < 60 * 20 && scene.print; letter++) {
    Object.assign(context, { strokeStyle: ink, lineWidth: 1.2 })
    context.beginPath()
    context.arc((letter % 60) * 9, Math.floor(letter / 60) * 16 - 30, 3, random() * 6, 11)
    context.stroke()
  }
  drawInk(context, capture, pen, ink)
  drawInk(toPad(toSheet(truth.getContext('2d'))), capture, pen, '#000')
  context.resetTransform()
  if (scene.shadow) {
    const shade = context.createLinearGradient(width * 0.48, height * 0.49, width * 0.52, height * 0.51)
    shade.addColorStop(0, '#00000000')
    shade.addColorStop(1, '#00000080')
    fill(shade, 0, 0, width, height)
  }

  const pixels = context.getImageData(0, 0, width, height)
  const { data } = pixels
  for (let at = 0; at < data.length && noise; at += 4) {
    const change = (random() + random() - 1) * noise * 2
    for (let channel = 0; channel < 3; channel++) data[at + channel] += change
  }
  context.putImageData(pixels, 0, 0)
  return { canvas, pixels, truth }
}

/** A canvas's pixels after a trip through JPEG. */
export async function throughJpeg(canvas: Canvas) {
  const context = createCanvas(canvas.width, canvas.height).getContext('2d')
  context.drawImage(await loadImage(canvas.toBuffer('image/jpeg', 85)), 0, 0)
  return context.getImageData(0, 0, canvas.width, canvas.height)
}

/** The inked pixels of a clear canvas, with the ink's box moved to the origin and scaled to 400 px on its longer side. */
function inkOf(canvas: Canvas) {
  const { width, height } = canvas
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height)
  const points: number[][] = []
  let [left, top, right, bottom] = [width, height, 0, 0]
  for (let at = 0; at < width * height; at++) {
    if (data[at * 4 + 3] < 128) continue
    const [x, y] = [at % width, Math.floor(at / width)]
    points.push([x, y])
    ;[left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)]
  }
  const scale = 400 / Math.max(right - left, bottom - top)
  return points.map(([x, y]) => [Math.round((x - left) * scale), Math.round((y - top) * scale)])
}

function shareNear(points: number[][], others: number[][]) {
  const taken = new Set(others.map(([x, y]) => y * 1000 + x))
  const offsets = [-2, -1, 0, 1, 2].flatMap((x, _, all) =>
    all.filter((y) => Math.hypot(x, y) <= 2).map((y) => y * 1000 + x),
  )
  return points.filter(([x, y]) => offsets.some((offset) => taken.has(y * 1000 + x + offset))).length / points.length
}

/**
 * The share of the true ink that a traced signature has within 2 px, and the share of it that is true ink. The two are
 * lined up by their boxes, so a lost or an added mark at the edge spoils both.
 */
export async function compare({ dataUrl, width, height }: ImageSignature, truth: Canvas) {
  const canvas = createCanvas(Math.ceil(width * 2), Math.ceil(height * 2))
  const svg = await (await fetch(dataUrl)).text()
  const enlarged = svg
    .replace(/ width="[^"]*"/, ` width="${width * 2}"`)
    .replace(/ height="[^"]*"/, ` height="${height * 2}"`)
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(enlarged)), 0, 0)
  const [traced, real] = [inkOf(canvas), inkOf(truth)]
  return { found: shareNear(real, traced), genuine: shareNear(traced, real), canvas }
}
