import { measure, type DrawnSignature, type Pad } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import type { SyntheticEvent } from 'react'
import { describe, expect, it, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { along, line } from '../support/generated.js'
import { mouse, on, pen, send, toPage, touch } from '../support/input.js'
import { bitmapOf, inkOnScreen, pixelsOf, redInk, svgUrl } from '../support/pixels.js'
import { addHost, frames, showPad } from '../support/stage.js'

const upper = line(40, 40, 240, 40)
const lower = line(40, 150, 340, 150)
const strokesOf = (pad: Pad) => (pad.signature as DrawnSignature).strokes
/** The length of each stroke in the value, to the nearest 5 px. */
const lengths = (pad: Pad) =>
  strokesOf(pad).map(
    (stroke) => 5 * Math.round(measure({ ...(pad.signature as DrawnSignature), strokes: [stroke] }).length / 5),
  )

describe('a finger', () => {
  const swipe = line(200, 180, 200, 20)

  it('draws, and the page does not scroll', async () => {
    const { canvas, pad } = await showPad({}, addHost('height:3000px'))
    await touch.draw(on(canvas, swipe))
    expect([lengths(pad), scrollY]).toEqual([[160], 0])
  })

  it.each(['disabled', 'readOnly'])('scrolls the page over a pad that is %s', async (name) => {
    const { canvas, pad } = await showPad({ [name]: true }, addHost('height:3000px'))
    await touch.press(on(canvas, swipe))
    await expect.poll(() => scrollY).toBeGreaterThan(50)
    expect(pad.isEmpty).toBe(true)
  })

  it('neither draws nor ends the stroke of another, nor zooms', async () => {
    const { canvas, pad } = await showPad()
    await touch.press(on(canvas, upper.slice(0, 6)), 1)
    await touch.draw(on(canvas, lower), 2)
    for (const at of on(canvas, upper.slice(6))) await touch.move(at, 1)
    await touch.up(1)
    expect([lengths(pad), top!.visualViewport!.scale]).toEqual([[200], 1])
  })

  it('draws while another rests beside the pad', async () => {
    const { canvas, pad } = await showPad()
    await touch.down({ x: 10, y: 10 }, 1)
    await touch.draw(on(canvas, lower), 2)
    expect(lengths(pad)).toEqual([300])
  })

  it('keeps real ink when it is cancelled, and drops a tiny mark', async () => {
    const { canvas, pad } = await showPad()
    for (const samples of [line(20, 20, 23, 22, 3), upper]) {
      await touch.press(on(canvas, samples))
      await touch.cancel()
    }
    await touch.draw(on(canvas, lower))
    expect(lengths(pad)).toEqual([200, 300])
  })

  it('has its touch defaults cancelled, for Scribble and the magnifier', async () => {
    const { canvas } = await showPad()
    const prevented = new Set()
    for (const name of ['touchstart', 'touchmove'])
      canvas.addEventListener(name, (event) => prevented.add(`${name} ${event.defaultPrevented}`))
    await touch.draw(on(canvas, upper))
    expect([...prevented, getComputedStyle(canvas).userSelect]).toEqual(['touchstart true', 'touchmove true', 'none'])
  })
})

describe('a palm', () => {
  it('that lands first gives way to the pen, and its mark goes', async () => {
    const { canvas, pad, onChange } = await showPad()
    await touch.press(on(canvas, lower))
    await pen.draw(on(canvas, upper))
    await touch.move(on(canvas, [{ x: 400, y: 170 }])[0])
    await touch.up()
    expect([lengths(pad), onChange.mock.calls.length]).toEqual([[200], 1])
    expect((await inkOnScreen()).height).toBeLessThan(6)
  })

  it('that lands while the pen writes leaves nothing', async () => {
    const { canvas, pad } = await showPad()
    await pen.press(on(canvas, upper))
    await touch.draw(on(canvas, lower))
    await pen.up()
    expect(lengths(pad)).toEqual([200])
  })

  it.each([45, 1])('of radius %s that rests first gives way to a finger, and leaves no mark', async (radius) => {
    const { canvas, pad } = await showPad()
    await touch.down(on(canvas, upper)[0], 1, radius)
    await touch.draw(on(canvas, lower), 2)
    await touch.draw(on(canvas, line(400, 100, 400, 100, 1)), 2)
    await touch.up(1)
    expect(lengths(pad)).toEqual([300, 0])
  })

  it('that lands just after the finger does not take its stroke', async () => {
    const { canvas, pad } = await showPad()
    const [first, ...rest] = on(canvas, lower)
    await touch.down(first, 1)
    await touch.down(on(canvas, upper)[0], 2, 45)
    for (const at of rest) await touch.move(at, 1)
    await touch.up(1)
    await touch.up(2)
    expect(lengths(pad)).toEqual([300])
  })

  it('that rests alone leaves no dot, where a thumb that taps does', async () => {
    const { canvas, pad } = await showPad()
    await touch.down(on(canvas, upper)[0], 1, 45)
    await new Promise((resolve) => setTimeout(resolve, 450))
    await touch.up(1)
    expect(pad.isEmpty).toBe(true)
    // Times of their own, so that a slow machine does not make the tap a rest.
    const point = { ...toPage(on(canvas, upper)[0]), radiusX: 25, radiusY: 25 }
    const timestamp = Date.now() / 1000
    for (const type of ['touchStart', 'touchEnd'])
      await send('Input.dispatchTouchEvent', { type, touchPoints: [point], timestamp })
    expect(lengths(pad)).toEqual([0])
  })

  it('cannot draw when pointerTypes leaves it out', async () => {
    const { canvas, pad } = await showPad({ pointerTypes: ['pen'] })
    for (const device of [touch, mouse]) await device.draw(on(canvas, lower))
    await pen.draw(on(canvas, upper))
    expect(lengths(pad)).toEqual([200])
  })
})

describe('leaving the pad', () => {
  it('ends the stroke once, on release outside', async () => {
    const onEndStroke = vi.fn()
    const { canvas, pad, onChange } = await showPad({ onEndStroke })
    await mouse.draw(on(canvas, line(400, 100, 700, 100)))
    await mouse.hover(on(canvas, upper)[0])
    expect([lengths(pad), onChange.mock.calls.length, onEndStroke.mock.calls.length, pad.isDrawing]).toEqual([
      [100],
      1,
      1,
      false,
    ])
  })

  it('leaves no ink outside and no false line on re-entry', async () => {
    const { canvas, pad } = await showPad()
    await pen.draw(on(canvas, [...line(100, 100, 100, 300), ...line(100, 300, 400, 300), ...line(400, 300, 400, 100)]))
    expect(lengths(pad)).toEqual([100, 100])
    expect((await inkOnScreen()).from(on(canvas, [{ x: 250, y: 198 }])[0])).toBeGreaterThan(140)
    pad.undo()
    expect(pad.isEmpty).toBe(true)
  })

  it('a move with no button down ends the stroke', async () => {
    const { canvas, pad } = await showPad()
    await mouse.press(on(canvas, upper))
    await mouse.hover(on(canvas, lower)[5])
    await frames()
    expect([lengths(pad), pad.isDrawing]).toEqual([[200], false])
  })

  it('lost capture keeps the ink and returns to idle', async () => {
    const { canvas, pad } = await showPad()
    canvas.addEventListener(
      'pointermove',
      (event) => event.offsetX > 235 && canvas.releasePointerCapture(event.pointerId),
    )
    await mouse.press(on(canvas, upper))
    await mouse.move(on(canvas, lower)[5])
    await frames()
    expect([lengths(pad), pad.isDrawing]).toEqual([[200], false])
  })
})

it.each([
  ['a finger', touch],
  ['a mouse', mouse],
  ['a pen', pen],
])('%s draws after a pointer whose release never arrives, and that ink stays', async (_, device) => {
  const { canvas, pad } = await showPad()
  const swallow = (event: Event) => event.stopPropagation()
  for (const name of ['pointerup', 'lostpointercapture']) addEventListener(name, swallow, true)
  await touch.draw(on(canvas, upper), 5)
  for (const name of ['pointerup', 'lostpointercapture']) removeEventListener(name, swallow, true)
  expect(pad.isDrawing).toBe(true)
  await device.draw(on(canvas, lower))
  expect(lengths(pad)).toEqual([200, 300])
})

it.each([
  ['a finger', touch],
  ['a pen', pen],
])('hiding the pad under %s keeps the ink, and adds no line', async (_, device) => {
  const { canvas, pad, host } = await showPad()
  const later = on(canvas, lower)
  await device.press(on(canvas, upper))
  host.hidden = true
  for (const at of later.slice(0, 4)) await device.move(at)
  await frames()
  host.hidden = false
  for (const at of later.slice(4)) await device.move(at)
  await device.up()
  expect(lengths(pad)).toEqual([200])
})

it('keeps a stroke from everything around it, and still calls its own handlers', async () => {
  const own: string[] = []
  const note = (event: SyntheticEvent) =>
    own.push(`${event.type} ${event.currentTarget.localName} ${event.nativeEvent.isTrusted}`)
  const { canvas, host } = await showPad({ onPointerDown: note, onPointerUp: note, onTouchEnd: note, onClick: note })
  const heard = new Set()
  const names = 'pointerdown pointerup pointercancel touchstart touchmove touchend mousedown mouseup click keydown'
  for (const name of names.split(' ')) host.addEventListener(name, () => heard.add(name))
  host.addEventListener('pointermove', ({ buttons }) => buttons && heard.add('pointermove'))
  await touch.draw(on(canvas, upper))
  await mouse.press(on(canvas, lower))
  await userEvent.keyboard('{ArrowRight}')
  await mouse.up()
  expect([...heard]).toEqual([])
  expect(own).toEqual(
    ['pointerdown', 'pointerup', 'touchend', 'pointerdown', 'pointerup', 'click'].map(
      (name) => `${name} fieldset true`,
    ),
  )
})

it('has the stroke under way, and line breaks, in a FormData', async () => {
  const form = addHost().appendChild(document.createElement('form'))
  const wrapped = sampleSignature().replace(/.{76}/g, '$&\n')
  const { canvas, onChange } = await showPad({ name: 'mark', defaultValue: wrapped }, addHost('margin:0', form))
  expect(new FormData(form).get('mark')).toBe(wrapped)
  await pen.press(on(canvas, upper))
  expect([measure(new FormData(form).get('mark') as string).strokes, onChange.mock.calls]).toEqual([5, []])
})

type Shown = Awaited<ReturnType<typeof showPad>>

it.each<[string, (shown: Shown) => void]>([
  ['clear', ({ pad }) => pad.clear()],
  ['undo', ({ pad }) => pad.undo()],
  ['reset', ({ host }) => host.closest('form')!.reset()],
  ['a new value', ({ update }) => (update({ value: sampleSignature() }), update())],
  ['disabling', ({ update }) => (update({ disabled: true }), update())],
  ['a resize', ({ host }) => (host.style.width = '420px')],
  ['hiding', ({ host }) => ((host.hidden = true), requestAnimationFrame(() => (host.hidden = false)))],
  ['moving in the DOM', ({ host }) => host.parentNode!.append(host)],
  ['a remount', ({ render, update }) => (render(null), update())],
])('the next stroke works after %s in mid-stroke', async (_, interrupt) => {
  const shown = await showPad({}, addHost('margin:0', addHost().appendChild(document.createElement('form'))))
  await pen.press(on(shown.canvas, upper))
  interrupt(shown)
  await frames()
  const canvas = shown.host.querySelector('canvas')!
  await pen.move(on(canvas, [{ x: 260, y: 40 }])[0])
  await pen.up()
  const before = shown.onChange.mock.calls.length
  const next = on(canvas, lower)
  await pen.draw(next)
  expect(shown.onChange).toHaveBeenCalledTimes(before + 1)
  expect(Math.max(...next.map((await inkOnScreen()).from))).toBeLessThan(1.6)
})

describe('buttons', () => {
  it.each([
    ['right', 2],
    ['middle', 4],
  ])('the %s one starts no ink', async (button, buttons) => {
    const { canvas, pad } = await showPad()
    canvas.addEventListener('contextmenu', (event) => event.preventDefault())
    for (const device of [mouse, pen]) {
      const [first, ...rest] = on(canvas, upper)
      await device.down(first, { button, buttons })
      for (const at of rest) await device.move(at, { button, buttons })
      await device.up(undefined, { button })
    }
    expect(pad.isEmpty).toBe(true)
  })

  it('the eraser end starts no ink', async () => {
    const { canvas, pad } = await showPad()
    // The protocol cannot set the eraser bit.
    const erase = { pointerType: 'pen', pointerId: 9, bubbles: true, clientX: 100, clientY: 100 }
    canvas.dispatchEvent(new PointerEvent('pointerdown', { ...erase, button: 5, buttons: 32 }))
    expect(pad.isDrawing).toBe(false)
    canvas.dispatchEvent(new PointerEvent('pointerdown', { ...erase, button: 0, buttons: 1 }))
    expect(pad.isDrawing).toBe(true)
  })

  it('a barrel press does not cut a stroke', async () => {
    const { canvas, pad } = await showPad()
    const path = on(canvas, lower)
    await pen.press(path.slice(0, 4))
    await pen.down(path[4], { button: 'right', buttons: 3 })
    await pen.move(path[5], { buttons: 3 })
    await pen.up(path[6], { button: 'right', buttons: 1 })
    for (const at of path.slice(7)) await pen.move(at)
    await pen.up()
    expect(lengths(pad)).toEqual([300])
  })
})

it.each([
  ['tap', line(99, 99, 99, 99, 1)],
  ['tick', line(99, 99, 102, 100, 2)],
  ['repeated point', line(99, 99, 99, 99, 6)],
])('a %s shows in every output', async (_, samples) => {
  const { canvas, pad } = await showPad()
  await pen.draw(on(canvas, samples))
  const exports = [svgUrl(pad.toSVG()), pad.toDataURL(), await pad.toBlob('image/webp')]
  for (const ink of [
    await inkOnScreen(),
    ...(await Promise.all(exports.map((image) => pixelsOf(image)))).map(redInk),
  ]) {
    expect(ink.count).toBeGreaterThan(5)
  }
})

describe('fast strokes', () => {
  const wave = along(120, (share) => [20 + 440 * share, 100 + 70 * Math.sin(share * 20)], 476)

  it('keep every coalesced sample, with its own time', async () => {
    const onUpdateStroke = vi.fn()
    const { canvas, pad } = await showPad({ detail: 'full', onUpdateStroke })
    await pen.draw(on(canvas, wave))
    expect(onUpdateStroke.mock.calls.length).toBeLessThan(100)
    expect(strokesOf(pad)[0].points.map(({ t }) => Math.round(t! / 4))).toEqual(wave.map((_, index) => index))
  })

  it('reach the pointer before the event is over', async () => {
    const { canvas } = await showPad()
    const gaps: number[] = []
    canvas.addEventListener(
      'pointermove',
      ({ offsetX: x, offsetY: y, buttons }) => buttons && gaps.push(redInk(bitmapOf(canvas)).from({ x, y })),
    )
    await pen.down(on(canvas, lower)[0])
    for (const at of on(canvas, lower.slice(1))) await pen.move(at)
    expect([gaps.length, Math.max(...gaps) < 1.5]).toEqual([11, true])
  })

  it('are drawn to where a flick is released', async () => {
    const { canvas, pad } = await showPad()
    await pen.press(on(canvas, upper))
    await pen.up(on(canvas, [{ x: 340, y: 40 }])[0])
    expect(lengths(pad)).toEqual([300])
  })

  it.each([
    ['is missing', undefined],
    ['gives nothing', () => []],
    [
      'gives events with no target, of which only the last is right',
      function (this: PointerEvent) {
        const { offsetX, offsetY } = this
        return [
          { target: null, offsetX: offsetX + 60, offsetY: offsetY - 60 },
          { target: null, offsetX, offsetY },
        ]
      },
    ],
    ['gives events from elsewhere', () => [new PointerEvent('pointermove'), new PointerEvent('pointermove')]],
  ])('draw when getCoalescedEvents %s', async (_, replacement) => {
    const { canvas, pad, host } = await showPad()
    host.addEventListener('pointermove', (event) => Object.assign(event, { getCoalescedEvents: replacement }), true)
    await pen.draw(on(canvas, lower))
    expect(lengths(pad)).toEqual([300])
  })
})

describe('width on screen', () => {
  async function thickness(pressure: number, ms: number) {
    const { canvas, render } = await showPad()
    await pen.draw(
      on(
        canvas,
        along(40, (share) => [40 + 400 * share, 100], ms).map((sample) => ({ ...sample, pressure })),
      ),
    )
    const { data } = bitmapOf(canvas)
    render(null)
    return data.reduce((sum, level, at) => (at % 4 === 3 ? sum + level / 255 : sum), 0) / 400
  }

  it('follows pressure', async () => {
    expect(await thickness(0.9, 800)).toBeGreaterThan(2 * (await thickness(0.12, 800)))
  })

  it.each([0, 0.5, 1])('follows speed when pressure is stuck at %s', async (pressure) => {
    expect(await thickness(pressure, 3000)).toBeGreaterThan(1.7 * (await thickness(pressure, 200)))
  })
})

it('loses no sample and makes no blob when time repeats or steps back', async () => {
  const { canvas, pad } = await showPad({ detail: 'full' })
  await pen.draw(
    on(
      canvas,
      line(40, 100, 440, 100, 30).map((sample, index) => ({
        ...sample,
        t: 40 + Math.floor(index / 2) * 20 - (index % 5 ? 0 : 30),
      })),
    ),
  )
  expect(strokesOf(pad)[0].points).toHaveLength(30)
  expect((await inkOnScreen()).height).toBeLessThanOrEqual(4)
})

it('does not visibly jump at pen-up', async () => {
  const { canvas } = await showPad()
  await pen.press(
    on(
      canvas,
      along(150, (share) => [60 + 360 * share + 30 * Math.cos(share * 25), 100 + 60 * Math.sin(share * 25)]),
    ),
  )
  const wet = await inkOnScreen()
  await pen.up()
  const dry = await inkOnScreen()
  expect(Math.max(...wet.spots.map(dry.from), ...dry.spots.map(wet.from))).toBeLessThan(1.5)
})

it('takes focus from another field without scrolling', async () => {
  const field = addHost('height:560px').appendChild(document.createElement('input'))
  const { canvas } = await showPad()
  field.focus()
  await touch.draw(on(canvas, upper))
  expect([document.activeElement, scrollY]).toEqual([canvas, 0])
})

it('tells of a pen that hovers', async () => {
  const onHover = vi.fn()
  const { canvas } = await showPad({ onHover })
  await pen.hover(on(canvas, upper)[0])
  await frames()
  expect(onHover.mock.lastCall![0]).toMatchObject({ pointerType: 'pen', sample: { x: 40, y: 40 } })
})

it('paints the first ink before React renders for it', async () => {
  const { host, canvas } = await showPad()
  const isRendered = () => !!host.querySelector('[data-drawing]')
  const atFirstFrame = new Promise((resolve) => {
    const look = () => requestAnimationFrame(() => resolve(isRendered()))
    addEventListener('pointerdown', look, { capture: true, once: true })
  })
  await pen.down(on(canvas, upper)[0])
  expect(await atFirstFrame).toBe(false)
  await expect.poll(isRendered).toBe(true)
})
