import type { Sample } from 'paraph/core'
import type { Page } from 'playwright'

/** Writes strokes on the page's first canvas with trusted pen input, each sample at its own time. */
export async function writeWithPen(page: Page, strokes: readonly (readonly Sample[])[]): Promise<void> {
  const canvas = page.locator('canvas').first()
  await canvas.scrollIntoViewIfNeeded()
  const corner = (await canvas.boundingBox())!
  const session = await page.context().newCDPSession(page)
  const start = Date.now()
  const send = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', { x, y, t = 0, pressure = 0.5 }: Sample) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      pointerType: 'pen',
      x: corner.x + x,
      y: corner.y + y,
      timestamp: (start + t) / 1000,
      force: pressure,
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
    })
  for (const [first, ...rest] of strokes) {
    await send('mousePressed', first)
    await Promise.all(rest.map((sample) => send('mouseMoved', sample)))
    await send('mouseReleased', rest.at(-1) ?? first)
  }
  await session.detach()
}

/** Draws one stroke with a trusted touch, in the page's own px. */
export async function drawWithFinger(page: Page, samples: readonly Sample[]): Promise<void> {
  const session = await page.context().newCDPSession(page)
  for (const [index, { x, y }] of samples.entries())
    await session.send('Input.dispatchTouchEvent', {
      type: index ? 'touchMove' : 'touchStart',
      touchPoints: [{ x, y }],
    })
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
}
