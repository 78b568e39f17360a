import type { DrawnSignature, Point, SignatureInput } from 'paraph/core'
import { checkPoints, fail, hundredths } from 'paraph/core/internal'
import { closePoints, drawingFor, inSequence, toDrawing } from './drawing.js'
import { fieldsOf, listOf, numberIn, type Fields } from './fields.js'

/** A signature as the SignaturePanel plugin keeps it. */
export interface SignaturePanelData {
  dataVersion: 1
  canvasWidth: number
  canvasHeight: number
  penColor: string
  penWidth: number
  clickstream: { x: number; y: number; t: number; action: 'gestureStart' | 'gestureContinue' }[]
}

const WHERE = "SignaturePanel's data"
const PEN_COLOR = '#191970'
const PEN_WIDTH = 3

/** Reads SignaturePanel's data object. */
export function readSignaturePanel(data: Fields): DrawnSignature {
  const version = numberIn(data, 'dataVersion', WHERE, 1)
  if (version !== 1) fail('unsupported', `${WHERE} has dataVersion ${version}, and only 1 is known.`)
  const events = listOf(data.get('clickstream')) ?? fail('damaged', `The clickstream of ${WHERE} is not a list.`)
  checkPoints(events.length)
  const runs: Point[][] = []
  let run: Point[] | undefined
  events.map(fieldsOf).forEach((event, index) => {
    const where = `event ${index + 1} of the clickstream`
    const action = event.get('action')
    if (action === 'gestureStart' || action === 'gestureResume') {
      run = []
      runs.push(run)
    } else if (!runs.length || (action !== 'gestureContinue' && action !== 'gestureSuspend')) {
      fail('damaged', `The action of ${where} cannot be ${JSON.stringify(action)}.`)
    }
    const [x, y, t] = ['x', 'y', 't'].map((name) => numberIn(event, name, where))
    run?.push({ x, y, t })
    // Until it resumes, the pen is outside the canvas.
    if (action === 'gestureSuspend') run = undefined
  })
  const style = {
    color: (data.get('pencolor') || PEN_COLOR) as string,
    width: hundredths(numberIn(data, 'penWidth', WHERE, PEN_WIDTH)),
    sampled: true,
  } as const
  return toDrawing(
    runs.map((points) => ({ points, ...style })),
    { width: numberIn(data, 'canvasWidth', WHERE), height: numberIn(data, 'canvasHeight', WHERE) },
  )
}

/** Writes a drawn signature as SignaturePanel's data, which has one colour and one width: the first and the mean. */
export function toSignaturePanelData(input: SignatureInput): SignaturePanelData {
  const { width, height, strokes } = drawingFor(WHERE, input)
  const runs = inSequence(strokes, closePoints)
  const all = runs.flat()
  return {
    dataVersion: 1,
    canvasWidth: width,
    canvasHeight: height,
    penColor: strokes[0]?.color ?? '#000000',
    penWidth: hundredths(all.reduce((sum, point) => sum + point.width, 0) / all.length) || PEN_WIDTH,
    clickstream: runs.flatMap((points) =>
      points.map(
        ({ x, y, t }, index) =>
          ({
            x: hundredths(x),
            y: hundredths(y),
            t: hundredths(t - all[0].t),
            action: index ? 'gestureContinue' : 'gestureStart',
          }) as const,
      ),
    ),
  }
}
