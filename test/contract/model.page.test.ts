// Signer after signer does things at random. After each step, what would be sent is what is on screen, and nothing in
// the field is an earlier signer's.
import { decode } from 'paraph/core'
import { en } from 'paraph/locales'
import { expect, it } from 'vitest'
import { generateCapture, line, seeded } from '../support/generated.js'
import { photograph } from '../support/photos.js'
import { hostPages } from '../support/site.js'
import { signerAt, WIDGETS } from './signer.js'

const openScene = await hostPages('widgets.tsx', { splitting: true })
const buffer = photograph(generateCapture(3)).canvas.toBuffer('image/jpeg', 85)
const SEEDS = Array.from({ length: Number(process.env.PARAPH_SEEDS ?? 1) }, (_, index) => index + 1)
const SIGNERS = 10

it.each(WIDGETS.flatMap((widget) => SEEDS.map((seed) => [widget, seed] as const)))(
  '%s, seed %i',
  async (widget, seed) => {
    const random = seeded(seed * 10 + WIDGETS.indexOf(widget))
    const pick = <T>(choices: T[]) => choices[Math.floor(random() * choices.length)]
    const { page } = await openScene(widget, {
      props: { fonts: ['serif', 'monospace'] },
      viewport: { width: 600, height: 900 },
    })
    const at = signerAt(page, widget)
    const taken: string[] = []

    // Each signer has a letter to type and a colour of pen of their own.
    let signer = { letter: '', pen: '', usedSaved: false, gavePhoto: false }

    async function givePhoto() {
      await at.press('Upload')
      signer.gavePhoto = true
      await page.locator('input[type=file]').first().setInputFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer })
    }

    async function inNameBox(...keys: string[]) {
      await at.type('')
      for (const key of keys) await page.keyboard.press(key)
    }

    const drawnAndTyped = {
      draw: () => at.draw(line(30, 20 + 100 * random(), 250, 20 + 100 * random(), 3)),
      type: () => at.type(signer.letter.repeat(3)),
      'type a long name': async () => (await at.type(''), page.keyboard.insertText(signer.letter.repeat(26))),
    }
    const throughPanels = {
      async saved() {
        await at.press('Saved')
        await at.press(`${en.useSaved} 1`)
        signer.usedSaved = true
      },
      async photo() {
        await givePhoto()
        await page.locator('.paraph-result[aria-busy=false]').waitFor()
      },
    }
    const signings = widget === 'Element' ? drawnAndTyped : { ...drawnAndTyped, ...throughPanels }
    const emptyings = {
      Clear: () => at.press('Clear'),
      Undo: () => at.press('Undo'),
      'delete the name': () => inNameBox('Control+a', 'Backspace'),
    }
    const snoopings = {
      Undo: () => at.press('Undo'),
      Redo: () => at.press('Redo'),
      'Ctrl+Z on the pad': async () => (await at.open(), at.canvas.press('Control+z')),
      'Ctrl+Z in the name box': () => inNameBox('Control+z', 'Control+z'),
    }
    const others = {
      ...signings,
      ...emptyings,
      ...snoopings,
      switch: () => at.press(pick(widget === 'Element' ? ['Draw', 'Type'] : ['Draw', 'Type', 'Saved', 'Upload'])),
      hand: async () => (await at.type(''), page.getByRole('button', { name: /monospace$/ }).click()),
      async send() {
        const count = (await at.sent()).length
        await at.leaveBy('Send')
        await expect.poll(async () => (await at.sent()).length).toBe(count + 1)
        const sent = (await at.sent())[count]
        expect(sent, `What is sent is the value: ${taken}`).toBe(await at.value())
        const signature = decode(sent)
        if (signature.kind === 'typed') expect(signature.outlines, `A name has outlines: ${taken}`).toBeDefined()
      },
    }

    async function checkRules() {
      const name = (await at.nameBox.isVisible()) ? await at.nameBox.inputValue() : undefined
      const seesPhoto = (await page.locator('.paraph-result svg').count()) > 0
      const ownName = new RegExp(`^${signer.letter}*$`)
      expect(name ?? '', `Nothing of an earlier signer is in the name box: ${taken}`).toMatch(ownName)
      if (seesPhoto) expect(signer.gavePhoto, `No earlier signer's photo is shown: ${taken}`).toBe(true)
      // An open dialog is a draft. Half of the time it is left open, for the next step to go on with.
      if ((await at.isInDialog()) && random() < 0.5) return
      const sawInk = await at.seesInk()
      await at.close()

      const value = await page.evaluate<string>('handle.value')
      const signature = decode(value)
      const seen = `What is seen is the value: ${taken}`
      expect(!!value, seen).toBe(sawInk)
      if (name !== undefined) expect(signature.kind === 'typed' ? signature.text : '', seen).toBe(name)
      if (seesPhoto) expect(signature.kind, seen).toBe('image')

      const own = `Nothing of an earlier signer is in the value: ${taken}`
      if (signature.kind === 'typed') expect(signature.text, own).toMatch(ownName)
      else if (signature.kind === 'image') expect(signer.gavePhoto, own).toBe(true)
      else
        for (const { color } of signature.strokes)
          expect([signer.pen, signer.usedSaved && 'navy'], own).toContain(color)
    }

    async function step(choices: Record<string, () => Promise<unknown>>) {
      const name = pick(Object.keys(choices))
      taken.push(name)
      await choices[name]()
      await checkRules()
    }

    async function nextSigner(number: number) {
      const move = pick([...(await page.evaluate<string[]>('Object.keys(moves)')), 'Next', 'Next'])
      // An app that says so can move on while a photo is still being read.
      if (move !== 'Next' && 'photo' in signings && random() < 0.2) await givePhoto()
      taken.push(`then ${move}`)
      await (move === 'Next' ? at.leaveBy('Next') : at.moveOn(move))
      signer = {
        letter: 'abcdefghijklmnop'[number],
        pen: `#00000${number.toString(16)}`,
        usedSaved: false,
        gavePhoto: false,
      }
      await page.evaluate((pen) => window.setPen(pen), signer.pen)
      await expect.poll(at.seesInk, { message: `The next signer finds an empty pad: ${taken}` }).toBe(false)
      if (/reset/.test(move)) expect(await at.method(), `And the first way to sign: ${taken}`).toBe('Draw')
    }

    for (let number = 0; number < SIGNERS; number++) {
      await nextSigner(number)
      // Each turn has a shape that gives faults their chance: look for the last signer, sign, and perhaps take it off.
      await step(snoopings)
      await step(others)
      await step(signings)
      await step(random() < 0.5 ? { send: others.send } : others)
      if (random() < 0.6) await step(emptyings)
    }
    expect(await at.errors()).toEqual([])
  },
)
