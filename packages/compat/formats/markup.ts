import type { Signature } from 'paraph/core'
import { toUtf8 } from 'paraph/core/codec/internal'
import { fail } from 'paraph/core/internal'
import { refuseFormat } from '../import/refusals.js'
import { readImage } from './image.js'
import { readSvgStrokes } from './svg-strokes.js'

const NAMESPACE = 'http://www.w3.org/2000/svg'
const ATTRIBUTE = /\s[\w:.-]+\s*=\s*("[^"]*"|'[^']*')/y

/** The first element's name, and where that ends. */
function rootOf(markup: string): { name: string; end: number } | undefined {
  // A comment may hold tags. One that is never closed runs to the end.
  for (const match of markup.matchAll(/<!--.*?(?:-->|$)|<([a-z][\w:.-]*)/gis)) {
    if (match[1]) return { name: match[1], end: match.index + match[0].length }
  }
  return undefined
}

/** A tag's attributes, unless it is malformed, as it is while its quotes are escaped or its spaces are pluses. */
function attributesAfter(markup: string, start: number): string | undefined {
  const rest = markup.slice(start).replace(/\s+/g, ' ')
  let end = 0
  ATTRIBUTE.lastIndex = 0
  while (ATTRIBUTE.test(rest)) end = ATTRIBUTE.lastIndex
  return /^ ?\/?>/.test(rest.slice(end)) ? rest.slice(0, end) : undefined
}

/**
 * Opens an SVG, as strokes where it holds just those, and refuses other markup by name.
 * `openAsItCame` gives the image of a data URL that is fit to keep.
 */
export function readMarkup(markup: string, openAsItCame?: () => Signature): Signature {
  const drawing = readSvgStrokes(markup)
  if (drawing) return drawing
  const root = rootOf(markup) ?? fail('damaged', 'The markup is damaged or cut short.')
  if (/^(\w+:)?ink$/.test(root.name)) refuseFormat('InkML')
  if (/^html$/i.test(root.name)) refuseFormat('an HTML page')
  if (root.name !== 'svg') refuseFormat(`markup that starts with <${root.name.slice(0, 40)}>`)
  const attributes = attributesAfter(markup, root.end) ?? fail('damaged', 'The SVG image is damaged or cut short.')
  if (/\sxmlns\s*=/.test(attributes)) return openAsItCame?.() ?? readImage(toUtf8(markup))
  // An SVG taken from a page's HTML has no namespace, and without one it does not show as an image.
  return readImage(toUtf8(`${markup.slice(0, root.end)} xmlns="${NAMESPACE}"${markup.slice(root.end)}`))
}
