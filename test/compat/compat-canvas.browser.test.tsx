import Ours, { type SignatureCanvasProps } from 'paraph/compat/react-signature-canvas'
import { createRef } from 'react'
import theirModule from 'react-signature-canvas'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { mouse, on, pen } from '../support/input.js'
import { colorAt, inkOnScreen, pixelsOf, redInk } from '../support/pixels.js'
import { addHost, frames, show } from '../support/stage.js'

// What apps do with the canvas, its context and the inner pad. Each shared test runs on the original too.

const Theirs: typeof Ours = theirModule.default ?? theirModule
const FLUID = { style: { width: '100%', height: 200 } }
const FIXED = { width: 500, height: 200 }
const [RED, BLUE, WHITE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 0],
]

const across = (y: number, from = 100) => Array.from({ length: 9 }, (_, step) => ({ x: from + 20 * step, y }))
const setRatio = (ratio: number) => vi.stubGlobal('devicePixelRatio', ratio)
afterEach(() => void vi.unstubAllGlobals())

async function setUp(Canvas: typeof Ours, props: SignatureCanvasProps = {}, host?: HTMLElement) {
  const ref = createRef<Ours>()
  const element = (more?: SignatureCanvasProps) => (
    <Canvas ref={ref} penColor="#f00" minWidth={3} maxWidth={3} throttle={0} canvasProps={FLUID} {...props} {...more} />
  )
  const shown = show(element(), host)
  const { canvas } = shown
  await frames()
  async function draw(points = across(100)) {
    const [first, ...rest] = on(canvas, points)
    await mouse.down(first)
    for (const point of rest) await mouse.move(point)
    await mouse.up()
  }
  /** The colour at a place in CSS px, read without taking the context. */
  async function color(x: number, y: number) {
    const image = await pixelsOf(canvas.toDataURL())
    return colorAt(
      image,
      Math.round((x * canvas.width) / canvas.clientWidth),
      Math.round((y * canvas.height) / canvas.clientHeight),
    )
  }
  const update = (more: SignatureCanvasProps) => shown.render(element(more))
  return { ...shown, api: ref.current!, draw, color, update }
}

function resizeByRecipe(canvas: HTMLCanvasElement) {
  canvas.width = canvas.offsetWidth * devicePixelRatio
  canvas.height = canvas.offsetHeight * devicePixelRatio
  canvas.getContext('2d')!.scale(devicePixelRatio, devicePixelRatio)
}

function solid(color: string, width = 50, height = 20) {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!
  context.fillStyle = color
  context.fillRect(0, 0, width, height)
  return context.canvas
}

function paintGuide(canvas: HTMLCanvasElement) {
  const context = canvas.getContext('2d')!
  context.fillStyle = '#00f'
  context.fillRect(20, 90, 460, 20)
}

