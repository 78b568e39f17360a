import type { Sample } from 'paraph/core'
import { listen, stopAll, type InternalPad } from 'paraph/core/internal'

/**
 * Draws with mouse events that a script sends, as apps' tests do for the original. The pad itself hears only pointer
 * events, which a real mouse sends too. `note` gets each event before it takes effect.
 */
export function watchScriptedMouse(
  canvas: HTMLCanvasElement,
  pad: InternalPad,
  note: (event: MouseEvent) => void,
): () => void {
  let unlistenStroke: (() => void) | undefined

  function sampleOf({ clientX, clientY, timeStamp }: MouseEvent): Sample {
    const { left, top } = canvas.getBoundingClientRect()
    return { x: clientX - left, y: clientY - top, t: timeStamp }
  }

  function move(event: MouseEvent): void {
    if (!event.isTrusted) pad.updateStroke(sampleOf(event))
  }

  function up(event: MouseEvent): void {
    unlistenStroke?.()
    note(event)
    pad.endStroke()
  }

  function down(event: MouseEvent): void {
    if (event.isTrusted || event.button || pad.isDrawing) return
    unlistenStroke?.()
    note(event)
    if (!pad.beginStroke(sampleOf(event), 'mouse')) return
    unlistenStroke = stopAll(
      listen(canvas, { mousemove: move }),
      listen(canvas.ownerDocument, { mouseup: up }, { capture: true }),
    )
  }

  return stopAll(listen(canvas, { mousedown: down }), () => unlistenStroke?.())
}
