import type { ImageSignature } from 'paraph/core'
import type { Segment } from './path-data.js'
import type { Matrix } from './transform.js'

// What is left of an SVG once it is read: plain data that refers to nothing. Each matrix maps to the picture's px.

export interface Paint {
  color: string
  opacity: number
}

export interface Pen extends Paint {
  width: number
  cap: CanvasLineCap
  join: CanvasLineJoin
  miterLimit: number
  dashes: number[]
  dashOffset: number
}

/** How a shape or a run of text is painted. */
export interface Look {
  fill: Paint | undefined
  stroke: Pen | undefined
  strokeFirst: boolean
}

export interface Outline {
  matrix: Matrix
  segments: Segment[]
  rule: CanvasFillRule
}

export interface Shape extends Outline, Look {
  kind: 'shape'
}

/** Text in one style. */
export interface TextRun extends Look {
  text: string
  /** A CSS font's style and weight. */
  variant: string
  size: number
  family: string
  letterSpacing: number
  baseline: CanvasTextBaseline
  dx: number
  dy: number
}

/** Runs that are anchored together. Without `x` or `y`, it goes on from where the last chunk ended. */
export interface TextChunk {
  x: number | undefined
  y: number | undefined
  /** The share of its length that lies before the anchor. */
  anchor: number
  direction: 'ltr' | 'rtl'
  runs: TextRun[]
}

export interface Text {
  kind: 'text'
  matrix: Matrix
  chunks: TextChunk[]
}

/** An embedded PNG, JPEG, WebP or GIF. */
export interface Bitmap {
  kind: 'bitmap'
  matrix: Matrix
  image: ImageSignature
  opacity: number
}

export interface Clipped {
  kind: 'clipped'
  outline: Outline
  marks: Mark[]
}

export type Mark = Shape | Text | Bitmap | Clipped
