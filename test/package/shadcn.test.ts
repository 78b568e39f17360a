import { execFile } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { decode } from 'paraph/core'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { chromiumOptions } from '../support/chromium.js'
import { line } from '../support/generated.js'
import { writeWithPen } from '../support/page-input.js'
import { listenLocally } from '../support/serve.js'
import { createProject, env } from './consumer.js'

const project = createProject()
const read = (name: string) => readFileSync(join(project.folder, name), 'utf8')
const asked: string[] = []
let manifestBefore: string

/** Whatever it adds, the CLI asks shadcn's registry for the app's base colour. This answers in its place. */
function standInRegistry() {
  const none = { light: {}, dark: {} }
  const palette = { inlineColors: none, cssVars: none, inlineColorsTemplate: '', cssVarsTemplate: '' }
  return createServer((request, response) => {
    asked.push(request.url!)
    response.setHeader('content-type', 'application/json').end(JSON.stringify(palette))
  })
}

beforeAll(async () => {
  cpSync('test/package/shadcn-app', project.folder, { recursive: true })
  const others = 'react react-dom vite tailwindcss @tailwindcss/vite typescript @types/react @types/react-dom'
  project.install(project.pack(), 'shadcn@4.24.1', ...others.split(' '))
  manifestBefore = read('package.json')

  const registry = standInRegistry()
  const options = { cwd: project.folder, env: { ...env, REGISTRY_URL: `${await listenLocally(registry)}/r` } }
  const command = 'shadcn add ./node_modules/paraph/registry/signature-pad.json --yes'
  await promisify(execFile)('npx', command.split(' '), options).finally(() => registry.close())
}, 900_000)

it('adds one component, which type-checks, and needs no other item or package', () => {
  expect(read('src/components/ui/signature-pad.tsx')).toContain('export const SignaturePad')
  expect(project.run('npx', 'tsc')).toBe('')
  expect(read('package.json')).toBe(manifestBefore)
  expect(asked).toEqual(['/r/colors/neutral.json'])
})

it("signs in the app's theme, with buttons that fit a finger", async () => {
  project.run('npx', 'vite', 'build')
  const server = await preview({ root: project.folder, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  const browser = await chromium.launch(chromiumOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true })
  const complaints: string[] = []
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  await page.goto(server.resolvedUrls!.local[0])

  await page.getByText('Send').click()
  const error = page.getByRole('alert')
  expect(await error.textContent()).toBe('Please add your signature.')
  expect(await error.evaluate((element) => getComputedStyle(element).color)).toBe('rgb(190, 18, 60)')

  await writeWithPen(page, [line(30, 30, 300, 150), line(40, 140, 200, 20)])
  const undo = page.getByRole('button', { name: 'Undo' })
  expect(await undo.boundingBox()).toMatchObject({ width: 44, height: 44 })
  await undo.click()
  await page.getByText('Send').click()
  await page.waitForURL(/signature=/)
  expect(decode(new URL(page.url()).searchParams.get('signature')!)).toMatchObject({ strokes: { length: 1 } })
  expect(complaints).toEqual([])
})
