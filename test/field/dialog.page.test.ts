import axe from 'axe-core'
import { decode, measure, type DrawnSignature, type Sample } from 'paraph/core'
import type { BrowserContextOptions, Page } from 'playwright'
import { afterAll, describe, expect, it } from 'vitest'
import { browser } from '../support/browser.js'
import { line } from '../support/generated.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/dialog.tsx')
afterAll(site.close)

const UPRIGHT = { width: 375, height: 667 }
const SIDEWAYS = { width: 667, height: 375 }
const PHONE = { viewport: UPRIGHT, hasTouch: true, isMobile: true }

async function visit(options: BrowserContextOptions, query = '') {
  const page = await browser.newPage(options)
  await page.goto(`${site.url}/?${query}`)
  await page.waitForSelector('.paraph-trigger')
  const session = await page.context().newCDPSession(page)
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', at?: Sample) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: at ? [{ x: at.x, y: at.y }] : [] })
  const move = async (samples: Sample[]) => {
    for (const at of samples) await touch('touchMove', at)
  }
  const finger = {
    move,
    press: async ([first, ...rest]: Sample[]) => (await touch('touchStart', first), move(rest)),
    lift: () => touch('touchEnd'),
    draw: async (samples: Sample[]) => (await finger.press(samples), finger.lift()),
  }
  return { page, session, finger }
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first().click()
const open = (page: Page) => page.locator('.paraph-trigger').click()
const value = (page: Page) => page.locator('[name=signature]').inputValue()
const isOpen = async (page: Page) => (await page.locator('dialog[open]').count()) > 0
const turn = async (page: Page, size: typeof UPRIGHT) => {
  await page.setViewportSize(size)
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))')
}
/** How far each stroke goes, across and down, to the nearest 10 px. */
const moves = (text: string) =>
  (decode(text) as DrawnSignature).strokes.map(({ points }) =>
    (['x', 'y'] as const).map((axis) => 10 * Math.round((points.at(-1)![axis] - points[0][axis]) / 10) + 0),
  )

describe('on a phone', () => {
  it('stands upright with its terms and a hint to turn it, and fills the screen when turned', async () => {
    const { page, finger } = await visit(PHONE, 'pad')
    const inDialog = (selector: string) => page.locator(`dialog ${selector}`)
    await open(page)
    const terms = (await inDialog('.paraph-description').boundingBox())!
    expect([terms.width > terms.height, await inDialog('.paraph-turn').isVisible()]).toEqual([true, true])
    await turn(page, SIDEWAYS)
    const { width, height } = (await inDialog('canvas').boundingBox())!
    expect([width > 630, height > 200, await inDialog('.paraph-turn').isVisible()]).toEqual([true, true, false])
    await finger.draw(line(60, 200, 600, 250))
    await press(page, 'OK')
    expect(moves(await value(page))).toEqual([[540, 50]])
  })

  it('loses nothing when it is turned between strokes or during one, and draws no false line', async () => {
    const { page, finger } = await visit(PHONE)
    await open(page)
    await finger.draw(line(30, 250, 330, 250))
    await turn(page, SIDEWAYS)
    await finger.press(line(100, 200, 300, 200))
    await turn(page, UPRIGHT)
    await finger.move(line(100, 200, 300, 200))
    await finger.lift()
    await press(page, 'OK')
    expect(moves(await value(page))).toEqual([
      [300, 0],
      [200, 0],
      [200, 0],
    ])
  })

  it('keeps out of the safe areas', async () => {
    const { page, session } = await visit(PHONE)
    const insets = { top: 47, bottom: 34, left: 0, right: 0 }
    await session.send('Emulation.setSafeAreaInsetsOverride' as never, { insets } as never)
    await open(page)
    expect(await page.locator('.paraph-sheet').boundingBox()).toMatchObject({ y: 47, height: 667 - 47 - 34 })
  })

  it('stands upright for typing, with the box and OK above a keyboard', async () => {
    const { page } = await visit(PHONE)
    await open(page)
    await press(page, 'Type')
    // The protocol has no keyboard, so the visual viewport says what it would.
    await page.evaluate(
      `Object.defineProperty(visualViewport, 'height', { value: 340 }).dispatchEvent(new Event('resize'))`,
    )
    for (const selector of ['.paraph-name:focus', '[data-action=ok]']) {
      const { y, width, height } = (await page.locator(selector).boundingBox())!
      expect([y >= 0, y + height <= 340, width > height]).toEqual([true, true, true])
    }
  })

  it('has touch targets of 44 px, in the pad and in the dialog', async () => {
    const { page } = await visit(PHONE, 'pad')
    const sizes = []
    for (const step of [() => press(page, 'Saved'), () => press(page, 'Type'), () => open(page)]) {
      await step()
      for (const target of await page.locator('button,.paraph-name').all()) sizes.push((await target.boundingBox())!)
    }
    expect(Math.min(...sizes.flatMap(({ width, height }) => [width, height]))).toBeGreaterThanOrEqual(44)
  })
})

