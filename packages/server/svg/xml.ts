import { fail } from 'paraph/core/internal'
import type { Spend } from './budget.js'
import { malformed, unsupported } from './refusals.js'

/** An element. Only those outside the SVG namespace have a colon in their name. */
export interface XmlElement {
  name: string
  attributes: Map<string, string>
  children: (XmlElement | string)[]
  parent: XmlElement | undefined
}

const MAX_DEPTH = 64
const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'
const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml'
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))
const MAX_CODE_POINT = 0x10ffff

function decodeEntity(name: string): string {
  if (!/^#(\d+|x[\da-f]+)$/i.test(name)) return ENTITIES.get(name) ?? unsupported(`the entity &${name};`)
  const code = Number(`0${name.slice(1)}`)
  return code > 0 && code <= MAX_CODE_POINT ? String.fromCodePoint(code) : malformed(`&${name}; is no character`)
}

function namespaceOf(element: XmlElement | undefined, declaration: string): string | undefined {
  return element && (element.attributes.get(declaration) ?? namespaceOf(element.parent, declaration))
}

function resolveName(element: XmlElement): string {
  const [localName, prefix] = element.name.split(':').reverse()
  const namespace = namespaceOf(element, prefix ? `xmlns:${prefix}` : 'xmlns')
  if (namespace === HTML_NAMESPACE && localName === 'style') unsupported('an HTML style sheet')
  // With no xmlns, it is read as it would be inside a page. Illustrator writes the namespace as an entity.
  const isSvg = namespace ? namespace === SVG_NAMESPACE || namespace === '&ns_svg;' : !prefix
  return isSvg ? localName : `foreign:${localName}`
}

/** Reads a document into a tree. A DOCTYPE is skipped, so no entity of its own is ever expanded or fetched. */
export function parseXml(source: string, spend: Spend): XmlElement {
  let at = 0

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    const found = pattern.exec(source)
    if (found) at = pattern.lastIndex
    return found
  }

  function takeUpTo(end: string): string {
    const start = at
    const found = source.indexOf(end, start)
    if (found < 0) malformed(`${end} is missing`)
    at = found + end.length
    return source.slice(start, found)
  }

  function decodeText(text: string): string {
    const entity = /&([#\w.-]{1,32});/g
    let decoded = ''
    let end = 0
    for (const found of text.matchAll(entity)) {
      spend('attributes')
      decoded += text.slice(end, found.index) + decodeEntity(found[1])
      end = found.index + found[0].length
    }
    return decoded + text.slice(end)
  }

  /** Skips a comment or a processing instruction, if one is next. */
  function skipAside(): boolean {
    const start = take(/<!--|<\?/y)
    if (!start) return false
    spend('elements')
    takeUpTo(start[0] === '<?' ? '?>' : '-->')
    return true
  }

  function readAttributes(): Map<string, string> {
    const attributes = new Map<string, string>()
    for (;;) {
      const found = take(/\s+([^\s<>/="']+)\s*=\s*(["'])/y)
      if (!found) return attributes
      spend('attributes')
      const [, name, quote] = found
      const value = takeUpTo(quote)
      if (attributes.has(name)) malformed('an attribute is given twice')
      attributes.set(name, name.startsWith('xmlns') ? value : decodeText(value))
    }
  }

  function readElement(parent: XmlElement | undefined, depth: number): XmlElement {
    if (depth > MAX_DEPTH) fail('too-large', `Past the limit of ${MAX_DEPTH} levels of nesting in an SVG signature.`)
    spend('elements')
    const tagName = take(/<([^\s<>/!="']{1,100})/y)?.[1] ?? malformed('a tag is expected')
    const element: XmlElement = { name: tagName, attributes: readAttributes(), children: [], parent }
    element.name = resolveName(element)
    const tagEnd = take(/\s*(\/?)>/y) ?? malformed(`<${tagName}> has a broken attribute`)
    if (tagEnd[1]) return element
    while (!take(/<\//y)) {
      if (skipAside()) continue
      if (take(/<!\[CDATA\[/y)) {
        spend('elements')
        element.children.push(takeUpTo(']]>'))
        continue
      }
      const text = take(/[^<]+/y)
      element.children.push(text ? decodeText(text[0]) : readElement(element, depth + 1))
    }
    if (takeUpTo('>').trimEnd() !== tagName) malformed(`<${tagName}> is not closed`)
    return element
  }

  function skipAsides(): void {
    take(/\s+/y)
    while (skipAside()) take(/\s+/y)
  }

  skipAsides()
  if (take(/<!DOCTYPE[^[>]*/y)) {
    if (take(/\[/y)) takeUpTo(']')
    takeUpTo('>')
    skipAsides()
  }
  const root = readElement(undefined, 1)
  skipAsides()
  if (root.name !== 'svg' || at < source.length) malformed('it must be one <svg> element')
  return root
}

export function childElements({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== 'string')
}

/** An element and all that it holds, in document order. */
export function allElements(element: XmlElement, list: XmlElement[] = []): XmlElement[] {
  list.push(element)
  for (const child of childElements(element)) allElements(child, list)
  return list
}
