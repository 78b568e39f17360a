import { decode } from 'paraph/core'
import { de, en } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import type { Page } from 'playwright'
import { describe, expect, it } from 'vitest'
import { axeFindings } from '../support/axe-findings.js'
import { line, seeded } from '../support/generated.js'
import { write } from '../support/hand.js'
import { hostPages } from '../support/site.js'

const openScene = await hostPages('places.tsx', { splitting: true })
const HOLDERS = ['Native', 'Controlled', 'HookForm']
const EMPTY = { one: '', two: '', three: '', four: '' }
const SEEDS = Array.from({ length: Number(process.env.PARAPH_SEEDS ?? 1) }, (_, index) => index + 1)

function at(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const place = (name: string) => page.locator(`.paraph-place:has(input[name=${name}]) .paraph-tab`)
  const isAsked = async () => (await page.locator('dialog').count()) > 0
  /** By a script's click, which is never taken for the second of a double tap. */
  const press = (name: string) => place(name).evaluate((tab: HTMLElement) => (tab.focus(), tab.click()))
  async function draw(stroke = line(30, 30, 250, 120, 3)) {
    await write(page, 'mouse', [stroke])
    await button('OK').press('Enter')
  }
  return {
    button,
    place,
    isAsked,
    press,
    draw,
    adopt: async (name: string) => (await press(name), draw()),
    values: () => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])) as Record<string, string>),
    remaining: () => page.locator('output').textContent(),
  }
}

describe.each(HOLDERS)('%s', (scene) => {
  it('asks once for each kind, signs with one press after that, and sends every place', async () => {
    const { page } = await openScene(scene)
    const { button, values, remaining, isAsked, draw } = at(page)
    await button('Send').click()
    await expect.poll(() => page.getByRole('alert').allTextContents()).toEqual([en.initialsRequired])
    await page.keyboard.press('Enter')
    await button('Type').click()
    expect(await page.getByLabel(en.typeInitials).inputValue()).toBe('AL')
    await page.keyboard.press('Enter')
    await expect.poll(remaining).toBe('2')
    const { one } = await values()
    expect([decode(one), await values()]).toMatchObject([
      { text: 'AL', outlines: {} },
      { ...EMPTY, one },
    ])

    await button('Next').click()
    await page.keyboard.press('Enter')
    expect([await isAsked(), await values()]).toEqual([false, { ...EMPTY, one, two: one }])
    await button('Next').click()
    await page.keyboard.press('Enter')
    await draw()
    await button('Send').click()
    const three = await page.evaluate('adopted.signature')
    await expect.poll(() => page.evaluate('sent')).toEqual([{ one, two: one, three, four: '' }])
    expect([decode(three).kind, await remaining(), await axeFindings(page)]).toEqual(['drawn', '0', []])
  })

  it('says that a change reaches the other places, and sends it in all of them', async () => {
    const { page } = await openScene(scene)
    const { button, values, adopt, press, draw } = at(page)
    await adopt('three')
    await adopt('one')
    await press('two')
    const before = await values()
    await press('one')
    expect(await page.getByText(en.changesEverywhere).count()).toBe(1)
    await draw(line(40, 120, 200, 20, 3))
    const one = await page.evaluate('adopted.initials')
    expect(one).not.toBe(before.one)
    await button('Send').click()
    await expect.poll(() => page.evaluate('sent')).toEqual([{ ...before, one, two: one }])
  })

  // Each signer has a colour of pen of their own.
  it.each(SEEDS)('signs nothing without a press, and keeps nothing of an earlier signer (seed %i)', async (seed) => {
    const random = seeded(seed * 10 + HOLDERS.indexOf(scene))
    const pick = <T>(choices: T[]) => choices[Math.floor(random() * choices.length)]
    const { page } = await openScene(scene)
    const { button, place, values, press, draw, isAsked } = at(page)
    const taken: string[] = []
    for (let signer = 0; signer < 8; signer++) {
      const penColor = `#00000${signer}`
      await page.evaluate((penColor) => window.become({ penColor }), penColor)
      const signed = new Set<string>()
      for (let step = 0; step < 6; step++) {
        const name = pick(Object.keys(EMPTY))
        const action = pick(['sign', 'sign', 'sign', 'type', 'cancel', 'clear'])
        taken.push(`${action} ${name}`)
        if (action === 'clear') {
          await place(name).press('Delete')
          signed.delete(name)
        } else {
          await press(name)
          const wasAsked = await isAsked()
          if (!wasAsked || action !== 'cancel') signed.add(name)
          if (wasAsked && action === 'cancel') await page.keyboard.press('Escape')
          else if (wasAsked) {
            await button(action === 'type' ? 'Type' : 'Draw').press('Enter')
            if (action === 'type') await page.keyboard.type('b\n')
            else await draw(line(30, 20 + 100 * random(), 250, 20 + 100 * random(), 3))
            await page.locator('dialog').waitFor({ state: 'detached' })
          }
        }
        const now = await values()
        const adopted = await page.evaluate<Record<string, string>>('adopted')
        for (const [name, value] of Object.entries(now)) {
          const due = signed.has(name) ? adopted[/one|two/.test(name) ? 'initials' : 'signature'] : ''
          expect([value, await place(name).getByRole('img').count()], `${name} after ${taken}`).toEqual([
            due,
            +signed.has(name),
          ])
          const ink = decode(value)
          for (const { color } of ink.kind === 'drawn' ? ink.strokes : [ink]) expect(color, `${taken}`).toBe(penColor)
        }
      }
      const move = pick(await page.evaluate<string[]>('Object.keys(moves)'))
      taken.push(move)
      await page.locator('output').click()
      await page.evaluate((move) => window.moves[move](), move)
      await expect.poll(values, { message: `${taken}` }).toEqual(EMPTY)
      await expect
        .poll(() => page.evaluate('adopted'), { message: `${taken}` })
        .toEqual({ signature: '', initials: '' })
    }
  })
})

