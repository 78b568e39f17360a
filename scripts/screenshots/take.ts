// Photographs every state of every widget onto one sheet, screenshots/index.html.
// `npm run screenshots -- upload dark` takes only the cells whose names have all of those words.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { attachRelay } from 'paraph/live/server'
import * as locales from 'paraph/locales'
import { chromium, type BrowserContext, type Page } from 'playwright'
import { Server } from 'socket.io'
import { chromiumOptions } from '../../test/support/chromium.js'
import { listenLocally, servePage } from '../../test/support/serve.js'
import { STATES, type State } from './states.js'

const FOLDER = 'screenshots'
const FONTS = { 'Great Vibes': 'great-vibes', Caveat: 'caveat' }
/** Fonts and outlines come a moment after the last input. */
const SETTLE_MS = 250

const COLUMNS = (['en', 'de', 'ar'] as const).flatMap((language) =>
  (['light', 'dark'] as const).flatMap((colorScheme) => [320, 600].map((width) => ({ language, colorScheme, width }))),
)
type Column = (typeof COLUMNS)[number]

const fontFaces = Object.entries(FONTS).map(([family, name]) => {
  const file = readFileSync(`node_modules/@fontsource/${name}/files/${name}-latin-400-normal.woff2`, 'base64')
  return `@font-face{font-family:${family};src:url(data:font/woff2;base64,${file})}`
})

const site = await servePage('scripts/screenshots/page.tsx')
const io = new Server(createServer())
attachRelay(io)
const relay = await listenLocally(io.httpServer as ReturnType<typeof createServer>)
const browser = await chromium.launch(chromiumOptions())

async function visit(context: BrowserContext, address: string): Promise<Page> {
  const page = await context.newPage()
  await page.goto(address)
  await page.addStyleTag({ content: fontFaces.join('') })
  await page.locator('form > *').first().waitFor({ state: 'attached' })
  return page
}

async function photograph({ reach, ...scene }: State, { language, colorScheme, width }: Column): Promise<Buffer> {
  const isPhone = width < 500
  // A picture of more than the viewport would end the emulation of touch.
  const viewport = { width, height: 900 }
  const context = await browser.newContext({ viewport, colorScheme, isMobile: isPhone, hasTouch: isPhone })
  const query = new URLSearchParams({ scene: JSON.stringify(scene), language, relay })
  const page = await visit(context, `${site.url}/?${query}`)
  const openPhone = async (): Promise<Page> =>
    visit(context, (await page.locator('.paraph-phone a').getAttribute('href'))!)
  const shown = (await reach?.({ page, texts: locales[language], openPhone })) ?? page
  await shown.bringToFront()
  await shown.mouse.move(0, 0)
  await shown.waitForTimeout(SETTLE_MS)
  const hasDialog = (await shown.locator('dialog').count()) > 0
  const picture = await (hasDialog ? shown : shown.locator('form')).screenshot()
  await context.close()
  return picture
}

mkdirSync(FOLDER, { recursive: true })
const words = process.argv.slice(2)
const rows: string[] = []
for (const [name, state] of Object.entries(STATES)) {
  const cells: string[] = []
  for (const column of COLUMNS) {
    const file = `${[name.replace(/\W+/g, '-'), ...Object.values(column)].join('_')}.png`
    if (!words.every((word) => file.includes(word))) continue
    writeFileSync(`${FOLDER}/${file}`, await photograph(state, column))
    cells.push(`<td valign="top"><img src="${file}" alt="${file}">`)
  }
  if (cells.length) rows.push(`<tr><th>${name}${cells.join('')}`)
}
writeFileSync(`${FOLDER}/index.html`, `<!doctype html><body bgcolor="#bbb"><table>${rows.join('\n')}</table>`)
console.log(`The sheet is ${FOLDER}/index.html.`)

await browser.close()
await io.close()
site.close()
