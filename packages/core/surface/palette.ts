import { contrast, isDark, luminance, parseColor, standOut, type Color } from './color.js'

/** How ink is coloured on one element, so that it can be seen there. Values and exports are never changed. */
export interface Palette {
  /** The colour of ink that has none of its own. */
  readonly ink: string
  /** The luminance that ink with a colour of its own has to stand out from. Unset where such ink is left alone. */
  readonly backdrop?: number
  /** Whether white paper has to be laid under the ink, since a dark page may or may not be printed dark. */
  readonly paper?: boolean
}

/** WCAG's least contrast for graphics. */
const CLEAR = 3
/** An app may choose a pale ink for a light pad, so that is changed only when it is all but invisible. */
const BARELY_SEEN = 1.7
/** The luminance of a usual dark theme's page. */
const DARK_PAGE = 0.01

export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host
}

/** The luminance of a background that hides most of what is behind it. */
function backgroundOf(style: CSSStyleDeclaration): number | undefined {
  const color = parseColor(style.backgroundColor)
  return color[3] >= 0.5 ? luminance(color) : undefined
}

/** Whether the light text around an element is a sign of a dark page behind it. */
function isOnDarkPage(element: Element, view: Window): boolean {
  for (let above: Element | undefined = element; above; above = parentOf(above)) {
    const style = view.getComputedStyle(above)
    const background = backgroundOf(style)
    if (background !== undefined) return isDark(background)
    if (style.backgroundImage !== 'none') return true
    // It lies over something else, such as a page of a document, which cannot be known.
    if (style.position === 'absolute') return false
  }
  return true
}

/** Chrome's automatic dark theme darkens a page as it paints. Only the system colours give it away. */
function isDarkenedByBrowser(element: Element, view: Window): boolean {
  if (/dark|only/.test(view.getComputedStyle(element).colorScheme)) return false
  const probe = element.ownerDocument.createElement('span')
  probe.style.cssText = 'display:none;color-scheme:light;background:Canvas'
  element.append(probe)
  const background = backgroundOf(view.getComputedStyle(probe))
  probe.remove()
  return isDark(background ?? 1)
}

function screenPalette(element: Element, view: Window, picture: Color | undefined): Palette {
  const style = view.getComputedStyle(element)
  const text = style.color || '#000000'
  const textIsLight = !isDark(luminance(parseColor(text)))
  const on = (backdrop: number): Palette => ({ ink: visibleColor(text, backdrop), backdrop })

  let own = picture && picture[3] >= 0.5 ? luminance(picture) : undefined
  if (own === undefined) {
    if (view.matchMedia?.('(forced-colors:active)').matches) return on(textIsLight ? 0 : 1)
    if (isDarkenedByBrowser(element, view)) return on(DARK_PAGE)
    own = backgroundOf(style) ?? backgroundOf(view.getComputedStyle(parentOf(element) ?? element))
  }
  if (own !== undefined) return isDark(own) ? on(own) : { ink: visibleColor(text, own, BARELY_SEEN) }
  // Farther off, the page's own choice of text colour is the best sign of what is behind.
  return textIsLight && isOnDarkPage(element, view) ? on(DARK_PAGE) : { ink: text }
}

/** Works out the palette for an element. `picture` is the mean colour of an image that is drawn behind the ink. */
export function paletteOf(element: Element, isPrinting: boolean, picture?: Color): Palette {
  const screen = screenPalette(element, element.ownerDocument.defaultView!, picture)
  const isLightOnDark = isDark(screen.backdrop ?? 1) || !isDark(luminance(parseColor(screen.ink)))
  if (!isPrinting || !isLightOnDark) return screen
  return { ink: visibleColor(screen.ink, 1), backdrop: 1, paper: true }
}

/** A colour, as a canvas or a computed style gives it, or its stand-in where it could not be seen. */
export function visibleColor(text: string, backdrop: number | undefined, least = CLEAR): string {
  if (backdrop === undefined) return text
  const color = parseColor(text)
  return contrast(luminance(color), backdrop) < least ? standOut(color, backdrop) : text
}
