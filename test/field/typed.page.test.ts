import { readFileSync, writeFileSync } from 'node:fs'
import { checkSignature, createTypedSignature, decode, encode, toPaths, toSVG, type TypedSignature } from 'paraph/core'
import { inspectSignature, toImage } from 'paraph/server'
import type { Page } from 'playwright'
import { afterAll, expect, it } from 'vitest'
import { browser } from '../support/browser.js'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/typed.tsx')
afterAll(site.close)

const FONTS = ['Great Vibes', 'Mrs Saint Delafield', 'Caveat']
const fileOf = (family: string) => {
  const name = family.toLowerCase().replaceAll(' ', '-')
  return `node_modules/@fontsource/${name}/files/${name}-latin-400-normal.woff2`
}
const FACES = FONTS.map((family, index) => `@font-face{font-family:"${family}";src:url(/font/${index})}`).join('')

/** The fonts are served once `fontsMayLoad` resolves. */
async function visit({ query = '', fontsMayLoad = Promise.resolve(), script = '' } = {}) {
  const page = await browser.newPage({ viewport: { width: 375, height: 667 }, deviceScaleFactor: 2 })
  await page.route('**/font/*', async (route) => {
    await fontsMayLoad
    await route.fulfill({ path: fileOf(FONTS[+route.request().url().at(-1)!]) })
  })
  await page.addInitScript(script)
  await page.goto(`${site.url}/?${query}`)
  await page.addStyleTag({ content: FACES })
  if (query) await page.click('.paraph-trigger')
  await page.getByRole('button', { name: 'Type', exact: true }).click()
  return page
}

const value = (page: Page) => page.locator('[name=signature]').inputValue()
const nameIn = async (page: Page) => decode(await value(page)) as TypedSignature
async function outlined(page: Page, expected: Partial<TypedSignature>) {
  await expect.poll(() => nameIn(page)).toMatchObject({ ...expected, outlines: {} })
  return value(page)
}

/** The name as the browser itself sets it, eight times as large, where the value's sheet has it. */
async function setByBrowser(page: Page, { text, font, outlines }: TypedSignature) {
  const url = await page.evaluate(
    ([text, font, width, height]) => {
      const context = Object.assign(document.createElement('canvas'), {
        width: 8 * width,
        height: 8 * height,
      }).getContext('2d')!
      const direction = document.querySelector('.paraph-name')!.matches(':dir(rtl)') ? 'rtl' : 'ltr'
      Object.assign(context, { font: `48px ${font}`, direction, textAlign: 'left' })
      context.scale(8, 8)
      context.fillText(text, Math.ceil(context.measureText(text).actualBoundingBoxLeft + 12), height / 2 + 16)
      return context.canvas.toDataURL()
    },
    [text, font!, outlines!.width, outlines!.height] as const,
  )
  return rasterOf(Buffer.from(url.split(',')[1], 'base64'))
}

it.each([
  ...FONTS.map((font) => ({ font, text: 'Signature Jgyf' })),
  { font: FONTS[0], text: 'توقيع (Ink) 12' },
  { font: FONTS[0], text: 'Ink חתימה' },
])('stores $text in $font as the browser draws it, in a short value that needs no font', async ({ font, text }) => {
  const page = await visit()
  await page.keyboard.type(text)
  await page.getByRole('button', { name: `${text}, ${font}` }).click()
  const signed = await outlined(page, { text, font })
  expect(signed.length).toBeLessThanOrEqual(2000)
  const expected = await setByBrowser(page, await nameIn(page))
  const drawn = await rasterOf(toSVG(signed, { contentFit: false, width: expected.width }))
  expect(overlap(drawn, expected)).toBeGreaterThan(0.85)

  const png = Buffer.from(await toImage(signed, { width: 2400 }))
  expect(overlap(await rasterOf(png), await rasterOf(toSVG(signed, { width: 2400 })))).toBeGreaterThan(0.98)
  expect([toPaths(signed).paths.length, toSVG(signed).includes('<text'), (await inspectSignature(signed)).ok]).toEqual([
    1,
    false,
    true,
  ])
  if (process.env.PARAPH_SHOTS) {
    writeFileSync(
      `${process.env.PARAPH_SHOTS}/name-${font}-${text.length}.png`,
      await toImage(signed, { width: 2400, backgroundColor: '#fff' }),
    )
    await page.screenshot({ path: `${process.env.PARAPH_SHOTS}/typed.png` })
  }
})

