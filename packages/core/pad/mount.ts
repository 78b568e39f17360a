import { actionFor } from '../input/keys.js'
import { listen } from '../input/listen.js'
import { watchPointers, type PointerType } from '../input/pointer.js'
import { samplesOf } from '../input/samples.js'
import type { Sample } from '../model/signature.js'
import type { Scene } from '../surface/scene.js'
import { createSurface, type Surface } from '../surface/surface.js'
import type { Pad, PadOptions } from './types.js'

/** A pad's hold on one canvas. */
export interface Mount {
  readonly canvas: HTMLCanvasElement
  readonly surface: Surface
  /** Lets go of the pointer that is drawing. */
  release(): void
  /** Applies options that have changed. */
  refresh(): void
  stop(): void
}

/** What a mount needs to know beyond the pad's public face. */
export interface MountSource {
  options(): PadOptions
  scene(): Scene
  hover(sample: Sample, pointerType: PointerType): void
}

/** Joins a canvas's pointers, keys and pixels to a pad. */
export function mountCanvas(canvas: HTMLCanvasElement, pad: Pad, source: MountSource): Mount {
  const { style } = canvas
  const surface = createSurface(canvas, source.scene)

  function accepts(type?: PointerType): boolean {
    const { disabled, readOnly, pointerTypes } = source.options()
    return !disabled && !readOnly && (!pointerTypes || (type ? pointerTypes.includes(type) : pointerTypes.length > 0))
  }

  const pointers = watchPointers(canvas, {
    accepts,
    read(event) {
      if (event.type === 'pointerdown') surface.check()
      return samplesOf(event, surface.box())
    },
    begin: pad.beginStroke,
    move: pad.updateStroke,
    end: pad.endStroke,
    cancel: pad.cancelStroke,
    hover: source.hover,
  })

  const unlisten = listen(canvas, {
    keydown(event) {
      const { shortcuts, disabled, readOnly } = source.options()
      const action =
        shortcuts !== false && !disabled && !readOnly && !event.defaultPrevented && actionFor(event, shortcuts)
      // With no stroke to abandon, Escape belongs to the dialog around the pad.
      if (!action || (action === 'cancel' && !pad.isDrawing)) return
      event.preventDefault()
      event.stopPropagation()
      pad[action === 'cancel' ? 'cancelStroke' : action]()
    },
  })

  function lockTouch(locked: boolean): void {
    style.touchAction = locked ? 'none' : ''
    for (const name of ['user-select', '-webkit-user-select', '-webkit-touch-callout'])
      style.setProperty(name, locked ? 'none' : '')
  }

  // A canvas with a role has its focus managed by whoever gave it one.
  if (!canvas.hasAttribute('tabindex') && !canvas.hasAttribute('role')) canvas.tabIndex = 0
  return {
    canvas,
    surface,
    release: pointers.release,
    refresh: () => lockTouch(accepts()),
    stop() {
      pointers.stop()
      surface.stop()
      unlisten()
      lockTouch(false)
    },
  }
}
