import { createInternalPad, listen, stopAll } from 'paraph/core/internal'
import { loadPicture } from 'paraph/core/render/internal'
import type { Placed } from './artwork.js'
import { createBoard, type Board } from './board.js'
import { copyCanvas } from './context.js'
import { rasterDataURL, SVG, svgDataURL } from './data-url.js'
import { DEFAULTS, penOf, type LegacySettings } from './options.js'
import { placementOf, type FromDataURLOptions } from './placement.js'
import { readGroups, writeGroup, type Point, type PointGroup } from './point-groups.js'
import { watchScriptedMouse } from './scripted-mouse.js'
import { trimCanvas } from './trim.js'

/** signature_pad 2's object. Its options are fields, which take effect at the next stroke. */
export interface LegacyPad extends LegacySettings {
  readonly canvas: HTMLCanvasElement
  readonly _canvas: HTMLCanvasElement
  readonly _ctx: CanvasRenderingContext2D
  /** What `toData` returns. Each stroke makes a new array. */
  _data: Point[][]
  /** An app that paints a signature on the canvas itself sets this to `false`. */
  _isEmpty: boolean
  on(): void
  off(): void
  clear(): void
  isEmpty(): boolean
  toData(): Point[][]
  fromData(groups: readonly PointGroup[]): void
  toDataURL(type?: string, quality?: number): string
  fromDataURL(dataUrl: string | null | undefined, options?: FromDataURLOptions): void
}

/** A legacy pad, with what the component needs besides. */
export interface LegacyBinding {
  legacy: LegacyPad
  board: Board
  /** Takes input until the result is called. `withheld` gets the events that the pad keeps from the page. */
  attach(withheld: (event: Event) => void): () => void
  trimmed(): HTMLCanvasElement
}

/** What `toDataURL` gave, and the state of the pad then. */
interface Export {
  dataUrl: string
  data: Point[][]
  appRevision: number
  resizeCount: number
}

/** How many of its own exports a pad knows again. An app's state may lag some strokes behind. */
const REMEMBERED_EXPORTS = 8
/** What a canvas of no size exports, and the like. */
const EMPTY_DATA_URL = /^\s*(data:[^,]*,?)?\s*$/i
const NOT_LOADED =
  "fromDataURL could not load its image. It is damaged or no image, or the page's Content Security Policy blocks it."

export function createLegacyPad(canvas: HTMLCanvasElement): LegacyBinding {
  let event: MouseEvent
  let startedAt = 0
  /** Unless an app asks for one there is none, so that ink reaches the pointer. */
  let minDistance: number | undefined
  let exported: Export[] = []

  function restart(groups: readonly PointGroup[]): void {
    const marks = readGroups(groups, legacy)
    board.reset(marks)
    exported = []
    legacy._data = groups as Point[][]
    legacy._isEmpty = !marks.length
  }

  function settlePicture(placed: Placed, earlier: Placed[], { callback }: FromDataURLOptions): void {
    const { pictures, marks, snapshot } = board.artwork
    if (!pictures.includes(placed)) return
    if (placed.loading.picture) {
      board.showPicture(placed)
      callback?.()
      return
    }
    const replaced = earlier.filter((other) => !pictures.includes(other) && other.loading.picture)
    board.setPictures([...replaced, ...pictures.filter((other) => other !== placed)])
    if (!marks.length && !board.artwork.pictures.length && !snapshot) legacy._isEmpty = true
    if (callback) callback(new ErrorEvent('error', { message: NOT_LOADED }))
    else console.error(NOT_LOADED)
  }

  const legacy: LegacyPad = {
    ...DEFAULTS,
    get minDistance() {
      return minDistance ?? DEFAULTS.minDistance
    },
    set minDistance(chosen) {
      minDistance = chosen
    },
    canvas,
    _canvas: canvas,
    get _ctx() {
      return canvas.getContext('2d')!
    },
    _data: [],
    _isEmpty: true,
    on: () => pad.setOptions({ disabled: false }),
    off: () => pad.setOptions({ disabled: true }),
    clear() {
      pad.cancelStroke()
      restart([])
    },
    isEmpty: () => legacy._isEmpty && !pad.isDrawing,
    toData: () => legacy._data,
    fromData: restart,
    toDataURL(type, quality) {
      const { pictures, marks } = board.artwork
      // A form that is sent before its stored signature has loaded must not lose it.
      if (!marks.length && pictures.length === 1 && !pictures[0].loading.picture) return pictures[0].loading.url
      if (type === SVG) board.refresh()
      else board.read()
      const dataUrl =
        type === SVG
          ? svgDataURL(canvas, board.size(), board.artwork, readGroups(legacy._data, legacy))
          : rasterDataURL(canvas, type, quality)
      const latest = { dataUrl, data: legacy._data, appRevision: board.appRevision(), resizeCount: board.resizeCount() }
      exported = [latest, ...exported].slice(0, REMEMBERED_EXPORTS)
      return dataUrl
    },
    fromDataURL(dataUrl, given) {
      const options = given ?? {}
      if (!dataUrl || EMPTY_DATA_URL.test(dataUrl)) return
      board.refresh()
      const own = exported.find((other) => other.dataUrl === dataUrl)
      // Drawing its own export over the same ink would only thicken it.
      if (own?.appRevision === board.appRevision()) {
        queueMicrotask(() => options.callback?.())
        return
      }
      // The app is putting back what its resize wiped, so the ink that was put back for it would show twice.
      if (own && own.data === legacy._data && own.resizeCount !== board.resizeCount()) board.reset([])
      const earlier = board.artwork.pictures
      const loading = loadPicture(dataUrl, undefined, () => settlePicture(placed, earlier, options))!
      const placed: Placed = { loading, ...placementOf(canvas, board, options) }
      const kept = earlier.filter((other) => other.loading.url !== dataUrl && !(other.isFitted && placed.isFitted))
      board.setPictures([...kept, placed])
      legacy._isEmpty = false
    },
  }

  const board = createBoard(canvas, () => legacy.backgroundColor || DEFAULTS.backgroundColor)
  // The pad holds only the stroke under way. An app hears only of strokes, so an undo by keyboard is off.
  const pad = createInternalPad(null, { detail: 'full', shortcuts: false }, (_, getScene) =>
    board.connect(() => getScene().wet),
  )

  pad.on('beginStroke', () => legacy.onBegin?.(event))
  pad.on('beginStroke', () => {
    startedAt = Date.now()
    pad.setValue('')
    pad.setOptions({ ...penOf(legacy), minDistance })
  })
  pad.on('endStroke', ({ strokes }) => {
    const groups = strokes.map((stroke) => writeGroup(board.addStroke(stroke), startedAt))
    // A new array, since the last one may be in an app's state, and frozen.
    legacy._data = [...legacy._data, ...groups]
    legacy._isEmpty = false
    legacy.onEnd?.(event)
  })

  function note(heard: MouseEvent): void {
    event = heard
  }

  return {
    legacy,
    board,
    attach(withheld) {
      const unlisten = stopAll(
        // Ahead of the pad's own listeners, so that the callbacks get the event that caused them.
        listen(canvas, { pointerdown: note, pointermove: note, pointerup: note, pointercancel: note }),
        watchScriptedMouse(canvas, pad, note),
        pad.on('withheld', withheld),
      )
      pad.setCanvas(canvas)
      return stopAll(unlisten, () => pad.setCanvas(null))
    },
    trimmed: () => (board.read() ? trimCanvas(canvas, board.artwork.background) : copyCanvas(canvas)),
  }
}
