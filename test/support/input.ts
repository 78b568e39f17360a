import type { Sample } from 'paraph/core'
import { cdp } from 'vitest/browser'
import { frames } from './stage.js'

// Trusted input through the DevTools protocol. Points are in this test frame's viewport.

export const send = (method: string, parameters: object = {}) => cdp().send(method as never, parameters as never)

export function toPage({ x, y }: Sample) {
  const frame = frameElement!.getBoundingClientRect()
  const scale = frame.width / innerWidth
  return { x: frame.left + x * scale, y: frame.top + y * scale }
}

/** Moves points from an untransformed element's corner to the viewport. */
export function on(element: Element, samples: Sample[]): Sample[] {
  const { left, top } = element.getBoundingClientRect()
  return samples.map((sample) => ({ ...sample, x: sample.x + left, y: sample.y + top }))
}

const held = new Set<() => Promise<unknown>>()

function device(pointerType: 'mouse' | 'pen') {
  let last: Sample = { x: 0, y: 0 }
  const event = (type: string, at: Sample, more: object) =>
    send('Input.dispatchMouseEvent', { type, pointerType, ...toPage((last = at)), ...more })
  const pressed = (at: Sample) => ({ button: 'left', buttons: 1, force: at.pressure ?? 0.5 })
  const release = () => pointer.up()
  const pointer = {
    down(at: Sample, more = {}) {
      held.add(release)
      return event('mousePressed', at, { ...pressed(at), clickCount: 1, ...more })
    },
    move: (at: Sample, more = {}) => event('mouseMoved', at, { ...pressed(at), ...more }),
    hover: (at: Sample) => event('mouseMoved', at, { button: 'none', buttons: 0 }),
    up(at = last, more = {}) {
      held.delete(release)
      return event('mouseReleased', at, { button: 'left', buttons: 0, clickCount: 1, ...more })
    },
    /** Presses and moves, and stays down. The moves are sent at once, so they arrive coalesced. */
    async press([first, ...rest]: Sample[], start = Date.now()) {
      const timed = ({ t }: Sample) => (t === undefined ? {} : { timestamp: (start + t) / 1000 })
      await pointer.down(first, timed(first))
      await Promise.all(rest.map((at) => pointer.move(at, timed(at))))
    },
    async draw(samples: Sample[]) {
      await pointer.press(samples)
      await pointer.up()
      await frames(1)
    },
  }
  return pointer
}

export const mouse = device('mouse')
export const pen = device('pen')

const fingers = new Map<number, object>()
const touchEvent = (type: string, touchPoints: object[]) => send('Input.dispatchTouchEvent', { type, touchPoints })
const place = (id: number, at: Sample, radius = 1) =>
  fingers.set(id, { id, ...toPage(at), radiusX: radius, radiusY: radius })

export const touch = {
  down: (at: Sample, id = 0, radius?: number) => touchEvent('touchStart', [...place(id, at, radius).values()]),
  move: (at: Sample, id = 0) => touchEvent('touchMove', [...place(id, at).values()]),
  up(id = 0) {
    const lifted = fingers.get(id)!
    fingers.delete(id)
    return touchEvent('touchEnd', [lifted])
  },
  cancel() {
    fingers.clear()
    return touchEvent('touchCancel', [])
  },
  async press([first, ...rest]: Sample[], id = 0) {
    await touch.down(first, id)
    for (const at of rest) await touch.move(at, id)
  },
  async draw(samples: Sample[], id = 0) {
    await touch.press(samples, id)
    await touch.up(id)
    await frames(1)
  },
}

export async function liftAll() {
  for (const release of held) await release()
  if (fingers.size) await touch.cancel()
}
