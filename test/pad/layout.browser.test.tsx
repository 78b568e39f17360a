import { SignaturePad } from 'paraph'
import { createPad, createSignature, encode, measure, type Sample } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { createPortal } from 'react-dom'
import { describe, expect, it, vi } from 'vitest'
import { along, line } from '../support/generated.js'
import { mouse, on, pen, touch } from '../support/input.js'
import { bitmapOf, inkOnScreen, redInk } from '../support/pixels.js'
import { addHost, frames, show, showPad } from '../support/stage.js'

const circle = along(60, (share) => [400 + 70 * Math.cos(share * 6.3), 100 + 70 * Math.sin(share * 6.3)])

/** Draws a hook around the middle of a canvas, and checks the screen for ink under it and nowhere else. */
async function expectInkUnderPointer(
  canvas: HTMLCanvasElement,
  device: { press(samples: Sample[]): unknown; up(): unknown } = pen,
  shift = { x: 0, y: 0 },
) {
  const box = canvas.getBoundingClientRect()
  const [x, y] = [shift.x + box.left + box.width / 2, shift.y + box.top + box.height / 2]
  const path = [...line(x - 28, y - 20, x + 28, y - 12, 20), ...line(x + 28, y - 12, x + 10, y + 22, 14).slice(1)]
  await device.press(path)
  for (const step of [() => {}, () => device.up()]) {
    await step()
    const ink = await inkOnScreen()
    expect(Math.max(...path.map(ink.from))).toBeLessThan(1.6)
    expect(
      [ink.left - (x - 28), ink.right - (x + 28), ink.top - (y - 20), ink.bottom - (y + 22)].every(
        (off) => Math.abs(off) < 6,
      ),
    ).toBe(true)
  }
}

describe('ink lands under the pointer', () => {
  const PEN = { minWidth: 3, maxWidth: 3 }

  it.each([
    '',
    'transform:scale(.6)',
    'transform:scale(1.4,.7)',
    'transform:rotate(25deg)',
    'transform:rotate(90deg);margin-top:200px',
    'transform:scaleX(-1)',
    'transform:skew(20deg,5deg)',
    'transform:perspective(500px) rotateY(35deg) rotateX(20deg)',
    'rotate:180deg;scale:.8;translate:30px 40px',
    'zoom:1.5',
    'zoom:.7;transform:rotate(-12deg)',
    'direction:rtl',
    'writing-mode:vertical-rl',
    'position:fixed;left:33.3px;top:77.7px',
  ])('in an ancestor with "%s"', async (css) => {
    if (css.startsWith('writing')) css += ';height:400px'
    await expectInkUnderPointer((await showPad(PEN, addHost(css))).canvas)
  })

  it.each([
    'border:17px solid #888;padding:9px 31px',
    'border:solid #888;border-width:3px 0 20px 40px;padding:25px 0 0 5%;box-sizing:border-box',
    'padding:20px;border:6px solid;transform:rotate(8deg) scale(.8);zoom:1.25',
    'width:300.4px;height:150.6px',
    'object-fit:contain;max-width:60%',
  ])('on a canvas with "%s"', async (css) => {
    const { canvas } = await showPad(PEN)
    canvas.style.cssText += css
    await expectInkUnderPointer(canvas)
  })

  it.each([
    ['mouse', mouse],
    ['finger', touch],
  ])('for a %s, in a rotated and scrolled box', async (_, device) => {
    const box = addHost('height:300px;overflow:auto;rotate:10deg')
    const { canvas } = await showPad(PEN, addHost('margin:400px 0 400px 100px', box))
    box.scrollTo(60, 350)
    await frames()
    await expectInkUnderPointer(canvas, device)
  })

  it('inside a scaled SVG', async () => {
    const { canvas } = show(
      <svg width="600" height="400" viewBox="0 0 450 300">
        <foreignObject width="450" height="300">
          <SignaturePad penColor="#f00" {...PEN} />
        </foreignObject>
      </svg>,
    )
    await expectInkUnderPointer(canvas)
  })

  it('in a closed shadow root', async () => {
    const { canvas, pad } = await showPad(PEN, addHost('margin:0', addHost().attachShadow({ mode: 'closed' })))
    await expectInkUnderPointer(canvas)
    expect([canvas.clientHeight, measure(pad.value).strokes]).toEqual([200, 1])
  })

  it('in another document', async () => {
    const frame = addHost().appendChild(Object.assign(document.createElement('iframe'), { width: 500, height: 320 }))
    const onChange = vi.fn()
    show(createPortal(<SignaturePad penColor="#f00" {...PEN} onChange={onChange} />, frame.contentDocument!.body))
    const { left, top } = frame.getBoundingClientRect()
    await frames()
    await expectInkUnderPointer(frame.contentDocument!.querySelector('canvas')!, pen, { x: left + 2, y: top + 2 })
    expect(onChange).toHaveBeenCalledOnce()
  })

  it('on a bare canvas with no CSS size', async () => {
    const canvas = addHost().appendChild(document.createElement('canvas'))
    const pad = createPad(canvas, { penColor: '#f00', ...PEN })
    await expectInkUnderPointer(canvas)
    expect([canvas.clientWidth, canvas.clientHeight]).toEqual([300, 150])
    pad.destroy()
  })
})

