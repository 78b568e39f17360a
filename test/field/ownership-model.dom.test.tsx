import { act, render } from '@testing-library/react'
import { SignaturePad, type SignaturePadHandle } from 'paraph'
import { createSignature, decode, encode, type DrawnSignature } from 'paraph/core'
import * as React from 'react'
import { expect, it, vi } from 'vitest'
import { line, seeded } from '../support/generated.js'

const { Activity, createRef, StrictMode, useState } = React

// Each stroke lies at a height of its own, so a value reads back as the list of the strokes that are in it.
const strokeNumber = (number: number) => line(20, 2 * number, 300, 2 * number, 4)
const numbersIn = (value: string) =>
  (decode(value) as DrawnSignature).strokes.map(({ points }) => Math.round(points[0].y / 2))

const OWNERS = [
  { name: 'nobody', delay: undefined },
  { name: 'an owner that echoes at once', delay: 0 },
  { name: 'an owner that echoes after 300 ms', delay: 300 },
  { name: 'an owner that echoes after 1.2 s', delay: 1200 },
  { name: 'an owner that echoes after 2.8 s', delay: 2800 },
  { name: 'an owner that refuses everything', delay: Infinity },
]
const cases = OWNERS.flatMap((owner) => [1, 2, 3, 4].map((seed) => ({ ...owner, seed })))

it.each(cases)('with $name, sequence $seed posts what is shown and loses nothing', async ({ delay, seed }) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const random = seeded(seed * 100 + OWNERS.findIndex((owner) => owner.delay === delay))
  const pick = <T,>(choices: T[]) => choices[Math.floor(random() * choices.length)]
  const ref = createRef<SignaturePadHandle>()
  let owner!: { value: string; setValue(value: string): void; setHidden(hidden: boolean): void }
  let submitted: unknown
  let signing = 0

  function Page() {
    const [value, setValue] = useState('')
    const [hidden, setHidden] = useState(false)
    owner = { value, setValue, setHidden }
    function onChange(next: string) {
      if (delay === 0) setValue(next)
      const sentIn = signing
      // The pad always obeys '', so one that comes from an earlier signing would be the owner's own doing.
      if (delay && delay !== Infinity) setTimeout(() => (next || sentIn === signing) && setValue(next), delay)
    }
    const pad = <SignaturePad ref={ref} name="mark" value={delay === undefined ? delay : value} onChange={onChange} />
    return (
      <form onReset={() => setValue('')} onSubmit={(event) => (event.preventDefault(), (submitted = posted()))}>
        {Activity ? <Activity mode={hidden ? 'hidden' : 'visible'}>{pad}</Activity> : <div hidden={hidden}>{pad}</div>}
      </form>
    )
  }
  const { container } = render(<Page />, { wrapper: StrictMode })
  const form = container.querySelector('form')!
  const posted = () => new FormData(form).get('mark') as string
  const { pad } = ref.current!

  // The model: a history of lists of strokes, and the stroke under way.
  let history: number[][] = [[]]
  let cursor = 0
  let wet: { number: number; isSent: boolean } | undefined
  let owned: number[] = []
  let hidden = false
  let count = 0
  const push = (strokes: number[]) => (history = [...history.slice(0, ++cursor), strokes])
  const restart = (strokes: number[]) => ([history, cursor, wet] = [[strokes], 0, undefined])

  function press() {
    if (hidden || wet) return
    wet = { number: ++count, isSent: false }
    const [first, ...rest] = strokeNumber(count)
    pad.beginStroke(first)
    pad.updateStroke(rest)
  }
  function takeWet() {
    if (wet && !wet.isSent) push([...history[cursor], wet.number])
    if (wet) wet.isSent = true
  }
  function lift() {
    pad.endStroke()
    takeWet()
    wet = undefined
  }
  function go(action: 'undo' | 'redo', by: number) {
    if (hidden) return
    pad[action]()
    if (!wet && cursor + by in history) cursor += by
    wet = undefined
  }

  const steps: Record<string, () => unknown> = {
    press,
    lift,
    stroke: () => (press(), lift()),
    undo: () => go('undo', -1),
    redo: () => go('redo', 1),
    clear() {
      if (hidden) return
      pad.clear()
      wet = undefined
      if (history[cursor].length) push([])
    },
    reset() {
      form.reset()
      signing++
      owned = []
      restart([])
    },
    replace() {
      if (delay === undefined) return
      owned = [++count]
      signing++
      owner.setValue(encode(createSignature({ width: 500, height: 200, strokes: [strokeNumber(count)] })))
      restart(owned)
    },
    toggle() {
      hidden = !hidden
      pad.cancelStroke()
      wet = undefined
      owner.setHidden(hidden)
    },
    submit() {
      form.requestSubmit()
      takeWet()
      expect(numbersIn(submitted as string)).toEqual(history[cursor])
    },
    // Time passes only where a refusal could not come of it, or for long enough that one has.
    wait() {
      if (delay !== Infinity) return
      vi.advanceTimersByTime(3100)
      if (!wet && `${history[cursor]}` !== `${owned}`) restart(owned)
    },
  }

  /** Echoes arrive one at a time, as they would. */
  async function pass(ms: number) {
    for (let left = ms; left > 0; left -= 100) await act(async () => void vi.advanceTimersByTime(100))
  }

  const taken: string[] = []
  for (let index = 0; index < 70; index++) {
    const name = pick([...Object.keys(steps), 'stroke', 'stroke', 'stroke', ...(hidden ? ['toggle', 'toggle'] : [])])
    taken.push(name)
    await act(async () => void steps[name]())
    if (delay && delay !== Infinity) await pass(name === 'wait' ? 1500 : 100)
    expect([numbersIn(pad.value), posted(), pad.isDrawing], `${taken}`).toEqual([history[cursor], pad.value, !!wet])
    expect([pad.canUndo, pad.canRedo], `${taken}`).toEqual([cursor > 0, cursor + 1 in history])
  }

  await act(async () => lift())
  if (delay === undefined || delay === Infinity) return
  await pass(3 * delay)
  expect([numbersIn(owner.value), numbersIn(posted())], `${taken}`).toEqual([history[cursor], history[cursor]])
})
