import { loadPicture, type Loading } from 'paraph/core/render/internal'
import {
  isDark,
  meanColor,
  paletteOf,
  parseColor,
  tintFor,
  visibleColor,
  watchTheme,
} from 'paraph/core/surface/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useRef, useState, type RefObject } from 'react'

interface Pictures {
  image?: Loading
  background?: Loading
}

/** White paper that leaves the app's own background alone, in the form that a browser gives it back. */
const PAPER = 'rgb(255, 255, 255) 0px 0px 0px 9999px inset'

/** Not by a style attribute, which would go along when the page is copied to be printed, as by react-to-print. */
function restyle(shape: SVGElement, property: string, value: string): void {
  shape.animate({ [property]: value }, { fill: 'forwards' })
}

/** Recolours the ink in an SVG where it could not be seen. It is done by hand, since printing waits for no render. */
function recolor(svg: SVGSVGElement, inkCount: number, { image, background }: Pictures, isPrinting: boolean): boolean {
  const view = svg.ownerDocument.defaultView!
  const fill = svg.querySelector('rect')
  const behind = meanColor(background?.picture) ?? (fill ? parseColor(view.getComputedStyle(fill).fill) : undefined)
  const { ink, backdrop, paper } = paletteOf(svg, isPrinting, behind)
  const text = view.getComputedStyle(svg).color
  const isAsItIs = ink === text && backdrop === undefined

  for (const shape of [...svg.children].slice(svg.children.length - inkCount) as SVGElement[]) {
    for (const earlier of shape.getAnimations()) earlier.cancel()
    if (isAsItIs) continue
    const paint = shape.hasAttribute('stroke') ? 'stroke' : 'fill'
    if (shape.localName === 'image') {
      if (tintFor(image?.picture, backdrop)) restyle(shape, 'filter', 'invert(1) hue-rotate(180deg)')
    } else if (shape.getAttribute(paint) === 'currentColor') restyle(shape, paint, ink)
    else restyle(shape, paint, visibleColor(view.getComputedStyle(shape)[paint], backdrop))
  }
  if (paper || svg.style.boxShadow === PAPER) {
    svg.style.boxShadow = paper ? PAPER : ''
    svg.style.setProperty('print-color-adjust', paper ? 'exact' : '')
  }
  return isDark(backdrop ?? 1)
}

/**
 * Keeps the last `inkCount` shapes of an SVG visible in any colour mode. It says whether the picture at `imageUrl` has
 * failed to load, which an SVG would show as nothing.
 */
export function useVisibleInk(
  ref: RefObject<SVGSVGElement | null>,
  inkCount: number,
  imageUrl: string | undefined,
  backgroundUrl: string | undefined,
): boolean {
  const [failedUrl, setFailedUrl] = useState<string>()
  const pictures = useRef<Pictures>({})
  const count = useRef(inkCount)
  const watching = useRef<{ svg: SVGSVGElement; check(): void; stop(): void }>(undefined)

  function stopWatching(): void {
    watching.current?.stop()
    watching.current = undefined
  }

  function onSettled(loading: Loading): void {
    if (loading === pictures.current.image && !loading.picture) setFailedUrl(loading.url)
    watching.current?.check()
  }

  useCommitEffect(() => stopWatching, [])
  useCommitEffect(() => {
    const svg = ref.current
    const view = svg?.ownerDocument.defaultView
    if (svg !== watching.current?.svg) stopWatching()
    if (!svg || !view?.CanvasRenderingContext2D || !view.matchMedia || !svg.animate) return
    count.current = inkCount
    pictures.current = {
      image: loadPicture(imageUrl, pictures.current.image, onSettled),
      background: loadPicture(backgroundUrl, pictures.current.background, onSettled),
    }
    if (!watching.current) {
      const check = (): void => theme.listenForPrint(recolor(svg, count.current, pictures.current, theme.isPrinting()))
      const theme = watchTheme(svg, check)
      watching.current = { svg, check, stop: theme.stop }
    }
    watching.current.check()
  })

  return imageUrl !== undefined && failedUrl === imageUrl
}
