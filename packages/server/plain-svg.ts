import { fail } from 'paraph/core/internal'

/** None of these can refer to a file, a URL or another element, so none can load anything or multiply the work. */
const SHAPES = 'svg|g|path|line|polyline|polygon|rect|circle|ellipse|text|tspan|title|desc|defs'
const OTHER_MARKUP = new RegExp(`<(?!/?(?:${SHAPES})[\\s/>])[^\\s>]{0,20}`)
const PROLOG = /^\s*(<\?xml\s[^<>]*>\s*)?(<!--[^<>]*-->\s*)?(<!DOCTYPE[^<>[]*>\s*)?/

/** An SVG of plain shapes, set to be drawn at `scale` times its size. Anything else in it is refused. */
export function plainSvg(source: string, size: { width: number; height: number }, scale: number): string {
  const svg = source.replace(PROLOG, '')
  const other = OTHER_MARKUP.exec(svg)?.[0]
  if (other) fail('unsupported', `On a server, an SVG signature may hold only plain shapes and text, not ${other}>.`)

  // The root is written afresh, so that the renderer cannot read another size from it than the one that was checked.
  const attribute = /\s+([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/y
  const attributes = new Map([['viewBox', `"0 0 ${size.width} ${size.height}"`]])
  let end = (attribute.lastIndex = '<svg'.length)
  for (let found; (found = attribute.exec(svg)); end = attribute.lastIndex) attributes.set(found[1], found[2])
  if (!svg.startsWith('<svg') || !/^\s*\/?>/.test(svg.slice(end)))
    fail('damaged', 'The SVG signature is not well formed.')
  attributes.set('width', `"${Math.ceil(size.width * scale)}"`).set('height', `"${Math.ceil(size.height * scale)}"`)
  attributes.delete('style')
  return `<svg${[...attributes].map(([name, value]) => ` ${name}=${value}`).join('')}${svg.slice(end)}`
}
