// What every widget does as a form field.
import { decode, measure } from 'paraph/core'
import { en } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import { handOn } from '../support/hand.js'
import { FALLING, RISING } from '../support/ink.js'
import { hostPages } from '../support/site.js'
import { signerAt, WIDGETS } from './signer.js'

const openScene = await hostPages('widgets.tsx', { splitting: true })
const SAMPLE = sampleSignature()
const LONG_NAME = 'Augusta Ada King, Countess of Lovelace'
/** These two are made of the others, and are left to `npm run test:slow`. */
const inSlowRun = !!process.env.PARAPH_SLOW
const TRACER = '**/internal-*.js'

describe.each(inSlowRun ? ['Provided', 'Lazy'] : WIDGETS)('%s', (widget) => {
  async function open(props = {}, before?) {
    const { page } = await openScene(widget, { props, before })
    await page.locator('[data-loading]').waitFor({ state: 'detached' })
    return { page, ...signerAt(page, widget) }
  }

  it('refuses an empty pad and a dot, and sends a signature', async () => {
    const { page, draw, leaveBy, sent, close, value } = await open({ required: true })
    const alert = () => page.getByRole('alert').allTextContents()
    await leaveBy('Send')
    await expect.poll(alert).toEqual([en.required])
    await draw([{ x: 50, y: 50 }])
    await close()
    await expect.poll(alert).toContain(en.tooLittleInk)
    await draw(FALLING)
    await leaveBy('Send')
    await expect.poll(sent).toEqual([await value()])
    expect([measure(await value()).strokes, await alert()]).toEqual([2, []])
  })

  it('undoes, redoes and clears by buttons and by keys', async () => {
    const { page, draw, press, close, value, seesInk } = await open()
    await draw(FALLING, RISING)
    await press('Clear')
    expect(await seesInk()).toBe(false)
    await press('Undo')
    await page.keyboard.press('Delete')
    await page.keyboard.press('Control+z')
    await page.keyboard.press('Control+z')
    await press('Undo')
    await press('Redo')
    await close()
    expect(measure(await value()).strokes).toBe(1)
  })

  it('goes back to its default and to the first way to sign at a reset', async () => {
    const { type, close, moveOn, value, method, button } = await open({ defaultValue: SAMPLE })
    for (const move of ['form.reset()', 'reset()']) {
      await type('Ada')
      await close()
      await moveOn(move)
      await expect.poll(value).toBe(SAMPLE)
      expect([await method(), await button('Undo').isEnabled()]).toEqual(['Draw', false])
    }
  })

  it.each(['disabled', 'readOnly'])('takes no ink when it is %s', async (lock) => {
    const { page, value } = await open({ defaultValue: SAMPLE, [lock]: true })
    const hand = await handOn(page.locator('canvas,.paraph-trigger'), 'mouse')
    await hand.press(FALLING)
    await hand.lift()
    expect([await page.evaluate('handle.value'), await page.locator('dialog').count()]).toEqual([SAMPLE, 0])
    expect(await value()).toBe(lock === 'disabled' ? null : SAMPLE)
  })

  it('undoes a change of hand and a name that was typed over, and a space erases nothing', async () => {
    const { page, draw, type, press, nameBox, close, value } = await open({ fonts: ['serif', 'monospace'] })
    await draw(FALLING)
    await type(' ')
    await page.keyboard.type('Ada')
    await press('Ada, monospace')
    await nameBox.selectText()
    await page.keyboard.type('Grace')
    await press('Undo')
    await press('Undo')
    await close()
    expect(decode(await value())).toMatchObject({ text: 'Ada', font: 'serif' })
    // The dialog's history has gone with it.
    if (widget === 'Dialog') return
    await press('Undo')
    expect(measure(await value()).strokes).toBe(1)
  })

  it('refuses an emoji and a letter that has no font, and says why', async () => {
    const { page, type, nameBox, close, value } = await open({ autoComplete: 'off' })
    await type('Zoë')
    expect(await nameBox.getAttribute('autocomplete')).toBe('off')
    for (const character of ['😀', '\u{1e4d0}']) {
      await page.keyboard.insertText(character)
      await expect.poll(() => nameBox.inputValue()).toBe('Zoë')
      expect(await page.getByRole('alert').textContent()).toBe(en.badLetters)
    }
    await close()
    expect(decode(await value())).toMatchObject({ text: 'Zoë' })
  })

  it('sends a name with outlines at once, while its font is loading and after the network has gone', async () => {
    let fetched
    const { page, press, sent, leaveBy } = await open({ fonts: ['Slow'] }, (page) => {
      fetched = page.waitForResponse(TRACER).then((response) => response.finished())
      return page.route('**/slow.woff2', () => {})
    })
    await fetched
    await page.route(TRACER, (route) => route.abort())
    await page.evaluate(() => void document.fonts.add(new FontFace('Slow', 'url(/slow.woff2)')))
    await press('Type')
    await page.keyboard.insertText(LONG_NAME)
    await page.keyboard.press('Enter')
    if (widget === 'Dialog') await leaveBy('Send')
    await expect.poll(async () => (await sent()).map(decode)).toMatchObject([{ text: LONG_NAME, outlines: {} }])
  })

  it('holds a submit for a tracer that is on its way, and sends once', async () => {
    let release
    const released = new Promise((resolve) => (release = resolve))
    const { type, leaveBy, sent } = await open({}, (page) =>
      page.route(TRACER, (route) => released.then(() => route.continue())),
    )
    await type('Ada')
    await leaveBy('Send')
    await leaveBy('Send')
    release()
    await expect.poll(async () => (await sent()).map(decode)).toMatchObject([{ text: 'Ada', outlines: {} }])
  })

  it('reports a tracer that cannot be had, and still sends the name', async () => {
    const { type, leaveBy, sent, errors } = await open({}, (page) => page.route(TRACER, (route) => route.abort()))
    await expect.poll(errors).toEqual([expect.stringContaining('outlines could not be loaded')])
    await type('Ada')
    await leaveBy('Send')
    await expect.poll(async () => (await sent()).map(decode)).toMatchObject([{ text: 'Ada' }])
  })

  // The dialog's pad and its history last only while it is open.
  describe.skipIf(widget === 'Dialog')('brings nothing back onto an empty pad', () => {
    it('after the signer has left it, though code still can', async () => {
      const { page, draw, press, button, canvas, value, leaveBy } = await open()
      const ways = {
        'a press elsewhere': () => page.mouse.click(580, 690),
        'a blur': () => canvas.blur(),
        'clear()': () => page.evaluate('handle.clear()'),
        'a submit': () => page.evaluate('document.forms[0].requestSubmit()'),
      }
      for (const [way, leave] of Object.entries(ways)) {
        await draw(FALLING)
        await press('Clear')
        expect(await button('Undo').isEnabled(), way).toBe(true)
        await leave()
        await expect.poll(() => button('Undo').isEnabled(), { message: way }).toBe(false)
        await canvas.press('Control+z')
        expect(await value(), way).toBe('')
      }
      await draw(RISING)
      await press('Undo')
      await press('Undo')
      expect(await value()).toBe('')
      await page.evaluate('handle.undo()')
      await leaveBy('Send')
      expect(measure(await value()).strokes).toBe(1)
    })

    it('after 30 s', async () => {
      const { page, draw, press, button } = await open({}, (page) => page.clock.install())
      await draw(FALLING)
      await press('Undo')
      await page.clock.fastForward(25_000)
      expect(await button('Redo').isEnabled()).toBe(true)
      await page.clock.fastForward(5000)
      await expect.poll(() => button('Redo').isEnabled()).toBe(false)
    })

    it("by the browser's undo in the name box, except for the person who typed there", async () => {
      const { page, type, leaveBy, nameBox, value } = await open()
      async function deleteAndUndo(between?) {
        await nameBox.press('Control+a')
        await page.keyboard.press('Backspace')
        await between?.()
        await nameBox.press('Control+z')
        return [await nameBox.inputValue(), !!(await value())]
      }
      await type('Ada')
      expect(await deleteAndUndo()).toEqual(['Ada', true])
      expect(await deleteAndUndo(async () => (await leaveBy('Next'), type('')))).toEqual(['', false])
    })
  })
})
