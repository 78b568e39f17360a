import type { Placed } from './artwork.js'
import type { Board } from './board.js'

/** Where `fromDataURL` puts its picture. With no size and no ratio, it is fitted to the canvas. */
export interface FromDataURLOptions {
  /** A side that is not given is the canvas's, divided by this. */
  ratio?: number | undefined
  width?: number | undefined
  height?: number | undefined
  /** Called once the picture is shown, or with the reason why it cannot be. */
  callback?: ((error?: ErrorEvent) => void) | undefined
}

/** The place that the options ask for, in the artwork's px. As in the original, they are in the context's units. */
export function placementOf(
  canvas: HTMLCanvasElement,
  board: Board,
  { ratio, width, height }: FromDataURLOptions,
): Omit<Placed, 'loading'> {
  const nominal = board.nominalSize()
  const unit = board.contextScale()
  const { zoom } = board.artwork
  function pixels(side: 'width' | 'height', asked: number | undefined, scale: number): number {
    if (asked) return asked * scale
    return ratio ? (nominal[side] / ratio) * scale : canvas[side]
  }
  const across = pixels('width', width, unit.x)
  const down = pixels('height', height, unit.y)
  return {
    frame: { width: across / zoom.x, height: down / zoom.y },
    shown: { width: Math.min(across, canvas.width) / zoom.x, height: Math.min(down, canvas.height) / zoom.y },
    isFitted: !(width || height || ratio),
  }
}
