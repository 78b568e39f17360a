import { decode, measure, type DrawnSignature, type ImageType } from 'paraph/core'
import {
  BLANK,
  createInternalPad,
  listen,
  loadPicture,
  openCanvas,
  paintExport,
  renderDataURL,
  type Loading,
} from 'paraph/core/internal'
import { readSignaturePad } from '../formats/signature-pad-reader.js'
import { toSignaturePadData } from '../formats/signature-pad-writer.js'
import { penOf, type LegacyOptions, type LegacyPoint } from './options.js'
import { trimPixels } from './trim.js'

/** signature_pad 2's object. Its options are fields, which take effect at the next stroke. */
export interface LegacyPad extends LegacyOptions {
  on(): void
  off(): void
  clear(): void
  isEmpty(): boolean
  toData(): LegacyPoint[][]
  fromData(groups: readonly (readonly LegacyPoint[])[]): void
  toDataURL(type?: string, quality?: number): string
  /** The picture is fitted, so the options that place it are not used. */
  fromDataURL(dataUrl: string, options?: { ratio?: number; width?: number; height?: number }): void
}

export interface LegacyBinding {
  legacy: LegacyPad
  /** Returns the detach. `withheld` gets the events that the pad keeps from the page. */
  attach(canvas: HTMLCanvasElement, withheld: (event: Event) => void): () => void
  trimmed(): HTMLCanvasElement
}

export function createLegacyPad(): LegacyBinding {
  // An app hears only of strokes, so an undo by keyboard would leave its copy stale.
  const pad = createInternalPad(null, { detail: 'full', shortcuts: false }, { plain: true })
  let canvas: HTMLCanvasElement | undefined
  let event: MouseEvent
  let startedAt = Date.now()
  /** What `fromDataURL` showed. New ink goes over it, as in the original. */
  let picture: Loading | undefined
  /** The latest exports, which an app may hand straight back. */
  let exported: string[] = []

  pad.on('beginStroke', () => {
    if (pad.isEmpty) startedAt = Date.now()
    pad.setOptions(penOf(legacy))
  })
  pad.on('beginStroke', () => legacy.onBegin?.(event))
  pad.on('endStroke', () => legacy.onEnd?.(event))

  function showPicture(url?: string): void {
    picture = loadPicture(url, picture)
    pad.setOptions({ backgroundImage: url })
  }

  /** The ink on a sheet that has the canvas's shape, and how many pixels an export has for each px. */
  function sheet(): [DrawnSignature, scale: number] {
    const ink = pad.signature as DrawnSignature
    if (!canvas?.clientWidth) return [ink, 1]
    const { clientWidth, clientHeight, width, height } = canvas
    const own = pad.isEmpty ? { width: clientWidth, height: clientHeight } : ink
    const scale = Math.min(width / own.width, height / own.height)
    return [picture ? { ...ink, ...own } : { ...ink, width: width / scale, height: height / scale }, scale]
  }

  const shared = (): object => ({ backgroundColor: legacy.backgroundColor, backgroundImage: picture?.url })

  const legacy: LegacyPad = {
    on: () => pad.setOptions({ disabled: false }),
    off: () => pad.setOptions({ disabled: true }),
    clear() {
      exported = []
      showPicture()
      pad.setValue('')
    },
    isEmpty: () => pad.isEmpty && !pad.isDrawing && !picture,
    toData: () =>
      toSignaturePadData(pad.signature).map(({ points, penColor: color }) => {
        const group = points.map(({ x, y, time }) => ({ x, y, time: time + startedAt, color }))
        // Version 2 skips the last point of a stroke, so it gets a copy to skip.
        return group.length > 1 ? [...group, { ...group[group.length - 1] }] : group
      }),
    fromData(groups) {
      const { minWidth, maxWidth, velocityFilterWeight } = legacy
      const ink = readSignaturePad(groups, {
        minWidth,
        maxWidth,
        velocityFilterWeight,
        dotSize: penOf(legacy).dotSize / 2,
      })
      legacy.clear()
      startedAt = (groups[0]?.[0]?.time ?? startedAt) - 1
      pad.setValue({
        ...ink,
        width: Math.max(ink.width, canvas?.clientWidth || BLANK.width),
        height: Math.max(ink.height, canvas?.clientHeight || BLANK.height),
      })
    },
    toDataURL(asked, quality) {
      if (picture && !picture.picture && pad.isEmpty) return picture.url
      const type = (/^image\/(jpeg|webp|svg\+xml)$/.test(asked ?? '') ? asked : 'image/png') as ImageType
      const [ink, scale] = sheet()
      const options = {
        ...shared(),
        type,
        quality,
        contentFit: false,
        width: ink.width * (type === 'image/svg+xml' ? 1 : scale),
      }
      const dataUrl = renderDataURL(ink, options, { background: picture?.picture })
      exported = [...exported.slice(-7), dataUrl]
      return dataUrl
    },
    fromDataURL(dataUrl) {
      if (exported.includes(dataUrl) || !dataUrl) return
      if (/^data:/i.test(dataUrl)) decode(dataUrl)
      showPicture(dataUrl)
    },
  }

  return {
    legacy,
    attach(element, withheld) {
      const note = (heard: MouseEvent): void => void (event = heard)
      // Ahead of the pad's own listeners, so that the callbacks get the event that caused them.
      const unlisten = listen(element, { pointerdown: note, pointermove: note, pointerup: note, pointercancel: note })
      const unhear = pad.onWithheld(withheld)
      canvas = element
      pad.setCanvas(element)
      return () => {
        unhear()
        unlisten()
        pad.setCanvas(null)
      }
    },
    trimmed() {
      const [ink, scale] = sheet()
      const paint = (options: object): CanvasRenderingContext2D =>
        paintExport(ink, { ...shared(), ...options }, { background: picture?.picture }, openCanvas)
      if (picture || pad.isEmpty) return trimPixels(paint({ contentFit: false, width: ink.width * scale }))
      return paint({ contentPadding: 0, width: Math.ceil(measure(ink).bounds.width * scale) }).canvas
    },
  }
}
