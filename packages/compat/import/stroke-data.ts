import type { Signature } from 'paraph/core'
import { checkPoints, fail } from 'paraph/core/internal'
import { fieldsOf, listOf } from '../formats/fields.js'
import { readJQuerySignaturePad } from '../formats/jquery-signature-pad.js'
import { readJQueryUiSignature } from '../formats/jquery-ui-signature.js'
import { readJSignature } from '../formats/jsignature.js'
import { readReactSketchCanvas } from '../formats/react-sketch-canvas.js'
import { readSignaturePad } from '../formats/signature-pad-reader.js'
import { readSignaturePanel } from '../formats/signature-panel.js'
import { isZagPath, readZagPaths } from '../formats/zag.js'
import type { ImportOptions } from './options.js'
import { describe, refuseData } from './refusals.js'

/** Fields by which home-made pads set a stroke's look. A reader that passed over them would draw something else. */
const PEN_FIELD =
  /^((stroke|line|pen|brush)?(width|size|radius|thickness|weight|colou?r)|strokestyle|tool|(draw)?mode|(is)?eras(e|er|ing)|globalcompositeoperation)$/

/** Refuses strokes that have a library's shape, and pen settings which that library never writes. */
function checkPenFields(strokes: readonly unknown[], library: string, own: readonly string[] = []): void {
  for (const stroke of strokes) {
    const points = listOf(stroke) ?? listOf(fieldsOf(stroke).get('points'))
    for (const part of [stroke, points?.[0]]) {
      const isForeign = [...fieldsOf(part).keys()].some((name) => PEN_FIELD.test(name) && !own.includes(name))
      if (isForeign) fail('invalid', `This is like ${library}'s data, but sets its own pen. Found ${describe(part)}.`)
    }
  }
}

/** Apps often store points as shares of the canvas, and those would all fall in one pixel. */
function checkUnits(signature: Signature): void {
  if (signature.kind !== 'drawn') return
  const points = signature.strokes.flatMap((stroke) => stroke.points)
  const isInOnePixel = points.length > 2 && points.every(({ x, y }) => x <= 1 && y <= 1)
  if (isInOnePixel && points.some(({ x, y }) => x % 1 || y % 1)) {
    fail('invalid', "The coordinates run from 0 to 1. Multiply them by the canvas's size first.")
  }
}

function isSignaturePadStroke(stroke: unknown): boolean {
  const points = listOf(stroke) ?? listOf(fieldsOf(stroke).get('points'))
  return !!points && (!points.length || fieldsOf(points[0]).has('time'))
}

/** The first stroke tells the library, and that library's reader refuses any later one that differs. */
function readList(list: readonly unknown[], options: ImportOptions): Signature {
  checkPoints(list.length)
  const first = fieldsOf(list[0])
  if (!list.length || isSignaturePadStroke(list[0])) {
    checkPenFields(list, 'signature_pad', ['color', 'pencolor'])
    return readSignaturePad(list, options)
  }
  if (listOf(first.get('x')) && listOf(first.get('y'))) {
    checkPenFields(list, 'jSignature')
    return readJSignature(list, options)
  }
  if (first.has('lx') && first.has('mx')) {
    checkPenFields(list, 'jQuery Signature Pad')
    return readJQuerySignaturePad(list, options)
  }
  if (first.has('paths') && first.has('drawmode')) return readReactSketchCanvas(list, options)
  return list.some(isZagPath) ? readZagPaths(list, options) : refuseData(list)
}

function readObject(data: object, options: ImportOptions): Signature | undefined {
  const fields = fieldsOf(data)
  if (fields.has('clickstream')) return readSignaturePanel(fields)
  const lines = listOf(fields.get('lines'))
  // An empty `lines` beside other fields may be an order's, with the signature in one of those.
  const isDrawing = lines && (lines.length ? listOf(lines[0]) : fields.size === 1)
  return isDrawing ? readJQueryUiSignature(lines, options) : undefined
}

/** Reads a drawing library's parsed JSON. It gives nothing for an object that may only wrap a signature. */
export function readStrokeData(data: object, options: ImportOptions): Signature | undefined {
  const list = listOf(data)
  const signature = list ? readList(list, options) : readObject(data, options)
  if (signature) checkUnits(signature)
  return signature
}