function gate() {
  let open!: () => void
  return { fontsMayLoad: new Promise<void>((resolve) => (open = resolve)), open }
}

it('is valid at once, and gains outlines in one more change when a late font arrives, as one step to undo', async () => {
  const { fontsMayLoad, open } = gate()
  const page = await visit({ fontsMayLoad })
  await page.keyboard.type('Ink')
  expect([await nameIn(page), checkSignature(await value(page)).ok]).toEqual([
    createTypedSignature('Ink', { font: FONTS[0] }),
    true,
  ])
  open()
  await outlined(page, { text: 'Ink' })
  await page.keyboard.type(' ')
  await page.evaluate('document.fonts.ready')
  expect(await page.evaluate('changes.length')).toBe(4)
  await page.getByRole('button', { name: 'Undo' }).click()
  expect(await value(page)).toBe('')
})

it("does not bring the last signer's name back when its font arrives after a reset", async () => {
  const { fontsMayLoad, open } = gate()
  const page = await visit({ fontsMayLoad })
  await page.keyboard.type('Ink')
  await page.evaluate('document.forms[0].reset()')
  open()
  await page.evaluate('document.fonts.ready.then(() => new Promise((done) => setTimeout(done, 300)))')
  await page.getByRole('button', { name: 'Type', exact: true }).click()
  expect([await value(page), await page.locator('.paraph-name').inputValue()]).toEqual(['', ''])
})

it('gains outlines after the dialog has closed', async () => {
  const { fontsMayLoad, open } = gate()
  const page = await visit({ fontsMayLoad, query: 'dialog' })
  await page.keyboard.type('Ink')
  await page.keyboard.press('Enter')
  open()
  await outlined(page, { text: 'Ink', font: FONTS[0] })
})

it('outlines the longest name', async () => {
  const page = await visit()
  await page.locator('.paraph-name').fill('Signature '.repeat(20))
  expect(checkSignature(await outlined(page, {})).ok).toBe(true)
})

it('stays as it is where pixels are scrambled', async () => {
  const script = `{
    const { getImageData } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.getImageData = function (...area) {
      window.wasRead = true
      const image = getImageData.apply(this, area)
      image.data.set(image.data.map((_, at) => (at * 97) % 256))
      return image
    }
  }`
  const page = await visit({ script })
  await page.keyboard.type('Ink')
  await page.waitForFunction('window.wasRead')
  expect(await nameIn(page)).toEqual(createTypedSignature('Ink', { font: FONTS[0] }))
})

it.each(FONTS)('does not clip a name with no outlines, in %s', async (font) => {
  const name = encode(createTypedSignature('JWfy Qgjf', { font }))
  const options = { contentPadding: 0, width: 1200 }
  const page = await visit()
  await page.setContent(`<body style="margin:0">${toSVG(name, options)}`)
  await page.addStyleTag({ content: FACES })
  await page.evaluate(`document.fonts.load('1em "${font}"')`)
  const inBrowser = await page.locator('svg').screenshot({ omitBackground: true })
  for (const picture of [inBrowser, await toImage(name, { ...options, fontFile: readFileSync(fileOf(font)) })]) {
    const { data, width, height } = await rasterOf(Buffer.from(picture))
    const inked = Array.from({ length: width * height }, (_, at) => at).filter((at) => data[4 * at + 3] > 40)
    const isOnEdge = (at: number) => at < 2 * width || at >= width * (height - 2) || (at + 2) % width < 4
    expect([inked.length > 1000, inked.some(isOnEdge)]).toEqual([true, false])
  }
})
