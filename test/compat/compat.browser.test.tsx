import { importSignature, toSignaturePadData } from 'paraph/compat'
import Ours from 'paraph/compat/react-signature-canvas'
import { toDataURL } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { createRef, useEffect, useRef, useState } from 'react'
import theirModule from 'react-signature-canvas'
import SignaturePad from 'signature_pad'
import { describe, expect, it, vi } from 'vitest'
import { along, line } from '../support/generated.js'
import { mouse, on, pen, touch } from '../support/input.js'
import { overlap } from '../support/overlap.js'
import { bitmapOf, colorAt, inkOnScreen, pixelsOf, redInk } from '../support/pixels.js'
import { addHost, frames, show } from '../support/stage.js'

const Theirs: typeof Ours = theirModule.default ?? theirModule
const arc = along(40, (share) => [100 + 200 * share, 100 - 50 * Math.sin(share * 3.14)]).map(({ x, y }) => ({
  x: Math.round(x),
  y: Math.round(y),
}))

function setUp(Canvas: typeof Ours, props = {}) {
  const ref = createRef<Ours>()
  const shown = show(
    <Canvas
      ref={ref}
      penColor="#f00"
      throttle={0}
      canvasProps={{ style: { width: '100%', height: 200 } }}
      {...props}
    />,
  )
  async function draw(points = arc) {
    const [first, ...rest] = on(shown.canvas, points)
    await mouse.down(first)
    for (const point of rest) await mouse.move(point)
    await mouse.up()
  }
  return { ...shown, api: ref.current!, draw }
}

/** The original stops a point or two short of where the pen lifted. */
function expectArc(image: ImageData) {
  const ink = redInk(image)
  expect(Math.max(...arc.slice(0, -3).map(ink.from))).toBeLessThan(2)
  expect(ink.width).toBeLessThan(208)
}

describe.each([
  ['react-signature-canvas', Theirs],
  ['Paraph', Ours],
])('%s', (_, Canvas) => {
  it('draws, calls back with events, and clears', async () => {
    const [onBegin, onEnd] = [vi.fn(), vi.fn()]
    const { api, draw, canvas } = setUp(Canvas, { onBegin, onEnd })
    expect([api.isEmpty(), api.getCanvas()]).toEqual([true, canvas])
    await draw()
    expect([api.isEmpty(), onBegin.mock.calls, onEnd.mock.calls]).toEqual([
      false,
      [[expect.any(MouseEvent)]],
      [[expect.any(MouseEvent)]],
    ])
    expectArc(bitmapOf(canvas))
    api.clear()
    expect([api.isEmpty(), api.toData(), redInk(bitmapOf(canvas)).count]).toEqual([true, [], 0])
  })

  it('exports the whole canvas, and a trimmed one', async () => {
    const { api, draw } = setUp(Canvas)
    await draw()
    for (const type of [undefined, 'image/svg+xml']) {
      const image = await pixelsOf(api.toDataURL(type))
      expect([image.width, image.height]).toEqual([500, 200])
      expectArc(image)
    }
    const { width, height } = api.getTrimmedCanvas()
    expect([width > 190 && width < 208, height > 45 && height < 57]).toEqual([true, true])
  })

  it.each([
    ['react-signature-canvas', Theirs],
    ['Paraph', Ours],
  ])('has data that %s draws', async (_, Other) => {
    const { api, draw } = setUp(Canvas)
    await draw()
    const data = api.toData()
    expect(data[0][0]).toEqual({ ...arc[0], color: '#f00', time: expect.closeTo(Date.now(), -6) })
    const other = setUp(Other)
    other.api.fromData(data)
    expectArc(bitmapOf(other.canvas))
  })

  it('shows a data URL, and draws over it', async () => {
    const first = setUp(Canvas)
    await first.draw()
    const { api, draw, canvas } = setUp(Canvas)
    api.fromDataURL(first.api.toDataURL())
    expect(api.isEmpty()).toBe(false)
    await expect.poll(() => redInk(bitmapOf(canvas)).count).toBeGreaterThan(0)
    await draw(line(120, 180, 280, 180))
    const image = await pixelsOf(api.toDataURL())
    expectArc(image)
    expect(redInk(image).bottom).toBeGreaterThan(178)
    expect(api.getTrimmedCanvas().height).toBeGreaterThan(128)
  })

  it('turns off and on, and takes options through getSignaturePad', async () => {
    const { api, draw, canvas } = setUp(Canvas, { backgroundColor: '#ff0' })
    api.off()
    await draw()
    expect(api.isEmpty()).toBe(true)
    api.on()
    Object.assign(api.getSignaturePad(), { penColor: '#00f', dotSize: 10 })
    await draw([{ x: 50, y: 50 }])
    expect(colorAt(bitmapOf(canvas), 58, 50)).toEqual([0, 0, 255, 255])
    expect(colorAt(await pixelsOf(api.toDataURL()), 62, 50)).toEqual([255, 255, 0, 255])
  })

  it(`${Canvas === Ours ? 'keeps' : 'loses'} its ink on a resize`, async () => {
    const { api, draw, host } = setUp(Canvas)
    await draw()
    host.style.width = '400px'
    dispatchEvent(new Event('resize'))
    await frames()
    expect(api.isEmpty()).toBe(Canvas === Theirs)
  })
})

