import { spawn } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import type { Sample } from 'paraph/core'
import { chromium } from 'playwright'
import puppeteer from 'puppeteer-core'
import { vi } from 'vitest'
import { chromiumOptions } from '../support/chromium.js'
import { freeAddress } from '../support/free-address.js'

/** The little that all three engines can be driven to do. */
export interface Driver {
  open(url: string): Promise<unknown>
  run<T>(expression: string): Promise<T>
  /** Presses the mouse at the first point, moves through the others and releases. */
  drag(points: Sample[]): Promise<unknown>
  /** Presses keys in whatever has the focus. A line break is Enter. */
  type(text: string): Promise<unknown>
  close(): Promise<unknown>
}

type Page = {
  goto(url: string): Promise<unknown>
  evaluate(expression: string): Promise<unknown>
  keyboard: { type(text: string): Promise<unknown> }
  mouse: Pick<import('puppeteer-core').Mouse, 'move' | 'down' | 'up'>
}

const drive = (page: Page, close: () => Promise<void>): Driver => ({
  open: (url) => page.goto(url),
  run: (expression) => page.evaluate(expression) as never,
  async drag([first, ...rest]) {
    await page.mouse.move(first.x, first.y)
    await page.mouse.down()
    for (const { x, y } of rest) await page.mouse.move(x, y)
    await page.mouse.up()
  },
  type: (text) => page.keyboard.type(text),
  close,
})

export async function startChromium(): Promise<Driver> {
  const browser = await chromium.launch(chromiumOptions())
  return drive(await browser.newPage(), () => browser.close())
}

export async function startFirefox(): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.PARAPH_FIREFOX ?? '/usr/bin/firefox-esr',
  })
  return drive(await browser.newPage(), () => browser.close())
}

const WEBDRIVER_ENTER = '\uE007'

export async function startWebKit(): Promise<Driver> {
  const address = await freeAddress()
  // A process group of its own, so that the X server and the browser end with it.
  const child = spawn('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${new URL(address).port}`], {
    detached: true,
    stdio: 'ignore',
  })
  const stop = () => process.kill(-child.pid!)

  async function call(path: string, body?: object, method = 'POST') {
    const response = await fetch(address + path, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }

  try {
    await vi.waitFor(() => call('/status', undefined, 'GET'), 60_000)
    const binary = readdirSync('/usr/lib')
      .flatMap((folder) => ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`))
      .find(existsSync)
    const { sessionId } = await call('/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    })
    const session = `/session/${sessionId}`
    return {
      open: (url) => call(`${session}/url`, { url }),
      run: (expression) => call(`${session}/execute/sync`, { script: `return (${expression})`, args: [] }),
      drag(points) {
        const [first, ...rest] = points.map(({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }))
        const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }]
        return call(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] })
      },
      type(text) {
        const keys = [...text.replaceAll('\n', WEBDRIVER_ENTER)]
        const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })))
        return call(`${session}/actions`, { actions: [{ type: 'key', id: 'keyboard', actions }] })
      },
      close: () => call(session, undefined, 'DELETE').finally(stop),
    }
  } catch (error) {
    stop()
    throw error
  }
}
