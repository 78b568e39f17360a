export interface Vector {
  readonly x: number
  readonly y: number
}

export interface Rectangle {
  left: number
  top: number
  right: number
  bottom: number
}

/** A rectangle around nothing, for `include` to grow. */
export function emptyRectangle(): Rectangle {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
}

/** Grows a rectangle until it holds a disc. */
export function include(box: Rectangle, x: number, y: number, radius: number): void {
  box.left = Math.min(box.left, x - radius)
  box.top = Math.min(box.top, y - radius)
  box.right = Math.max(box.right, x + radius)
  box.bottom = Math.max(box.bottom, y + radius)
}

// Math.hypot may differ between engines in the last bit; the square root may not.
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y)
}

/** It meets every shape of point, which slows its reads, so the hottest loops call `hypot` themselves. */
export function distance(a: Vector, b: Vector): number {
  return hypot(a.x - b.x, a.y - b.y)
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value))
}

export function between(a: Vector, b: Vector, share: number): Vector {
  return { x: mix(a.x, b.x, share), y: mix(a.y, b.y, share) }
}

/** How far along the step `dx`, `dy`, from 0 to 1, the place nearest to `x`, `y` is. Both are from the step's start. */
function nearestShare(x: number, y: number, dx: number, dy: number): number {
  return clamp((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0, 1)
}

/** The place nearest to `point` on the straight segment between `a` and `b`. */
export function nearestOnChord(point: Vector, a: Vector, b: Vector): Vector {
  return between(a, b, nearestShare(point.x - a.x, point.y - a.y, b.x - a.x, b.y - a.y))
}

export function distanceToChord(point: Vector, a: Vector, b: Vector): number {
  const x = point.x - a.x
  const y = point.y - a.y
  const dx = b.x - a.x
  const dy = b.y - a.y
  const share = nearestShare(x, y, dx, dy)
  return hypot(x - dx * share, y - dy * share)
}
