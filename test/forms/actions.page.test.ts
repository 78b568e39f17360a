import { createSignature, decode, encode } from 'paraph/core'
import { describe, expect, it } from 'vitest'
import { handOn, liveCanvas, write } from '../support/hand.js'
import { expectFreshPad, expectStrokes, FALLING, inkedPixels, RISING, valueOf } from '../support/ink.js'
import { hostPages } from '../support/site.js'

const open = await hostPages('actions.tsx')

const click = (page, name) => page.getByRole('button', { name, exact: true }).click()

async function posted(backend, count) {
  await expect.poll(() => backend.posts.length).toBe(count)
  return backend.posts.at(-1)
}

it.each(['Plain', 'WithState', 'Retrying'])('%s: each of two signers sends only their own ink', async (scene) => {
  const { page, backend } = await open(scene)
  for (const [index, stroke] of [FALLING, RISING].entries()) {
    await write(page, index ? 'pen' : 'finger', [stroke])
    await click(page, 'Send')
    expectStrokes((await posted(backend, index + 1)).signature, [stroke])
    await expectFreshPad(page)
  }
  await click(page, 'Send')
  await page.getByText('Please add your signature.').waitFor()
  expect(backend.posts).toHaveLength(2)
})

it('keeps the signature while the action fails, and drops it once it is saved', async () => {
  const { page, backend } = await open('Retrying')
  await write(page, 'mouse', [FALLING])
  const value = await valueOf(page)
  await page.evaluate('resets = 0; document.forms[0].addEventListener("reset", () => resets++)')
  backend.status = 503
  for (const attempt of [1, 2]) {
    await click(page, 'Send')
    await expect.poll(() => page.evaluate('resets')).toBe(attempt)
    await page.getByText('Not saved.').waitFor()
    expect(await valueOf(page)).toBe(value)
    await expect.poll(() => inkedPixels(page)).toBeGreaterThan(100)
  }
  backend.status = 204
  await click(page, 'Send')
  await expectFreshPad(page)
  expect(backend.posts).toEqual(Array(3).fill({ signature: value }))
})

describe('a pad inside form a, with form="b"', () => {
  it('is sent and reset with b alone', async () => {
    const { page, backend } = await open('TwoForms')
    await write(page, 'finger', [FALLING])
    await click(page, 'Send a')
    expect(await posted(backend, 1)).toEqual({ form: 'a' })
    await click(page, 'Send b')
    expectStrokes((await posted(backend, 2)).signature, [FALLING])
    await expectFreshPad(page)
  })

  it('submits b on Enter in its name box', async () => {
    const { page, backend } = await open('TwoForms')
    await click(page, 'Type')
    await page.getByRole('textbox').fill('A. Signer')
    await page.keyboard.press('Enter')
    const { form, signature } = await posted(backend, 1)
    expect(form).toBe('b')
    expect(decode(signature)).toMatchObject({ text: 'A. Signer' })
  })
})

it('submits on Enter in the only other field of a form with no button', async () => {
  const { page, backend } = await open('NoButton')
  await write(page, 'finger', [FALLING])
  await page.getByLabel('Place').fill('Home')
  await page.keyboard.press('Enter')
  const { place, signature } = await posted(backend, 1)
  expect(place).toBe('Home')
  expectStrokes(signature, [FALLING])
})

it.each([
  ['a later stroke', [FALLING]],
  ['the first stroke of a required pad', []],
])('sends %s that is still under way, and leaves none of it behind', async (_, finished) => {
  const { page, backend } = await open('WithState')
  await write(page, 'finger', finished)
  const finger = await handOn(liveCanvas(page), 'finger')
  await finger.press(RISING)
  await click(page, 'Send')
  expectStrokes((await posted(backend, 1)).signature, [...finished, RISING])
  await page.getByText('Saved: 1').waitFor()
  await finger.move([{ x: 300, y: 100 }])
  await finger.lift()
  await expectFreshPad(page)
})

describe('in a hidden Activity', () => {
  async function signThenWhileHidden(button, props = {}) {
    const { page } = await open('Step', { props })
    await write(page, 'pen', [FALLING])
    for (const name of ['Hide', ...button, 'Show']) await click(page, name)
    return page
  }

  it('keeps its ink', async () => {
    const page = await signThenWhileHidden([])
    await write(page, 'finger', [RISING])
    expectStrokes(await valueOf(page), [FALLING, RISING])
  })

  it('follows a reset', async () => expectFreshPad(await signThenWhileHidden(['Reset'])))

  it('follows an emptied value', async () => expectFreshPad(await signThenWhileHidden(['Replace'], { next: '' })))

  it('follows a new value', async () => {
    const next = encode(createSignature({ width: 584, height: 200, strokes: [RISING] }))
    const page = await signThenWhileHidden(['Replace'], { next })
    expect(await valueOf(page)).toBe(next)
    await write(page, 'finger', [FALLING])
    expectStrokes(await valueOf(page), [RISING, FALLING])
  })
})