it('takes a double tap as one press, and clears a place by its button', async () => {
  const { page } = await openScene('Native')
  const { adopt, place, values, isAsked } = at(page)
  await adopt('three')
  await place('four').dblclick()
  const { three, four } = await values()
  expect([four, await isAsked()]).toEqual([three, false])
  await page.getByRole('button', { name: 'Clear' }).first().click()
  expect(await values()).toEqual({ ...EMPTY, four })
})

it('adopts neither nothing nor a dot, and takes less ink for initials than for a signature', async () => {
  const { page } = await openScene('Native')
  const { button, press, draw, isAsked } = at(page)
  await press('three')
  await button('OK').press('Enter')
  expect(await page.getByRole('alert').textContent()).toBe(en.required)
  await draw(line(30, 30, 30, 58, 3))
  expect(await page.getByRole('alert').textContent()).toBe(en.tooLittleInk)
  await page.keyboard.press('Escape')
  await press('one')
  await draw(line(30, 30, 30, 58, 3))
  expect(await isAsked()).toBe(false)
})

it('forgets what was adopted when the signer has cleared it all and left', async () => {
  const { page } = await openScene('Controlled')
  const { adopt, place, press, isAsked, values } = at(page)
  await adopt('three')
  await place('three').press('Delete')
  await press('four')
  expect([(await values()).four !== '', await isAsked()]).toEqual([true, false])
  await place('four').press('Delete')
  await page.locator('output').click()
  await press('three')
  expect(await isAsked()).toBe(true)
})

it('leaves alone a place that is read-only, or that came signed by someone else', async () => {
  const theirs = sampleSignature()
  const places = [
    { name: 'one', defaultValue: theirs, readOnly: true },
    { name: 'two', defaultValue: theirs },
    { name: 'three' },
  ]
  const { page } = await openScene('Native', { props: { places } })
  const { adopt, press, values, isAsked } = at(page)
  await press('one')
  expect(await isAsked()).toBe(false)
  await adopt('three')
  await page.evaluate('moves["another name"]()')
  expect(await values()).toEqual({ one: theirs, two: theirs, three: '' })
})

it('fills its box, or is 56 px high in one with no height', async () => {
  const { page } = await openScene('Two', { css: 'main+main form>div{height:auto!important}' })
  const { place } = at(page)
  expect([await place('three').boundingBox(), await place('four').boundingBox()]).toMatchObject([
    { width: 160, height: 50 },
    { width: 160, height: 56 },
  ])
})

it('shares nothing between two signers', async () => {
  const { page } = await openScene('Two')
  const { adopt, press, isAsked } = at(page)
  await adopt('three')
  await press('four')
  expect([await isAsked(), await page.locator('.paraph-sheet[data-empty]').count()]).toEqual([true, 1])
})

it('has one pad and one style sheet for a hundred places, in the signer’s language', async () => {
  const places = Array.from({ length: 100 }, (_, index) => ({ name: `p${index}`, kind: 'initials' }))
  const { page } = await openScene('Native', { props: { places, messages: de } })
  const count = (selector: string) => page.locator(`form ${selector}`).count()
  await page.getByRole('button', { name: 'Initialen Initialen hier' }).last().press('Enter')
  expect([await count('.paraph-tab'), await count('canvas'), await count('style')]).toEqual([100, 1, 1])
})
