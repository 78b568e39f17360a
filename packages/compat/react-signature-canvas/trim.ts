/** A copy of a canvas without its transparent margin. */
export function trimPixels(context: CanvasRenderingContext2D): HTMLCanvasElement {
  const { canvas } = context
  const { data, width } = context.getImageData(0, 0, canvas.width, canvas.height)
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0]
  for (let at = 0; at < data.length / 4; at++) {
    if (!data[4 * at + 3]) continue
    left = Math.min(left, at % width)
    right = Math.max(right, at % width)
    top = Math.min(top, (bottom = Math.floor(at / width)))
  }
  if (left > right) return canvas
  const copy = Object.assign(canvas.ownerDocument.createElement('canvas'), {
    width: right - left + 1,
    height: bottom - top + 1,
  })
  copy.getContext('2d')!.drawImage(canvas, -left, -top)
  return copy
}
