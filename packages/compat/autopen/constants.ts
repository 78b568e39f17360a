export interface Point {
  readonly x: number
  readonly y: number
}

export type Stroke = Point[]

/** How a signature is serialised. `BINARY` is what `serialize` gives; the others are for `serializeToString`. */
export const Encoding = { BINARY: 'binary', Z85: 'z85', BASE64: 'base64', BASE64URL: 'base64url' } as const
export type EncodingType = (typeof Encoding)[keyof typeof Encoding]

/** What `render` can make. */
export const Format = { SVG: 'svg' } as const
export type FormatType = (typeof Format)[keyof typeof Format]

/** The first two bytes of autopen's format. */
export const MAGIC = 0x53
export const VERSION = 1

/** The space that points are stored in. */
export const V1_CANVAS_WIDTH = 512
export const V1_CANVAS_HEIGHT = 256

export const MAX_X = 511
export const MAX_Y = 255

export const DEFAULT_EPSILON = 2
export const DEFAULT_SPLINE_TENSION = 0.5
export const MAX_TOTAL_POINTS = 100_000
