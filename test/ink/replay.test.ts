import { createReplay, createSignature, createTypedSignature, decode, measure, type Signature } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { along } from '../support/generated.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

/** 100 px in 1 s, a pause of 1 s, then 100 px in 0.5 s. */
const timed = createSignature(
  {
    width: 500,
    height: 200,
    strokes: [
      along(11, (share) => [100 * share, 50], 1000),
      along(11, (share) => [100 * share, 90], 500).map((at) => ({ ...at, t: at.t! + 2000 })),
    ],
  },
  { detail: 'full' },
)
const inkOf = (frame: Signature) => Math.round(measure(frame).length)

function setUp(options = {}) {
  const [onFrame, onProgress, onEnd] = [vi.fn(), vi.fn(), vi.fn()]
  return {
    replay: createReplay(timed, { onFrame, onProgress, onEnd, ...options }),
    onProgress,
    onEnd,
    shown: () => onFrame.mock.lastCall![0],
  }
}

it('follows real time, pauses included', () => {
  const { replay } = setUp()
  expect([0, 450, 1500, 2250, 2500].map((time) => inkOf(replay.frameAt(time)))).toEqual([0, 45, 100, 150, 200])
})

it('plays, pauses, seeks, changes speed and ends on the signature itself', () => {
  const { replay, onProgress, onEnd, shown } = setUp()
  replay.play()
  vi.advanceTimersByTime(480)
  replay.pause()
  vi.advanceTimersByTime(1000)
  expect([onProgress.mock.lastCall, inkOf(shown()), replay.isPlaying]).toEqual([[480, 2500], 48, false])
  replay.seek(2000)
  replay.setSpeed(2)
  replay.play()
  vi.advanceTimersByTime(160)
  expect(replay.currentTime).toBe(2320)
  vi.runAllTimers()
  expect([shown(), onProgress.mock.lastCall, onEnd.mock.calls.length]).toEqual([timed, [2500, 2500], 1])
})

it('stops on the whole signature, from a callback too', () => {
  const { replay, onProgress, onEnd, shown } = setUp()
  onProgress.mockImplementation((time) => time > 100 && time < 200 && replay.stop())
  replay.play()
  vi.runAllTimers()
  expect([shown(), onEnd.mock.calls]).toEqual([timed, []])
})

it('goes straight to the end for a user who wants less motion', () => {
  vi.stubGlobal('matchMedia', (query: string) => ({ matches: query.includes('reduce') }))
  const { replay, onProgress } = setUp()
  replay.play()
  expect([onProgress.mock.calls, replay.isPlaying]).toEqual([[[2500, 2500]], false])
})

it.each(['shape', 'ink'] as const)('paces %s, which has no times, like a hand', (detail) => {
  const value = sampleSignature({ detail })
  const { totalTime, frameAt } = createReplay(value)
  const lengths = Array.from({ length: 51 }, (_, step) => inkOf(frameAt((totalTime * step) / 50)))
  expect(lengths).toEqual([...lengths].sort((a, b) => a - b))
  expect(new Set(lengths).size).toBeGreaterThan(40)
  expect([totalTime > 1500 && totalTime < 6000, frameAt(totalTime)]).toEqual([true, decode(value)])
})

it('shows a typed name at once, and refuses a bad speed', () => {
  const typed = createTypedSignature('Ink')
  expect(createReplay(typed).frameAt(0)).toBe(typed)
  expect(() => createReplay(typed, { speed: 0 })).toThrow(/speed/)
})
