import { describe, expect, it } from 'vitest'
import { line } from '../support/generated.js'
import { handOn, liveCanvas, write } from '../support/hand.js'
import { expectStrokes, FALLING, valueOf } from '../support/ink.js'
import { hostPages } from '../support/site.js'

const openScene = await hostPages('draggers.tsx')

const DOWN = line(150, 10, 160, 180, 6)
const LEFT = line(330, 10, 30, 20, 6)

/** Each host, the way that it likes to be dragged, and what can drag it. */
const HOSTS = [
  { scene: 'Vaul', pull: DOWN, opens: true },
  { scene: 'Ionic', pull: DOWN, opens: true },
  { scene: 'Swiper', pull: LEFT },
  { scene: 'ReactDraggable', pull: DOWN },
  { scene: 'Pangea', pull: DOWN },
  { scene: 'Native', pull: DOWN, draggedBy: ['mouse'] },
]

/** Long enough to be a long press, which is how a finger picks up an item of a list. */
const HOLD = 300

async function open({ scene, opens = false }, props = {}) {
  const { page } = await openScene(scene, { props, viewport: { width: 390, height: 760 } })
  if (opens) await page.getByRole('button', { name: 'Sign' }).click()
  await page.locator('canvas').waitFor()
  // Vaul takes no drag in its first half second, which would hide a fault.
  if (scene === 'Vaul') await page.waitForTimeout(550)
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
  return page
}

/** Presses on `origin` and moves along `path` without lifting. `shift` tells how far the pad has moved since. */
async function pullFrom(origin, tool, [first, ...rest], hold = 0) {
  const page = origin.page()
  const place = () =>
    page.evaluate(async () => {
      await new Promise(requestAnimationFrame)
      return document.querySelector('canvas')?.getBoundingClientRect().toJSON() ?? { x: Infinity, y: Infinity }
    })
  const start = await place()
  const hand = await handOn(origin, tool)
  await hand.press([first])
  await page.waitForTimeout(hold)
  await hand.move(rest)
  return { lift: hand.lift, shift: () => place().then(({ x, y }) => Math.hypot(x - start.x, y - start.y)) }
}

async function expectStillWhileSigning(page, tool, stroke, hold = 0) {
  const { lift, shift } = await pullFrom(liveCanvas(page), tool, stroke, hold)
  expect(await shift(), 'px that the host moved in mid-stroke').toBe(0)
  await lift()
  expect(await shift(), 'px that the host moved afterwards').toBe(0)
}

async function expectHandlersCalled(page, tool, element) {
  const names = ['onPointerDown', 'onPointerMove', 'onPointerUp', ...(tool === 'finger' ? ['onTouchStart'] : [])]
  expect(await page.evaluate('[...heard].sort()')).toEqual(names.map((name) => `${name} ${element}`).sort())
}

describe.each(HOSTS)('in $scene', (host) => {
  it.each(['finger', 'mouse', 'pen'])('a %s signs, the host stays still and the root’s handlers fire', async (tool) => {
    const page = await open(host)
    await expectStillWhileSigning(page, tool, host.pull)
    await expectHandlersCalled(page, tool, 'fieldset')
    await expectStillWhileSigning(page, tool, FALLING, tool === 'finger' ? HOLD : 0)
    expectStrokes(await valueOf(page), [host.pull, FALLING])
  })

  describe.each(host.draggedBy ?? ['finger', 'mouse'])('a %s still drags the host', (tool) => {
    async function expectDragged(origin) {
      const { shift } = await pullFrom(origin, tool, host.pull, host.scene === 'Pangea' && tool === 'finger' ? HOLD : 0)
      await expect.poll(shift).toBeGreaterThan(40)
    }

    it('from outside the pad, after a stroke', async () => {
      const page = await open(host)
      await write(page, tool, [FALLING])
      await expectDragged(page.getByRole('heading'))
    })

    it('by a read-only pad', async () => {
      const page = await open(host, { readOnly: true })
      await expectDragged(page.locator('canvas'))
    })

    it('by a pad that was locked after a stroke', async () => {
      const page = await open(host)
      await write(page, tool, [FALLING])
      await page.evaluate('lock()')
      await page.locator('[data-readonly]').waitFor()
      await expectDragged(page.locator('canvas'))
    })
  })
})

it.each(['finger', 'mouse'])('a %s fires the handlers on a useSignature canvas, and moves no host', async (tool) => {
  const page = await open({ scene: 'OwnCanvas' })
  await expectStillWhileSigning(page, tool, DOWN)
  await expectHandlersCalled(page, tool, 'canvas')
  expectStrokes(await valueOf(page), [DOWN])
})
