import type { Locator, Page } from 'playwright'

export type Tool = 'finger' | 'mouse' | 'pen'
type Point = { x: number; y: number }

/** A pad's canvas, once the pad listens to it. */
export const liveCanvas = (page: Page) => page.locator('canvas[style*=touch-action]').first()

/** Trusted input, a step at a time. Points are relative to where `origin` is now, even if it moves later. */
export async function handOn(origin: Locator, tool: Tool) {
  await origin.waitFor()
  const corner = (await origin.boundingBox())!
  const session = await origin.page().context().newCDPSession(origin.page())
  let at = { x: 0, y: 0 }

  function send(
    touch: 'touchStart' | 'touchMove' | 'touchEnd',
    mouse: 'mousePressed' | 'mouseMoved' | 'mouseReleased',
  ) {
    const isUp = touch === 'touchEnd'
    return tool === 'finger'
      ? session.send('Input.dispatchTouchEvent', { type: touch, touchPoints: isUp ? [] : [at] })
      : session.send('Input.dispatchMouseEvent', {
          ...at,
          type: mouse,
          pointerType: tool,
          button: 'left',
          buttons: isUp ? 0 : 1,
          clickCount: mouse === 'mouseMoved' ? 0 : 1,
          force: isUp ? 0 : 0.5,
        })
  }
  const goTo = ({ x, y }: Point) => (at = { x: corner.x + x, y: corner.y + y })

  const hand = {
    /** Presses at the first point and moves through the rest, without lifting. */
    async press([first, ...rest]: readonly Point[]) {
      goTo(first)
      await send('touchStart', 'mousePressed')
      await hand.move(rest)
    },
    async move(points: readonly Point[]) {
      for (const point of points) {
        goTo(point)
        await send('touchMove', 'mouseMoved')
      }
    },
    lift: () => send('touchEnd', 'mouseReleased'),
  }
  return hand
}

/** Writes whole strokes on a canvas, by default the page's first pad. */
export async function write(page: Page, tool: Tool, strokes: readonly (readonly Point[])[], canvas = liveCanvas(page)) {
  const hand = await handOn(canvas, tool)
  for (const stroke of strokes) {
    await hand.press(stroke)
    await hand.lift()
  }
}