describe.each([
  ['react-signature-canvas', Theirs],
  ['Paraph', Ours],
])('%s', (_, Canvas) => {
  it.each(['nothing', 'clear', 'fromData'])('takes the resize recipe at 2x, followed by %s', async (after) => {
    setRatio(2)
    const { api, canvas, host, draw, color } = await setUp(Canvas, { clearOnResize: false })
    await draw(across(50))
    for (const width of [400, 450]) {
      host.style.width = `${width}px`
      resizeByRecipe(canvas)
      if (after === 'clear') api.clear()
      if (after === 'fromData') api.fromData(api.toData())
      await frames()
    }
    await draw()
    expect([canvas.width, canvas.height, await color(150, 100), await color(300, 199)]).toEqual([900, 400, RED, CLEAR])
    const isKept = after === 'fromData' || (after === 'nothing' && Canvas === Ours)
    expect(await color(150, 50)).toEqual(isKept ? RED : CLEAR)
  })

  it.each([1, 2])('follows canvas.width = 600 at %ix', async (ratio) => {
    setRatio(ratio)
    const { canvas, draw, color } = await setUp(Canvas, { canvasProps: FIXED })
    canvas.width = 600
    await frames()
    await draw(across(100, 420))
    expect([canvas.width, canvas.height, canvas.offsetWidth, canvas.offsetHeight]).toEqual([600, 200, 600, 200])
    expect(await color(530, 100)).toEqual(RED)
  })

  it("has backgroundColor in the canvas's own pixels", async () => {
    const { api, canvas, draw } = await setUp(Canvas, { backgroundColor: 'white' })
    await draw()
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
    const copy = solid('#000', 500, 200)
    copy.getContext('2d')!.drawImage(canvas, 0, 0)
    for (const source of [api.getCanvas().toDataURL('image/jpeg'), blob!, copy.toDataURL()]) {
      const image = await pixelsOf(source)
      expect([colorAt(image, 5, 5), redInk(image).from({ x: 150, y: 100 }) < 1]).toEqual([WHITE, true])
    }
  })

  it.each([
    [1, FLUID],
    [2, FLUID],
    [2, FIXED],
  ])('is signed over what the app paints, at %ix with %j', async (ratio, canvasProps) => {
    setRatio(ratio)
    const { api, canvas, draw, color } = await setUp(Canvas, { canvasProps })
    paintGuide(canvas)
    api.getSignaturePad()._ctx.drawImage(solid('#fff'), 400, 150)
    expect(api.isEmpty()).toBe(true)
    await draw()
    const colors = [await color(150, 100), await color(150, 106), await color(470, 100), await color(410, 160)]
    expect(colors).toEqual([RED, BLUE, BLUE, WHITE])
    expect(api.toDataURL()).toBe(canvas.toDataURL())
    expect(api.getTrimmedCanvas().width).toBe((460 * canvas.width) / 500)
    api.clear()
    expect(await color(470, 100)).toEqual(CLEAR)
  })

  it('lets an app place its painting by the size of a fixed canvas at 2x', async () => {
    setRatio(2)
    const { canvas, color } = await setUp(Canvas, { canvasProps: FIXED })
    canvas.getContext('2d')!.drawImage(solid('#00f'), canvas.width - 50, canvas.height - 20)
    await frames()
    expect([await color(490, 190), await color(440, 190)]).toEqual([BLUE, CLEAR])
  })

  it('does not bring back what the app cleared or covered', async () => {
    const { canvas, draw, color } = await setUp(Canvas)
    await draw()
    canvas.getContext('2d')!.clearRect(0, 0, 140, 200)
    canvas.getContext('2d')!.drawImage(solid('#00f'), 180, 90)
    await draw(across(50))
    expect([await color(120, 100), await color(160, 100), await color(200, 100)]).toEqual([CLEAR, RED, BLUE])
    canvas.getContext('2d')!.clearRect(0, 0, canvas.width, canvas.height)
    resizeByRecipe(canvas)
    await frames()
    expect(await color(160, 100)).toEqual(CLEAR)
  })

  it('lets onBegin wipe a placeholder', async () => {
    const onBegin = () => canvas.getContext('2d')!.clearRect(0, 0, 500, 200)
    const { canvas, draw, color } = await setUp(Canvas, { onBegin })
    paintGuide(canvas)
    await draw()
    expect([await color(150, 100), await color(400, 100)]).toEqual([RED, CLEAR])
  })

  it('erases with destination-out', async () => {
    const { canvas, draw, color } = await setUp(Canvas)
    await draw()
    canvas.getContext('2d')!.globalCompositeOperation = 'destination-out'
    await draw(across(100, 180))
    canvas.getContext('2d')!.globalCompositeOperation = 'source-over'
    await draw(across(50))
    expect([await color(150, 100), await color(210, 100), await color(150, 50)]).toEqual([RED, CLEAR, RED])
  })

  it('undoes by popping its data', async () => {
    const { api, draw, color } = await setUp(Canvas)
    await draw()
    await draw(across(50))
    expect(api._sigPad._data[0].length).toBeGreaterThanOrEqual(9)
    api.toData().pop()
    api.fromData(api.toData())
    expect([await color(150, 100), await color(150, 50), api.toData().length]).toEqual([RED, CLEAR, 1])
    api.fromData([])
    expect(api.isEmpty()).toBe(true)
  })

  it('draws data that has no times, and gives back the same array', async () => {
    const { api, color } = await setUp(Canvas)
    const data = [across(100).map((point) => ({ ...point, color: '#00f' }))]
    api.fromData(data)
    expect(api.toData()).toBe(data)
    expect([await color(150, 100), api.isEmpty()]).toEqual([BLUE, false])
  })

  it.each([
    [FLUID, { width: 100, height: 150 }, 100, 150],
    [FIXED, { width: 100, height: 150 }, 100, 150],
    [FLUID, { ratio: 4 }, 250, 100],
    [FIXED, { ratio: 2 }, 250, 100],
  ])('places a picture at 2x on %j by %j', async (canvasProps, options, right, bottom) => {
    setRatio(2)
    const { api, color } = await setUp(Canvas, { canvasProps })
    api.fromDataURL(solid('#00f').toDataURL(), options)
    await expect.poll(() => color(right - 3, bottom - 3)).toEqual(BLUE)
    expect([await color(right + 3, 5), await color(5, bottom + 3)]).toEqual([CLEAR, CLEAR])
  })

  it('shows its inner pad, with the defaults', async () => {
    const unset = { penColor: undefined, minWidth: undefined, maxWidth: undefined }
    const { api, canvas } = await setUp(Canvas, unset)
    const pad = api._sigPad
    expect([api._canvas, pad._canvas, pad._ctx]).toEqual([canvas, canvas, canvas.getContext('2d')])
    expect(pad).toBe(api.getSignaturePad())
    expect(pad).toMatchObject({ penColor: 'black', backgroundColor: 'rgba(0,0,0,0)', minWidth: 0.5, maxWidth: 2.5 })
    expect(pad).toMatchObject({ velocityFilterWeight: 0.7, minDistance: 5, _isEmpty: true, _data: [] })
    pad.maxWidth = 3.5
    expect(typeof pad.dotSize === 'function' && pad.dotSize()).toBe(2)
    pad._isEmpty = false
    expect(api.isEmpty()).toBe(false)
  })

  it('fits a canvas that was hidden, at _resizeCanvas', async () => {
    const { api, canvas, host } = await setUp(Canvas, {}, addHost('display:none'))
    host.style.display = ''
    api._resizeCanvas()
    expect([canvas.width, canvas.height, api.getTrimmedCanvas().width]).toEqual([500, 200, 1])
  })

  it("draws with a script's mouse events", async () => {
    const onEnd = vi.fn()
    const { canvas, color } = await setUp(Canvas, { onEnd })
    const points = on(canvas, across(100))
    const fire = (type: string, { x, y }: { x: number; y: number }) =>
      canvas.dispatchEvent(new MouseEvent(type, { clientX: x, clientY: y, bubbles: true }))
    fire('mousedown', points[0])
    for (const point of points.slice(1)) fire('mousemove', point)
    fire('mouseup', points[8])
    expect([await color(150, 100), onEnd.mock.calls.length]).toEqual([RED, 1])
  })
})

