import { randomUUID } from 'node:crypto'
import { toImage } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { coverage } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { loadOnServer } from '../support/bundle.js'
import { liveCanvas, write } from '../support/hand.js'
import { expectStrokes, FALLING, inkedPixels, valueOf } from '../support/ink.js'
import { hostPages } from '../support/site.js'
import { expectWholeWidget } from '../support/widget.js'

const [openScene, server] = await Promise.all([hostPages('strict.tsx'), loadOnServer('strict.tsx')])
const nonce = randomUUID()
const first = sampleSignature()
const picture = `data:image/png;base64,${Buffer.from(await toImage(first)).toString('base64')}`

const open = (scene, props, { policy = server.policy(nonce), ...visit } = {}) =>
  openScene(scene, {
    props,
    nonce,
    html: server.render(scene, props),
    headers: { 'content-security-policy': policy },
    ...visit,
  })

const inkIn = async (element) =>
  coverage(await rasterOf(await element.screenshot())).filter((level) => level > 0.5).length

async function expectInputUnseen(page) {
  const seen = await page.locator('[name=signature]').evaluate((input) => {
    const { width, height } = input.getBoundingClientRect()
    return input.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && width > 1 && height > 1
  })
  expect(seen, 'the form’s input is visible').toBe(false)
}

it.each([
  ['with', nonce],
  ['without', undefined],
])('%s a nonce, a server-rendered form hides its input, hydrates, is styled and is sent', async (_, nonce) => {
  const { page, backend, hydrate } = await open('Countersign', { nonce, first }, { paused: true })
  await expectInputUnseen(page)
  hydrate()
  await liveCanvas(page).waitFor()
  await expectInputUnseen(page)
  await expectWholeWidget(page)
  expect(await inkIn(page.getByRole('img'))).toBeGreaterThan(1000)

  await page.getByRole('button', { name: 'Send' }).click()
  await page.getByText('Please add your signature.').waitFor()
  await write(page, 'finger', [FALLING])
  await page.getByRole('button', { name: 'Send' }).click()
  await expect.poll(() => backend.posts.length).toBe(1)
  expectStrokes(backend.posts[0].signature, [FALLING])
})

it('with a nonce, the pad has its size before hydration and breaks no rule of the policy', async () => {
  const { page, hydrate } = await open('Reopened', { nonce }, { paused: true })
  const before = await page.locator('canvas').boundingBox()
  hydrate()
  await write(page, 'mouse', [FALLING])
  expect(await page.locator('canvas').boundingBox()).toEqual(before)
  const violations = await page.evaluate(() => {
    const observer = new ReportingObserver(() => {}, { types: ['csp-violation'], buffered: true })
    observer.observe()
    return observer.takeRecords().map(({ body }) => body.effectiveDirective)
  })
  expect(violations).toEqual([])
})

it('a hydrated view fits a narrow page', async () => {
  const { page } = await open('Countersign', { nonce, first }, { viewport: { width: 320, height: 600 } })
  await liveCanvas(page).waitFor()
  expect((await page.getByRole('img').boundingBox()).width).toBeLessThan(320)
})

it.each([
  ['hydrated', {}],
  ['rendered in the browser', { html: '' }],
])('%s, a view shows what is drawn and then what is typed', async (_, visit) => {
  const { page } = await open('Mirrored', { nonce }, visit)
  await write(page, 'pen', [FALLING])
  expect(await inkIn(page.getByRole('img'))).toBeGreaterThan(100)
  await page.getByRole('button', { name: 'Type' }).click()
  await page.getByRole('textbox').fill('A. <Signer>')
  const view = page.getByRole('img', { name: 'Signature: A. <Signer>' })
  await view.locator('path').waitFor()
  expect(await inkIn(view)).toBeGreaterThan(100)
})

it('a picture that the policy blocks gives an error, not "Signed.", and signing replaces it', async () => {
  const { page } = await open('Reopened', { nonce, defaultValue: picture })
  expect(await page.getByRole('alert').textContent()).toMatch(/could not be/)
  expect(await page.getByRole('status').textContent()).not.toContain('Signed.')
  await write(page, 'finger', [FALLING])
  expectStrokes(await valueOf(page), [FALLING])
  expect(await page.getByRole('alert').count()).toBe(0)
})

it('a picture shows under img-src data:', async () => {
  const policy = `${server.policy(nonce)}; img-src 'self' data:`
  const { page } = await open('Reopened', { nonce, defaultValue: picture }, { policy })
  await liveCanvas(page).waitFor()
  await expect.poll(() => inkedPixels(page)).toBeGreaterThan(1000)
  expect(await page.getByRole('status').textContent()).toBe('Signed.')
})