it('lets the pen take over from a palm', async () => {
  const { api, canvas } = setUp(Ours)
  // Emulation gives a page's first finger the pen's pointer id, which no device does.
  await touch.draw([{ x: 5, y: 5 }])
  await touch.press(on(canvas, line(20, 180, 200, 180)))
  await pen.draw(on(canvas, arc))
  expect(api.toData()).toHaveLength(1)
  expectArc(bitmapOf(canvas))
})

it('does not thicken or lose ink in an app that stores each export and hands it back', async () => {
  let api!: Ours
  function App() {
    const ref = useRef<Ours>(null)
    const [stored, setStored] = useState<string>()
    useEffect(() => {
      api = ref.current!
      if (stored) api.fromDataURL(stored)
    }, [stored])
    return (
      <Ours
        ref={ref}
        penColor="#f00"
        onEnd={() => setStored(ref.current!.toDataURL())}
        canvasProps={{ width: 500, height: 200 }}
      />
    )
  }
  const { canvas } = show(<App />)
  await pen.draw(on(canvas, arc))
  const once = (await inkOnScreen()).spots
  for (const y of [150, 170]) await pen.draw(on(canvas, line(100, y, 300, y)))
  expect((await inkOnScreen()).spots.slice(0, once.length)).toEqual(once)
  expect(api.toData()).toHaveLength(3)
})

describe('signature_pad 5', () => {
  async function drawnByIt(data: unknown) {
    const canvas = addHost().appendChild(Object.assign(document.createElement('canvas'), { width: 2000, height: 800 }))
    canvas.getContext('2d')!.scale(4, 4)
    const pad = new SignaturePad(canvas)
    pad.fromData(data as never)
    pad.off()
    return bitmapOf(canvas)
  }
  const drawnByUs = (value: Parameters<typeof toDataURL>[0]) =>
    pixelsOf(toDataURL(value, { contentFit: false, width: 2000 }))

  it.each(['shape', 'ink', 'full'] as const)(
    'draws an export of %s as we do, and we draw its data as it does',
    async (detail) => {
      const value = sampleSignature({ detail })
      const data = toSignaturePadData(value)
      const theirs = await drawnByIt(data)
      expect(overlap(theirs, await drawnByUs(value))).toBeGreaterThan(0.8)
      expect(overlap(theirs, await drawnByUs(importSignature(data, { width: 500, height: 200 })))).toBeGreaterThan(0.85)
    },
  )
})
