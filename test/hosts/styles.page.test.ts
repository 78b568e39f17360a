import { readFileSync } from 'node:fs'
import { compile } from 'tailwindcss'
import { describe, expect, it } from 'vitest'
import { rasterOf } from '../support/raster.js'
import { contrast, pixelAt } from '../support/contrast.js'
import { write } from '../support/hand.js'
import { expectStrokes, FALLING, valueOf } from '../support/ink.js'
import { recipes } from '../support/recipes.js'
import { hostPages } from '../support/site.js'
import { boxOf, expectWholeWidget } from '../support/widget.js'

const open = await hostPages('styled.tsx')

async function expectUsable(page) {
  await expectWholeWidget(page)
  await write(page, 'finger', [FALLING])
  expectStrokes(await valueOf(page), [FALLING])
}

describe('under Bootstrap 5', () => {
  const css = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8')

  it('the widget is whole, and its label is as large as the text around it', async () => {
    const { page } = await open('Field', { css })
    await expectUsable(page)
    const sizeOf = (selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).fontSize)
    expect(await sizeOf('.paraph-label')).toBe(await sizeOf('form'))
  })

  it('its utilities win', async () => {
    const { page } = await open('Field', { css, props: { className: 'w-50 ms-5' } })
    expect(await boxOf(page, '.paraph')).toMatchObject({ x: 16 + 48, width: (600 - 32) / 2 })
  })
})

describe('under Tailwind 4, with preflight', async () => {
  const compiler = await compile(readFileSync('node_modules/tailwindcss/index.css', 'utf8'))
  const css = compiler.build(/className="(.*?)"/.exec(recipes.get('tailwind'))[1].split(' '))

  it('the widget is whole', async () => expectUsable((await open('Field', { css })).page))

  it('utilities win, on the root and on a part', async () => {
    const { page } = await open('Initials', { css })
    expect(await boxOf(page, '.paraph')).toMatchObject({ y: 32, width: 256 })
    expect(await boxOf(page, '.paraph-canvas')).toMatchObject({ width: 256, height: 96 })
    await expectUsable(page)
  })
})

it.each([
  ['a signed pad', {}],
  ['a pad with an error', { error: 'This does not match.' }],
])('html2canvas pictures %s and its view, with their ink', async (_, props) => {
  const { page } = await open('Field', { props: { ...props, minWidth: 6, maxWidth: 6 } })
  await write(page, 'mouse', [FALLING])
  const url = await page.evaluate('html2canvas(document.documentElement).then((canvas) => canvas.toDataURL())')
  const picture = await rasterOf(Buffer.from(url.split(',')[1], 'base64'))
  const inkAt = (x, y) => contrast(pixelAt(picture, x, y), pixelAt(picture, x, y - 20))
  const [pad, view] = [await boxOf(page, '.paraph-canvas'), await boxOf(page, '#view')]
  expect(inkAt(pad.x + FALLING[3].x, pad.y + FALLING[3].y)).toBeGreaterThan(7)
  expect(inkAt(view.x + view.width / 2, view.y + view.height / 2)).toBeGreaterThan(7)
})
