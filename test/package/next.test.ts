import { spawn } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'paraph/core'
import { toImage } from 'paraph/server'
import { chromium } from 'playwright'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { chromiumOptions } from '../support/chromium.js'
import { line } from '../support/generated.js'
import { writeWithPen } from '../support/page-input.js'
import { freeAddress } from '../support/free-address.js'
import { createProject, env } from './consumer.js'

const project = createProject()

beforeAll(() => {
  cpSync('examples/next/app', join(project.folder, 'app'), { recursive: true })
  const others =
    'react react-dom react-hook-form @hookform/resolvers zod zustand @napi-rs/canvas typescript @types/react @types/node'
  project.install(project.pack(), 'next@16.5.2', ...others.split(' '))
  expect(project.run('sh', '-c', 'npx next build 2>&1')).not.toMatch(/warn|error/i)
}, 900_000)

/** Opens a page until the test ends, once its pad has hydrated. */
async function open(url: string, hydrated = 'canvas[style*=touch-action]') {
  const browser = await chromium.launch(chromiumOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const complaints: string[] = []
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  await page.goto(url)
  await page.waitForSelector(hydrated)
  return { page, complaints, field: page.locator('input[name=signature]') }
}

// A clone has the size and none of the pixels. Chromium would warn of repeated calls to `getImageData`.
const isBlank = (canvas: HTMLCanvasElement) =>
  canvas.toDataURL() === (canvas.cloneNode() as HTMLCanvasElement).toDataURL()

it('has installed the build that was just made', () => {
  const pad = 'dist/react/signature-pad.js'
  expect(readFileSync(join(project.folder, 'node_modules/paraph', pad), 'utf8')).toBe(readFileSync(pad, 'utf8'))
})

// Only the development server warns of a hydration mismatch in an attribute.
describe.each(['start', 'dev'])('under next %s', (command) => {
  let url: string

  beforeAll(async () => {
    url = await freeAddress()
    const server = spawn('npx', ['next', command, '-H', '127.0.0.1', '-p', new URL(url).port], {
      cwd: project.folder,
      env,
      detached: true,
      stdio: 'ignore',
    })
    return () => void process.kill(-server.pid!, 'SIGKILL')
  })
  beforeAll(() => vi.waitFor(async () => void (await fetch(url)), 90_000))

  it('hydrates with no warning, restores a draft and submits', async () => {
    const { page, complaints, field } = await open(url)
    await writeWithPen(page, [line(30, 30, 300, 150)])
    const value = await field.inputValue()
    await page.reload()
    await expect.poll(() => field.inputValue()).toBe(value)
    const [response] = await Promise.all([page.waitForResponse('**/api/consent'), page.getByText('Send').click()])
    expect([value.slice(0, 2), response.status(), response.headers()['content-type']]).toEqual(['pQ', 200, 'image/png'])
    await expect.poll(() => field.inputValue()).toBe('')
    expect(complaints).toEqual([])
  })

  it("gives a server action each signer's own signature, and the next signer an empty pad", async () => {
    const { page, complaints, field } = await open(new URL('/waiver', url).href)
    const canvas = page.locator('canvas').first()
    for (const stroke of [line(30, 30, 300, 150), line(40, 140, 200, 20)]) {
      await writeWithPen(page, [stroke])
      const value = await field.inputValue()
      expect(decode(value)).toMatchObject({ kind: 'drawn', strokes: { length: 1 } })
      expect(await canvas.evaluate(isBlank)).toBe(false)

      await page.getByText('Send').click()
      const png = Buffer.from(await toImage(value, { width: 600 }))
      const drawnByServer = () => page.getByAltText('The last signature').getAttribute('src')
      await expect.poll(drawnByServer, { timeout: 60_000 }).toBe(`data:image/png;base64,${png.toString('base64')}`)

      await expect.poll(() => field.inputValue()).toBe('')
      await expect.poll(() => canvas.evaluate(isBlank)).toBe(true)
    }
    expect(complaints).toEqual([])
  })

  it('holds a lazy field to required before its engine comes, and moves nothing when it does', async () => {
    const { page, complaints } = await open(new URL('/lazy', url).href, '.paraph-area')
    const send = page.getByText('Send')
    const before = await send.boundingBox()
    expect([await page.locator('canvas').count(), await page.locator('form:invalid').count()]).toEqual([0, 1])
    await vi.waitFor(async () => {
      await page.mouse.move(0, 0)
      await page.locator('.paraph-area').hover()
      await page.waitForSelector('canvas[style*=touch-action]', { timeout: 2000 })
    }, 60_000)
    expect(await send.boundingBox()).toEqual(before)
    await writeWithPen(page, [line(30, 30, 300, 150)])
    await send.click()
    await page.waitForURL(/signature=pQ/)
    expect(complaints).toEqual([])
  })

  it("runs the parts from a server component, on the page's own buttons", async () => {
    const { page, complaints, field } = await open(new URL('/parts', url).href)
    await page.getByText('Send').click()
    await expect.poll(() => page.locator('form').getByRole('alert').textContent()).toBe('Please add your signature.')

    await writeWithPen(page, [line(30, 30, 300, 150)])
    expect(decode(await field.inputValue())).toMatchObject({ kind: 'drawn', strokes: { length: 1 } })
    const clear = page.getByRole('button', { name: 'Start again' })
    expect(await clear.boundingBox()).toMatchObject({ height: 44 })
    await clear.click()
    expect([await field.inputValue(), await clear.isDisabled()]).toEqual(['', true])

    await page.getByRole('button', { name: 'Type' }).click()
    await page.keyboard.type('Your Name')
    await page.getByText('Send').click()
    await page.waitForURL(/signature=/)
    expect(decode(new URL(page.url()).searchParams.get('signature')!)).toMatchObject({ text: 'Your Name' })
    expect(complaints).toEqual([])
  })
})
