import type { Page } from 'playwright'
import { write } from '../support/hand.js'

/** The exports of test/pages/widgets.tsx. */
export const WIDGETS = ['Pad', 'Parts', 'Dialog', 'Field', 'Element']

/** A person at one of those widgets, who uses real input and knows only what is on screen. */
export function signerAt(page: Page, widget: string) {
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const canvas = page.locator('canvas[role=application]')
  const nameBox = page.getByRole('textbox', { name: 'Type your name' })
  const isInDialog = async () => widget === 'Dialog' && (await page.locator('dialog').count()) > 0

  /** Buttons are pressed by keyboard here, so that a quick next step is not taken for a double tap. */
  async function open() {
    if (widget === 'Dialog' && !(await isInDialog())) await page.locator('.paraph-trigger').press('Enter')
  }
  async function close(by = 'OK') {
    if (await isInDialog()) await button(by).press('Enter')
  }
  async function click(name: string) {
    const { x, y, width, height } = (await button(name).boundingBox())!
    await page.mouse.click(x + width / 2, y + height / 2)
  }
  /** A disabled button is clicked all the same, as a person would. */
  async function press(name: string) {
    await open()
    await click(name)
  }

  return {
    button,
    canvas,
    nameBox,
    isInDialog,
    open,
    close,
    press,
    async draw(...strokes) {
      await press('Draw')
      await write(page, 'mouse', strokes, canvas)
    },
    async type(text: string) {
      await press('Type')
      await page.keyboard.type(text)
    },
    /** Presses a button of the form. */
    async leaveBy(name: 'Send' | 'Next') {
      await close()
      await click(name)
    },
    /** The app moves on by itself. */
    moveOn: (move: string) => page.evaluate((move) => window.moves[move](), move),
    value: () => page.evaluate(() => new FormData(document.forms[0]).get('signature') as string),
    sent: () => page.evaluate(() => window.sent as string[]),
    errors: () => page.evaluate(() => window.errors as string[]),
    async method() {
      await open()
      return page.locator('[aria-pressed=true]').first().textContent()
    },
    /** Whether any ink is on screen, in the pad or in the dialog's button. */
    async seesInk() {
      if (!(await canvas.count())) return (await page.locator('.paraph-preview').count()) > 0
      return canvas.evaluate((shown: HTMLCanvasElement) =>
        shown.getContext('2d')!.getImageData(0, 0, shown.width, shown.height).data.some(Boolean),
      )
    },
  }
}