describe('a resize', () => {
  it('keeps all the ink in view and round, and the value as it was', async () => {
    const { canvas, host, pad, onChange } = await showPad()
    await pen.draw(on(canvas, circle))
    const { value } = pad
    for (const [width, height, scale] of [
      [250, 200, 1],
      [800, 100, 88 / 143],
      [750, 400, 1.5],
      [500, 200, 1],
    ]) {
      host.style.cssText += `width:${width}px;--paraph-height:${height}px`
      const ink = await inkOnScreen()
      expect(Math.abs(ink.width - 143 * scale)).toBeLessThan(3)
      expect(Math.abs(ink.height - 143 * scale)).toBeLessThan(3)
    }
    expect([pad.value, onChange.mock.calls.length]).toEqual([value, 1])
  })

  it.each([
    [250, 200],
    [850, 200],
  ])('to %s x %s leaves the whole pad taking ink, and old ink where it was', async (width, height) => {
    const { canvas, host, pad } = await showPad()
    await pen.draw(on(canvas, circle))
    const [first] = (pad.signature as { strokes: readonly unknown[] }).strokes
    host.style.width = `${width}px`
    const before = await inkOnScreen()
    const corner = on(canvas, line(width - 40, height - 30, width - 8, height - 8))
    await pen.draw(corner)
    const ink = await inkOnScreen()
    expect(Math.max(...corner.map(ink.from))).toBeLessThan(1.6)
    expect([ink.left, ink.top]).toEqual([before.left, before.top])
    expect(pad.signature).toMatchObject({ strokes: [first, {}] })
  })
})

it.each([40, 450, 860])(
  'keeps a stroke from x = %s on a wide pad at its size on a phone, and new ink matches',
  async (x) => {
    const value = encode(
      createSignature({ width: 1200, height: 200, strokes: [line(x, 50, x + 300, 50, 30)] }, { penColor: '#f00' }),
    )
    const { canvas, pad } = await showPad({ defaultValue: value }, addHost('width:343px'))
    const before = await inkOnScreen()
    expect(Math.round(before.width / 10)).toBe(30)
    const added = on(canvas, line(20, 150, 320, 150, 30))
    await pen.draw(added)
    const after = await inkOnScreen()
    expect(Math.max(...added.map(after.from), ...before.spots.map(after.from))).toBeLessThan(1.6)
    expect(Math.abs(after.count / before.count - 2)).toBeLessThan(0.25)
    expect(measure(pad.value).bounds.width).toBeLessThan(345)
  },
)

it.each([
  [48, false],
  [80, false],
  [96, true],
])('at %s px high, has its hint inside or not at all', async (height, shown) => {
  const { canvas, host } = await showPad({}, addHost(`--paraph-height:${height}px`))
  const hint = host.querySelector('.paraph-hint')!.getBoundingClientRect()
  expect([hint.height > 0, hint.bottom <= canvas.getBoundingClientRect().bottom]).toEqual([shown, true])
})

it('fits a value from a pad of another size uniformly, widths too', async () => {
  const value = encode(
    createSignature(
      { width: 2000, height: 400, strokes: [line(200, 200, 1800, 200)] },
      { minWidth: 32, maxWidth: 32, penColor: '#f00' },
    ),
  )
  await showPad({ defaultValue: value })
  expect(await inkOnScreen()).toMatchObject({ width: 488, height: 10 })
})

it('works once shown, and exports the same while hidden', async () => {
  const dialog = addHost().appendChild(document.createElement('dialog'))
  const { canvas, pad } = await showPad(
    { defaultValue: sampleSignature({ penColor: '#f00' }) },
    addHost('margin:0', dialog),
  )
  const hidden = pad.toDataURL()
  dialog.showModal()
  expect((await inkOnScreen()).width).toBeGreaterThan(380)
  expect(pad.toDataURL()).toBe(hidden)
  pad.clear()
  await expectInkUnderPointer(canvas)
})

it('keeps pads independent', async () => {
  const [one, other] = [await showPad(), await showPad()]
  await touch.press(on(one.canvas, line(20, 20, 200, 100)), 1)
  await touch.draw(on(other.canvas, line(20, 100, 300, 100)), 2)
  await touch.up(1)
  expect([one, other].map(({ pad }) => Math.round(measure(pad.value).length))).toEqual([197, 280])
})

describe('the context', () => {
  it('is repainted when it is restored', async () => {
    const { canvas } = await showPad({ defaultValue: sampleSignature({ penColor: '#f00' }) })
    const { count } = redInk(bitmapOf(canvas))
    // A page cannot make the browser lose a 2D context, so this does what a loss does.
    canvas.getContext('2d')!.reset()
    canvas.dispatchEvent(new Event('contextrestored'))
    expect((await inkOnScreen()).count / count).toBeCloseTo(1, 1)
  })

  it('may be null for a while without harm to the value', async () => {
    const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null)
    const { canvas, pad } = await showPad()
    await pen.draw(on(canvas, circle))
    expect(measure(pad.value).length).toBeGreaterThan(430)
    getContext.mockRestore()
    await pen.press(on(canvas, line(20, 20, 60, 60)))
    expect((await inkOnScreen()).width).toBeGreaterThan(440)
  })
})
