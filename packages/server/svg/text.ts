import type { Spend } from './budget.js'
import { oneOf } from './look.js'
import { unsupported } from './refusals.js'
import type { Look, TextChunk, TextRun } from './scene.js'
import type { Style } from './style.js'
import { lengthOf, listOf } from './values.js'
import type { XmlElement } from './xml.js'

/** What reading text needs from the document around it. */
export interface TextContext {
  viewport: { width: number; height: number }
  styleOf(element: XmlElement, parent: Style): Style
  lookOf(style: Style): Look
  spend: Spend
}

/** An element's positions, one for each of its characters in turn. They are used up as the characters are read. */
type Positions = Record<'x' | 'y' | 'dx' | 'dy', number[]>

const ANCHORS = new Map([
  ['middle', 0.5],
  ['end', 1],
])

function baselineOf(name: string): CanvasTextBaseline {
  if (name === 'central') return 'middle'
  if (name === 'text-before-edge') return 'top'
  if (name === 'text-after-edge') return 'bottom'
  return oneOf(name, ['alphabetic', 'middle', 'hanging', 'ideographic'])
}

function fontOf(style: Style): Pick<TextRun, 'variant' | 'size' | 'family' | 'letterSpacing' | 'baseline'> {
  const size = Number(style['font-size'])
  const slant = oneOf(style['font-style'], ['normal', 'italic', 'oblique'])
  const weight = /^(bold|[1-9]00)/.exec(style['font-weight'])?.[0] ?? 'normal'
  return {
    variant: `${slant} ${weight}`,
    size,
    family: style['font-family'],
    letterSpacing: lengthOf(style['letter-spacing'], size, size) ?? 0,
    baseline: baselineOf(style['dominant-baseline']),
  }
}

function positionsOf({ attributes }: XmlElement, style: Style, { viewport, spend }: TextContext): Positions {
  function read(name: string, whole: number): number[] {
    const items = listOf(attributes.get(name))
    spend('attributes', items.length)
    return items.map((text) => lengthOf(text, whole, Number(style['font-size'])) ?? 0)
  }
  const { width, height } = viewport
  return { x: read('x', width), y: read('y', height), dx: read('dx', width), dy: read('dy', height) }
}

/** Reads a `<text>` element and its spans, with white space collapsed. */
export function readText(root: XmlElement, rootStyle: Style, context: TextContext): TextChunk[] {
  const chunks: TextChunk[] = []
  let afterSpace = true

  function addText(source: string, style: Style, positions: Positions[], keepsSpace: boolean): void {
    // Indentation does not count toward the limit, up to a point.
    context.spend('attributes', source.length / 10)
    let text = source.replace(keepsSpace ? /[\t\r\n]/g : /[ \t\r\n]+/g, ' ')
    if (afterSpace && !keepsSpace) text = text.replace(/^ /, '')
    if (!text) return
    afterSpace = text.endsWith(' ')
    context.spend('characters of text', text.length)
    const look = { ...context.lookOf(style), ...fontOf(style) }
    let run: TextRun | undefined
    for (const character of text) {
      const [x, y, dx, dy] = (['x', 'y', 'dx', 'dy'] as const).map((name) =>
        // The innermost element that gives a position wins.
        positions.map((lists) => lists[name].shift()).find((position) => position !== undefined),
      )
      const startsChunk = !chunks.length || x !== undefined || y !== undefined
      if (startsChunk) {
        const direction = oneOf(style.direction, ['ltr', 'rtl'])
        chunks.push({ x, y, anchor: ANCHORS.get(style['text-anchor']) ?? 0, direction, runs: [] })
      }
      if (!run || startsChunk || dx || dy) {
        run = { ...look, text: '', dx: dx ?? 0, dy: dy ?? 0 }
        chunks[chunks.length - 1].runs.push(run)
      }
      run.text += character
    }
  }

  function addElement(element: XmlElement, style: Style, outer: Positions[], outerKeepsSpace: boolean): void {
    if (style.display === 'none') return
    for (const name of ['rotate', 'textLength']) if (element.attributes.has(name)) unsupported(`${name} on text`)
    const positions = [positionsOf(element, style, context), ...outer]
    const keepsSpace = outerKeepsSpace || element.attributes.get('xml:space') === 'preserve'
    for (const child of element.children) {
      if (typeof child === 'string') addText(child, style, positions, keepsSpace)
      else if (child.name === 'textPath') unsupported('<textPath>')
      else if (child.name === 'tspan' || child.name === 'a')
        addElement(child, context.styleOf(child, style), positions, keepsSpace)
    }
  }

  addElement(root, rootStyle, [], false)
  const lastRun = chunks.at(-1)?.runs.at(-1)
  if (lastRun) lastRun.text = lastRun.text.replace(/ $/, '')
  return chunks
}
