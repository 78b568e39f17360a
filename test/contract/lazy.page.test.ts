// The contract of a field, for a lazy one whose engine comes late, in mid-stroke or never.
import { measure } from 'paraph/core'
import { en } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import { handOn, write } from '../support/hand.js'
import { expectStrokes, FALLING, RISING } from '../support/ink.js'
import { hostPages } from '../support/site.js'
import { signerAt } from './signer.js'

const openScene = await hostPages('widgets.tsx', { splitting: true })
const SAMPLE = sampleSignature()
const ENGINE = '**/full-*.js*'

async function open(widget: string, props = {}, visit = {}) {
  let release
  const released = new Promise<void>((resolve) => (release = resolve))
  const network = { isUp: true, requests: 0 }
  async function serve(route) {
    network.requests++
    await (network.isUp ? released.then(() => route.continue()) : route.abort())
  }
  const { page } = await openScene(widget, { props, before: (tab) => tab.route(ENGINE, serve), ...visit })
  const area = page.locator('.paraph-area')
  await area.waitFor()
  const arrive = async () => (release(), page.locator('.paraph:not([data-loading])').waitFor())
  const drawEarly = (...strokes) => write(page, 'mouse', strokes, area)
  return { page, area, network, release, arrive, drawEarly, ...signerAt(page, widget) }
}

describe.each(['Lazy', 'LazyField'])('%s', (widget) => {
  it('with no engine, refuses an empty pad and posts its value', async () => {
    const empty = await open(widget, { required: true })
    await empty.leaveBy('Send')
    await expect.poll(() => empty.page.getByRole('alert').textContent()).toBe(en.required)
    const signed = await open(widget, { required: true, defaultValue: SAMPLE })
    await signed.leaveBy('Send')
    await expect.poll(async () => [await empty.sent(), await signed.sent()]).toEqual([[], [SAMPLE]])
  })

  it('shows and keeps early ink, and a submit waits for it and goes once', async () => {
    const { page, drawEarly, leaveBy, arrive, sent, press, value } = await open(widget, { required: true })
    await drawEarly(FALLING, RISING)
    expect((await page.locator('.paraph-area path').boundingBox())!.width).toBeGreaterThan(180)
    await leaveBy('Send')
    await leaveBy('Send')
    expect(await sent()).toEqual([])
    await arrive()
    await expect.poll(async () => (await sent()).length).toBe(1)
    expectStrokes((await sent())[0], [FALLING, RISING])
    await press('Undo')
    expect(measure(await value()).strokes).toBe(1)
  })

  it('loses nothing when the engine comes in mid-stroke', async () => {
    const { page, area, release, arrive, value } = await open(widget)
    const hand = await handOn(area, 'finger')
    await hand.press(FALLING.slice(0, 3))
    await Promise.all([page.waitForResponse(ENGINE).then((response) => response.finished()), release()])
    await hand.move(FALLING.slice(3))
    await hand.lift()
    await arrive()
    await expect.poll(value).not.toBe('')
    expectStrokes(await value(), [FALLING])
  })

  it("gives the next signer none of the last one's early ink, and drops the submit that waited", async () => {
    const { page, drawEarly, leaveBy, moveOn, arrive, value, sent } = await open(widget)
    for (const move of await page.evaluate<string[]>('Object.keys(moves)')) {
      await drawEarly(FALLING)
      await leaveBy('Send')
      await moveOn(move)
      await expect.poll(() => page.locator('.paraph-area path').getAttribute('d'), { message: move }).toBe('')
    }
    await drawEarly(RISING)
    await arrive()
    await expect.poll(value).not.toBe('')
    expectStrokes(await value(), [RISING])
    expect(await sent()).toEqual([])
  })
})

it('says that loading has failed, keeps the ink, and tries again', async () => {
  const { page, network, drawEarly, leaveBy, arrive, errors, sent, value } = await open('Lazy', { load: 'intent' })
  network.isUp = false
  await drawEarly(FALLING)
  await leaveBy('Send')
  await expect.poll(() => page.getByRole('alert').textContent()).toBe(en.notLoaded)
  expect(await page.evaluate('document.forms[0].checkValidity()')).toBe(false)
  network.isUp = true
  await arrive()
  await expect.poll(value).not.toBe('')
  expectStrokes(await value(), [FALLING])
  expect([(await errors()).length, (await sent()).length < 2]).toEqual([1, true])
})

it.each([true, false])(
  'moves nothing when the engine comes, and keeps its error and the focus (touch: %s)',
  async (hasTouch) => {
    const props = { required: true, description: 'As on your card.' }
    const { page, leaveBy, arrive } = await open('Lazy', props, { hasTouch })
    const boxes = () => Promise.all(['', '-area', '-error'].map((part) => page.locator(`.paraph${part}`).boundingBox()))
    await leaveBy('Send')
    const before = await boxes()
    await arrive()
    expect([await boxes(), await page.locator('canvas:focus').count()]).toEqual([before, 1])
  },
)

it.each(['visible', 'intent'])(
  'with load="%s", fetches nothing for a field that is far down the page',
  async (load) => {
    const { page, area, network } = await open('Lazy', { load, style: { marginTop: 3000 } })
    await page.evaluate(() => new Promise((done) => requestIdleCallback(() => requestAnimationFrame(done))))
    expect(network.requests).toBe(0)
    await (load === 'visible' ? area.scrollIntoViewIfNeeded() : area.hover())
    await expect.poll(() => network.requests).toBe(1)
  },
)
