import { describe, expect, it } from 'vitest'
import { liveCanvas, write } from '../support/hand.js'
import { expectFreshPad, expectStrokes, FALLING, RISING } from '../support/ink.js'
import { hostPages } from '../support/site.js'

const open = await hostPages('form-libraries.tsx')

const errorsOn = (page) => page.getByRole('alert').allTextContents()

describe.each(['Formik', 'TanStack'])('with %s', (scene) => {
  it('each of two signers sends only their own ink', async () => {
    const { page, backend } = await open(scene)
    for (const [index, strokes] of [[FALLING, RISING], [RISING]].entries()) {
      await write(page, 'finger', strokes)
      await page.getByRole('button', { name: 'Send' }).click()
      await expect.poll(() => backend.posts.length).toBe(index + 1)
      expectStrokes(backend.posts[index].signature, strokes)
      await expectFreshPad(page)
    }
  })

  it('an empty pad is not sent, and signing puts the error right', async () => {
    const { page, backend } = await open(scene)
    await page.getByRole('button', { name: 'Send' }).click()
    await expect.poll(() => errorsOn(page)).toEqual(['Please sign.'])
    await write(page, 'mouse', [FALLING])
    await expect.poll(() => errorsOn(page)).toEqual([])
    expect(backend.posts).toEqual([])
  })
})

it('Formik marks the field as touched when focus leaves the whole widget', async () => {
  const { page } = await open('Formik')
  await liveCanvas(page).focus()
  await page.keyboard.press('Shift+Tab')
  expect(await errorsOn(page)).toEqual([])
  await page.getByRole('button', { name: 'Send' }).focus()
  await expect.poll(() => errorsOn(page)).toEqual(['Please sign.'])
})

it.each(['SpreadFieldProps', 'SpreadRegister'])('%s is told that onChange gets the value', async (scene) => {
  const { page } = await open(scene)
  await write(page, 'finger', [FALLING])
  await expect
    .poll(() => page.evaluate('errors'))
    .toContainEqual({ isSignatureError: true, message: expect.stringMatching(/onChange.*value.*not an event/) })
})