it('keeps its ink at a press outside, and Escape cancels the stroke before the dialog', async () => {
  const { page, finger } = await visit({ hasTouch: true })
  await open(page)
  await finger.draw(line(400, 300, 800, 300))
  await page.mouse.click(5, 5)
  await finger.press(line(400, 350, 600, 350))
  await page.keyboard.press('Escape')
  await finger.lift()
  await press(page, 'OK')
  expect(moves(await value(page))).toEqual([[400, 0]])
})

it('works inside another modal, which Escape leaves open', async () => {
  const { page, finger } = await visit(PHONE, 'nested')
  await open(page)
  await page.keyboard.press('Escape')
  expect([await isOpen(page), await page.locator('.paraph-trigger:focus').count()]).toEqual([false, 1])
  await open(page)
  await finger.draw(line(30, 250, 330, 250))
  await press(page, 'OK')
  expect(Math.round(measure(await value(page)).length / 10)).toBe(30)
})

it('can be signed by keyboard alone', async () => {
  const { page } = await visit({})
  for (const key of ['Tab', 'Enter', 'Shift+Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key)
  while (!(await page.locator('[data-action=ok]:focus').count())) await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Enter')
  expect([measure(await value(page)).strokes, await page.locator('.paraph-trigger:focus').count()]).toEqual([4, 1])
})

it.each<[string, BrowserContextOptions, string]>([
  ['light', {}, ''],
  ['dark', { colorScheme: 'dark' }, 'dark'],
  ['forced colours', { forcedColors: 'active' }, ''],
])('is axe-clean in %s', async (name, options, query) => {
  const { page } = await visit({ ...PHONE, deviceScaleFactor: 2, ...options }, `pad&${query}`)
  await page.evaluate(axe.source)
  const inDialog = (label: string) => () => page.locator('dialog').getByRole('button', { name: label }).first().click()
  const steps = [
    () => press(page, 'Saved'),
    () => open(page),
    ...['Type', 'Saved', 'Use saved', 'Draw', 'OK'].map(inDialog),
  ]
  for (const [index, step] of steps.entries()) {
    await step()
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
    if (process.env.PARAPH_SHOTS) await page.screenshot({ path: `${process.env.PARAPH_SHOTS}/${name}-${index}.png` })
  }
})

describe('for an impatient signer', () => {
  const centreOf = async (page: Page, selector: string) => {
    const { x, y, width, height } = (await page.locator(selector).boundingBox())!
    return { x: x + width / 2, y: y + height / 2 }
  }
  /** The two taps are stamped 120 ms apart, however slow the machine is. */
  async function doubleTap(session, at: Sample, between: () => Promise<unknown>) {
    const start = Date.now()
    for (const ms of [0, 120]) {
      for (const type of ['touchStart', 'touchEnd'])
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: type === 'touchStart' ? [at] : [],
          timestamp: (start + ms) / 1000,
        })
      await between()
    }
  }

  it('a double tap on the button draws no dot, and one on OK does not reach the page', async () => {
    const { page, session, finger } = await visit(PHONE)
    await doubleTap(session, await centreOf(page, '.paraph-trigger'), () => page.locator('dialog[open]').waitFor())
    await finger.draw(line(30, 250, 330, 250))
    await page.evaluate('window.heard = 0; onpointerdown = onclick = () => heard++')
    await doubleTap(session, await centreOf(page, '[data-action=ok]'), () =>
      page.locator('dialog').waitFor({ state: 'detached' }),
    )
    expect([moves(await value(page)), await page.evaluate('heard')]).toEqual([[[300, 0]], 0])
  })

  it('a stroke that starts at once, where the button was, is kept', async () => {
    const { page, finger } = await visit(PHONE)
    const at = await centreOf(page, '.paraph-trigger')
    await page.touchscreen.tap(at.x, at.y)
    await page.locator('dialog[open]').waitFor()
    await finger.draw(line(at.x, at.y, at.x, at.y + 100))
    await press(page, 'OK')
    expect(moves(await value(page))).toEqual([[0, 100]])
  })

  it("the system's Back in mid-stroke drops only that stroke, and closes after that", async () => {
    const { page, finger } = await visit(PHONE)
    const back = () => page.evaluate('document.querySelector("dialog").requestClose()')
    await open(page)
    await finger.draw(line(30, 250, 330, 250))
    await finger.press(line(30, 200, 130, 200))
    await back()
    await finger.lift()
    await press(page, 'OK')
    expect(moves(await value(page))).toEqual([[300, 0]])
    await page.locator('.paraph-trigger').press('Enter')
    await back()
    await expect.poll(() => isOpen(page)).toBe(false)
  })
})
