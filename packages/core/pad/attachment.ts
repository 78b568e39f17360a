import type { Display } from './display.js'
import { mountCanvas, type Mount, type MountSource } from './mount.js'

/** Which canvas a pad is on, if any. Without one, its functions do nothing. */
export interface Attachment {
  canvas(): HTMLCanvasElement | null
  /** Moves the display and the input to another canvas. */
  moveTo(canvas: HTMLCanvasElement | null): void
  holdPage: Mount['hold']
  releasePointer: Mount['release']
  refresh: Mount['refresh']
}

export function createAttachment(display: Display, source: MountSource): Attachment {
  let canvas: HTMLCanvasElement | null = null
  let mount: Mount | undefined
  return {
    canvas: () => canvas,
    moveTo(next) {
      mount?.stop()
      mount = undefined
      display.detach()
      canvas = next
      if (!next) return
      const surface = display.attach(next)
      mount = mountCanvas(next, surface, source)
      mount.refresh()
      surface.check()
      display.repaint()
    },
    holdPage: () => mount?.hold(),
    releasePointer: () => mount?.release(),
    refresh: () => mount?.refresh(),
  }
}
