import { resolve } from '../codec/decode.js'
import { clamp } from '../geometry/vector.js'
import { checkRange } from '../model/limits.js'
import type { Signature, SignatureInput } from '../model/signature.js'
import { createTimeline } from './timeline.js'

/** How a signature is replayed. Times are the signature's own ms, whatever the speed. */
export interface ReplayOptions {
  /** How fast a replay runs. Default 1. */
  speed?: number | undefined
  /** Makes `play` go straight to the end. Default: the user's `prefers-reduced-motion`. */
  reducedMotion?: boolean | undefined
  /** The ink to show now. It is for rendering, not for saving. */
  onFrame?: ((frame: Signature) => void) | undefined
  /** A replay moved on. Times are in ms. */
  onProgress?: ((currentTime: number, totalTime: number) => void) | undefined
  /** Playing reached the end. */
  onEnd?: (() => void) | undefined
}

/** A player for one signature. It starts paused at the end, with all the ink down. */
export interface Replay {
  readonly currentTime: number
  readonly totalTime: number
  readonly isPlaying: boolean
  /** Plays on from here, or from the start when at the end. */
  play(): void
  pause(): void
  seek(time: number): void
  /** Stops, and shows the whole signature. */
  stop(): void
  setSpeed(speed: number): void
  /** The ink that is down at a time. */
  frameAt(time: number): Signature
}

const FRAME_MS = 16

/** Returns the cancel. */
function onNextFrame(callback: () => void): () => void {
  if (typeof requestAnimationFrame !== 'function') {
    const timer = setTimeout(callback, FRAME_MS)
    return () => clearTimeout(timer)
  }
  const frame = requestAnimationFrame(callback)
  return () => cancelAnimationFrame(frame)
}

/** Replays a signature: in real time when it has timing, else at a natural pace. */
export function createReplay(input: SignatureInput, options: ReplayOptions = {}): Replay {
  const { duration, frameAt } = createTimeline(resolve(input))
  let time = duration
  let speed = 1
  let cancel: (() => void) | undefined

  function seek(to: number): void {
    checkRange(to, 'time', -Infinity, Infinity)
    time = clamp(to, 0, duration)
    options.onFrame?.(frameAt(time))
    options.onProgress?.(time, duration)
  }

  function pause(): void {
    cancel?.()
    cancel = undefined
  }

  /** Shows `to`, and goes on. The next frame is booked first, so that a callback can pause. */
  function advance(to: number): void {
    const last = performance.now()
    const tick = (): void => advance(time + (performance.now() - last) * speed)
    cancel = to < duration ? onNextFrame(tick) : undefined
    seek(to)
    if (to >= duration) options.onEnd?.()
  }

  function setSpeed(next: number): void {
    checkRange(next, 'speed', 0.01, 100)
    speed = next
  }
  setSpeed(options.speed ?? 1)

  return {
    get currentTime() {
      return time
    },
    get isPlaying() {
      return !!cancel
    },
    totalTime: duration,
    play() {
      const still = options.reducedMotion ?? globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches
      const from = time < duration ? time : 0
      if (!cancel) advance(still ? duration : from)
    },
    stop() {
      pause()
      seek(duration)
    },
    pause,
    seek,
    setSpeed,
    frameAt,
  }
}
