import { spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { beforeAll, expect, it, vi } from 'vitest'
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

// Only the development server warns of a hydration mismatch in an attribute.
it.each(['start', 'dev'])('under next %s, hydrates with no warning, restores a draft and submits', async (command) => {
  const url = await freeAddress()
  const server = spawn('npx', ['next', command, '-H', '127.0.0.1', '-p', new URL(url).port], {
    cwd: project.folder,
    env,
    detached: true,
    stdio: 'ignore',
  })
  const browser = await chromium.launch(chromiumOptions())
  try {
    await vi.waitFor(() => fetch(url), 90_000)
    const page = await browser.newPage()
    const complaints: string[] = []
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
    page.on('pageerror', (error) => complaints.push(error.message))
    const field = page.locator('input[name=signature]')
    await page.goto(url)
    await page.waitForSelector('canvas[style*=touch-action]')
    await writeWithPen(page, [line(30, 30, 300, 150)])
    const value = await field.inputValue()
    await page.reload()
    await expect.poll(() => field.inputValue()).toBe(value)
    const [response] = await Promise.all([page.waitForResponse('**/api/consent'), page.getByText('Send').click()])
    expect([value.slice(0, 2), response.status(), response.headers()['content-type']]).toEqual(['pQ', 200, 'image/png'])
    await expect.poll(() => field.inputValue()).toBe('')
    expect(complaints).toEqual([])
  } finally {
    await browser.close()
    process.kill(-server.pid!, 'SIGKILL')
  }
})
