import { SignaturePad, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { decode, measure, toSVG, type DrawnSignature } from 'paraph/core'
import type { InternalPad } from 'paraph/core/internal'
import { sampleSignature } from 'paraph/testing'
import { createRef } from 'react'
import { expect, it } from 'vitest'
import { along, seeded } from '../support/generated.js'
import { mouse, on, pen, touch } from '../support/input.js'
import { overlap } from '../support/overlap.js'
import { bitmapOf, pixelsOf, svgUrl } from '../support/pixels.js'
import { frames, show } from '../support/stage.js'

const saved = sampleSignature()

// The model is a history of stroke counts, and whether a stroke is under way.
it.each([1, 2, 3, 4, 5, 6])('shows its value after every step of random sequence %s', async (seed) => {
  const random = seeded(seed)
  const pick = <T,>(choices: T[]) => choices[Math.floor(random() * choices.length)]
  const ref = createRef<SignaturePadHandle>()
  let props: SignaturePadProps = {}
  let [value, key] = ['', 0]
  const page = () => (
    <SignaturePad
      key={key}
      ref={ref}
      minWidth={4}
      maxWidth={8}
      {...props}
      value={value}
      onChange={(next) => ((value = next), queueMicrotask(update))}
    />
  )
  const { host, render } = show(page())
  const update = () => render(page())
  const canvas = () => host.querySelector('canvas')!

  let [history, cursor, drawing] = [[0], 0, false]
  let down: typeof pen | typeof touch | undefined
  const push = (count: number) => (history = [...history.slice(0, ++cursor), count])
  const restart = (count: number) => ([history, cursor, drawing] = [[count], 0, false])
  const step = (by: number) => {
    if (!drawing && !props.disabled && cursor + by in history) cursor += by
    drawing = false
  }
  async function lift() {
    await down?.up()
    if (drawing) push(history[cursor] + 1)
    ;[down, drawing] = [undefined, false]
  }
  async function press() {
    await lift()
    const { clientWidth: width, clientHeight: height } = canvas()
    const [x, y, turns] = [0.25 + random() / 2, 0.3 + random() * 0.4, 2 + random() * 6]
    down = pick([pen, mouse, touch])
    await down.press(
      on(
        canvas(),
        along(8, (share) => [
          width * (x + 0.2 * Math.cos(share * turns)),
          height * (y + 0.25 * Math.sin(share * turns)),
        ]),
      ),
    )
    drawing = !props.disabled
  }
  const steps: Record<string, () => unknown> = {
    press,
    stroke: async () => (await press(), lift()),
    lift,
    undo: () => (ref.current!.undo(), step(-1)),
    redo: () => (ref.current!.redo(), step(1)),
    clear() {
      ref.current!.clear()
      if (!props.disabled && history[cursor]) push(0)
      drawing = false
    },
    resize: () => (host.style.cssText += `width:${pick([300, 500, 700])}px;--paraph-height:${pick([200, 260])}px`),
    pen: () => (
      (props = { ...props, penColor: pick([undefined, 'red', 'blue']), detail: pick(['shape', 'ink', 'full']) }),
      update()
    ),
    toggle() {
      props = { ...props, disabled: random() < 0.3 }
      drawing &&= !props.disabled
      update()
    },
    value() {
      const next = pick(['', saved])
      if (next !== value) restart(measure((value = next)).strokes)
      update()
    },
    remount: () => (key++, update(), restart(history[cursor])),
  }

  const taken: string[] = []
  async function take(name: string) {
    taken.push(name)
    await steps[name]()
    await frames()
    const signature = decode(value) as DrawnSignature
    expect([signature.strokes.length, ref.current!.value, ref.current!.isDrawing], `${taken}`).toEqual([
      history[cursor],
      value,
      drawing,
    ])
    if (drawing) return
    const shown = bitmapOf(canvas())
    if (!value) return expect(shown.data.some(Boolean), `${taken}`).toBe(false)
    const { x, y, scale } = (ref.current!.pad as InternalPad).viewport()
    const inView = { left: -x * scale, top: -y * scale, right: shown.width, bottom: shown.height }
    const { bounds } = measure(signature)
    expect(Math.min(bounds.x * scale + inView.left, bounds.y * scale + inView.top), `${taken}`).toBeGreaterThan(-6)
    expect((bounds.x + bounds.width) * scale + inView.left, `${taken}`).toBeLessThan(inView.right + 6)
    expect((bounds.y + bounds.height) * scale + inView.top, `${taken}`).toBeLessThan(inView.bottom + 6)
    const expected = toSVG(signature, { contentFit: false, width: shown.width, height: shown.height }).replace(
      /viewBox="[^"]*"/,
      `viewBox="${x} ${y} ${shown.width / scale} ${shown.height / scale}"`,
    )
    expect(overlap(shown, await pixelsOf(svgUrl(expected))), `${taken}`).toBeGreaterThan(0.88)
  }

  for (let count = 0; count < 45; count++) await take(pick([...Object.keys(steps), 'press', 'stroke', 'stroke']))
  await take('lift')
  props = {}
  update()
  await take('stroke')
})
