import { spawn, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { decode, measure, toSVG, type ImageSignature } from 'paraph/core'
import { toPNG } from 'paraph/png'
import { sampleSignature } from 'paraph/testing'
import { chromium, type Page } from 'playwright'
import { afterAll, expect, it, vi } from 'vitest'
import { buildCommand } from '../cli/command.js'
import { chromiumOptions } from '../support/chromium.js'
import { freeAddress } from '../support/free-address.js'
import { line } from '../support/generated.js'
import { overlap } from '../support/overlap.js'
import { writeWithPen } from '../support/page-input.js'
import { rasterOf } from '../support/raster.js'
import { servePage } from '../support/serve.js'

const site = await servePage('test/pages/file.tsx')
const browser = await chromium.launch(chromiumOptions())
afterAll(async () => {
  await browser.close()
  site.close()
})

const STROKES = [line(40, 40, 300, 150), line(60, 150, 400, 60)]
const recipes = readFileSync('docs/guides/other-servers.md', 'utf8')

async function visit(query: Record<string, string> = {}) {
  const page = await browser.newPage()
  await page.goto(`${site.url}/?${new URLSearchParams(query)}`)
  await page.waitForSelector('canvas')
  return page
}

const send = (page: Page) => page.getByText('Send').click()

/** The file that an expression gives in the page, opened as a signature. */
async function fileIn(page: Page, expression: string) {
  const [name, type, bytes] = await page.evaluate<[string, string, number[]]>(
    `(async (file) => [file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]])(${expression})`,
  )
  const picture = decode(bytes.length ? `data:${type};base64,${Buffer.from(bytes).toString('base64')}` : '')
  return { name, type, size: bytes.length, picture: picture as ImageSignature }
}
const IN_FORM_DATA = 'new FormData(document.forms[0]).get("signature")'

it.for([
  ['python', 'app.py', '/usr/bin/python3 -m flask run --host 127.0.0.1 --port PORT'],
  ['ruby', 'config.ru', 'rackup --host 127.0.0.1 --port PORT'],
  ['php', 'index.php', 'php -S 127.0.0.1:PORT index.php'],
])(
  'the %s server in the docs gets a trimmed PNG that carries its strokes',
  async ([language, file, command], context) => {
    const folder = mkdtempSync(join(tmpdir(), 'paraph-back-end-'))
    writeFileSync(join(folder, file), RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(recipes)![1])
    const address = await freeAddress()
    const [program, ...flags] = command.replace('PORT', new URL(address).port).split(' ')
    const server = spawn(program, flags, { cwd: folder, stdio: 'ignore' })
    context.onTestFinished(() => {
      server.kill('SIGKILL')
      rmSync(folder, { recursive: true })
    })
    await vi.waitFor(() => fetch(address), 30_000)

    const unsigned = await visit({ to: `${address}/consent`, optional: '' })
    await send(unsigned)
    await unsigned.getByText('Please sign.').waitFor()
    expect(existsSync(join(folder, 'signature.png'))).toBe(false)

    const page = await visit({ to: `${address}/consent` })
    await writeWithPen(page, STROKES)
    await send(page)
    await page.getByText('Thank you.').waitFor()
    const png = readFileSync(join(folder, 'signature.png'))
    const { width, source } = decode(`data:image/png;base64,${png.toString('base64')}`) as ImageSignature
    expect([width, measure(source).strokes]).toEqual([600, 2])
    expect(overlap(await rasterOf(png), await rasterOf(toSVG(source, { width: 600 })))).toBeGreaterThan(0.95)
  },
)

const inNewFolder = await buildCommand()

it.each([
  ['python', '/usr/bin/python3', 'import os; open(1, "wb").write(render(os.environ["VALUE"]))'],
  ['ruby', 'ruby', 'print render(ENV["VALUE"])'],
  ['php', 'php', 'echo render(getenv("VALUE"));'],
])('the %s function in the docs draws a value with the command', async (language, program, call) => {
  const { path, script } = inNewFolder()
  const [, [, source]] = recipes.matchAll(RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))
  writeFileSync(path('program'), `${source}\n${call}\n`)
  writeFileSync(path('paraph'), `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`, { mode: 0o755 })
  const draw = (VALUE: string) =>
    spawnSync(program, [path('program')], { env: { VALUE, PATH: `${path()}:${process.env.PATH}` } })
  expect(draw(sampleSignature()).stdout).toEqual(Buffer.from(await toPNG(sampleSignature(), { width: 600 })))
  expect(draw('pQ; true').status).not.toBe(0)
})

it('gives a form action the file, refuses nothing and a dot, and is empty after the reset', async () => {
  const page = await visit()
  await send(page)
  await writeWithPen(page, [[{ x: 9, y: 9 }]])
  await send(page)
  expect(await page.evaluate('files.length')).toBe(0)
  await writeWithPen(page, STROKES)
  await send(page)
  await page.waitForSelector('.paraph[data-empty]')
  const { name, type, picture } = await fileIn(page, 'files[0]')
  expect([name, type, measure(picture.source).strokes]).toEqual(['signature.png', 'image/png', 3])
  expect([await fileIn(page, IN_FORM_DATA), await page.evaluate('errors')]).toMatchObject([{ name: '', size: 0 }, []])
})

it('is never behind the ink: not in mid-stroke, nor after Undo', async () => {
  const page = await visit({ signed: '', format: 'compact' })
  const strokesInFile = async () => measure((await fileIn(page, IN_FORM_DATA)).picture.source).strokes
  const counts = [await strokesInFile()]
  const { x, y } = (await page.locator('canvas').boundingBox())!
  await page.mouse.move(x + 40, y + 40)
  await page.mouse.down()
  await page.mouse.move(x + 300, y + 60, { steps: 5 })
  counts.push(await strokesInFile())
  await page.mouse.up()
  await page.getByRole('button', { name: 'Undo' }).click()
  expect([...counts, await strokesInFile()]).toEqual([4, 5, 4])
})

it.each([
  ['svg', 'signature.svg', 'image/svg+xml'],
  ['jpeg', 'signature.jpg', 'image/jpeg'],
])('posts format %s as that', async (format, name, type) => {
  expect(await fileIn(await visit({ signed: '', format }), IN_FORM_DATA)).toMatchObject({
    name,
    type,
    picture: { type, width: 600 },
  })
})

it('stops a form that is not multipart, says why, and keeps the ink', async () => {
  const page = await visit({ to: site.url, encType: 'application/x-www-form-urlencoded', signed: '' })
  await send(page)
  expect(await page.getByRole('alert').textContent()).toMatch(/multipart\/form-data/)
  expect([await page.evaluate('errors.length'), site.posts, (await fileIn(page, IN_FORM_DATA)).size > 0]).toEqual([
    1,
    [],
    true,
  ])
})