describe('where the original has a fault, Paraph', () => {
  it.each([
    [FIXED, 500, 200],
    [{}, 300, 150],
  ])('is sharp, and does not grow under the recipe, with %j and no CSS size', async (canvasProps, width, height) => {
    setRatio(2)
    const { canvas, draw, color } = await setUp(Ours, { canvasProps })
    expect(canvas.width).toBe(2 * width)
    for (let round = 0; round < 3; round++) {
      resizeByRecipe(canvas)
      await frames()
    }
    await draw()
    expect([canvas.offsetWidth, canvas.offsetHeight, canvas.width]).toEqual([width, height, 2 * width])
    expect(await color(150, 100)).toEqual(RED)
  })

  it('recovers from the recipe on a hidden canvas', async () => {
    setRatio(2)
    const { canvas, host, draw, color } = await setUp(Ours, {}, addHost('display:none'))
    resizeByRecipe(canvas)
    await frames()
    host.style.display = ''
    await frames()
    await draw()
    expect([canvas.width, await color(150, 100)]).toEqual([1000, RED])
  })

  it('inks under the pointer whatever the transforms and the CSS size', async () => {
    const canvasProps = { width: 250, height: 200, ...FLUID }
    const { canvas } = await setUp(Ours, { canvasProps }, addHost('transform:scale(0.8)'))
    canvas.getContext('2d')!.setTransform(3, 0, 0, 3, 40, 40)
    const points = on(canvas, across(100))
    await mouse.press(points)
    expect((await inkOnScreen()).from(points[4])).toBeLessThan(1)
    await mouse.up()
    const ink = await inkOnScreen()
    expect(Math.max(...points.map(ink.from))).toBeLessThan(1)
    expect(ink.height).toBeLessThan(8)
  })

  it("keeps ink, the app's painting and an eraser through a narrow layout and back", async () => {
    const { canvas, host, draw, color } = await setUp(Ours, { backgroundColor: '#fff' })
    paintGuide(canvas)
    await draw(across(100, 300))
    canvas.getContext('2d')!.globalCompositeOperation = 'destination-out'
    const before = canvas.toDataURL()
    host.style.width = '250px'
    await frames()
    expect([await color(200, 50), await color(50, 50), await color(50, 150)]).toEqual([RED, BLUE, WHITE])
    host.style.width = '500px'
    await frames()
    expect(canvas.toDataURL()).toBe(before)
    expect(canvas.getContext('2d')!.globalCompositeOperation).toBe('destination-out')
  })

  it('keeps ink when the size props change at 2x', async () => {
    setRatio(2)
    const { canvas, draw, color, update } = await setUp(Ours, { canvasProps: FIXED })
    await draw()
    update({ canvasProps: { ...FIXED, width: 400 } })
    await frames()
    expect([canvas.offsetWidth, canvas.offsetHeight, canvas.width, canvas.height]).toEqual([400, 200, 800, 400])
    expect(await color(150, 100)).toEqual(RED)
  })

  it('shows ink once when an app puts its export back after a resize', async () => {
    const { api, canvas, host, draw, color } = await setUp(Ours)
    paintGuide(canvas)
    await draw(across(160, 20))
    const saved = api.toDataURL()
    host.style.width = '250px'
    resizeByRecipe(canvas)
    api.fromDataURL(saved)
    await expect.poll(() => color(50, 130)).toEqual(RED)
    expect(await color(50, 160)).toEqual(CLEAR)
  })

  it('changes no other stroke at an undo, and no array that it gave out', async () => {
    const { api, canvas, draw } = await setUp(Ours, { minWidth: 0.5 })
    await pen.draw(on(canvas, across(50)).map((point, index) => ({ ...point, pressure: 1 - index / 10 })))
    const [before, first] = [canvas.toDataURL(), Object.freeze(api.toData())]
    await draw()
    api.fromData(api.toData().slice(0, -1))
    expect([canvas.toDataURL(), first.length]).toEqual([before, 1])
  })

  it('stays empty for an empty or a damaged data URL', async () => {
    const { api } = await setUp(Ours)
    for (const empty of ['data:,', '', 'data:image/png;base64,', null, undefined]) api.fromDataURL(empty)
    expect(api.isEmpty()).toBe(true)
    for (const damaged of ['data:image/png;base64,AAAA', 'data:text/plain,hello']) {
      const error = await new Promise<ErrorEvent | undefined>((callback) => api.fromDataURL(damaged, { callback }))
      expect([error?.message, api.isEmpty()]).toEqual([expect.stringContaining('could not load'), true])
    }
  })

  it('names what is wrong with data, and keeps its ink', async () => {
    const { api, draw, color } = await setUp(Ours)
    await draw()
    expect(() => api.fromData(null as never)).toThrow('not null')
    expect(() => api.fromData([across(20), [{ x: 1 }]] as never)).toThrow('stroke 2')
    expect([await color(150, 100), api.toData().length]).toEqual([RED, 1])
  })

  it('trims in spite of a background, and puts white behind a JPEG', async () => {
    const { api, draw, update } = await setUp(Ours)
    await draw()
    expect(colorAt(await pixelsOf(api.toDataURL('image/jpeg')), 5, 5)).toEqual(WHITE)
    update({ backgroundColor: '#00f' })
    const trimmed = api.getTrimmedCanvas()
    expect([trimmed.width, trimmed.height]).toEqual([expect.closeTo(166, -0.5), expect.closeTo(6, -0.5)])
    expect(colorAt(await pixelsOf(api.toDataURL('image/svg+xml')), 5, 5)).toEqual(BLUE)
  })
})
