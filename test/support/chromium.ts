import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { LaunchOptions } from 'playwright'

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync']

export const NO_CHROMIUM = 'No Chrome or Chromium was found. Install one, or set PARAPH_CHROMIUM to its path.'

/** The browser in `PARAPH_CHROMIUM`, else an installed one. */
export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  return process.env.PARAPH_CHROMIUM || [...onPath, ...PLACES].find((path) => existsSync(path))
}

export function chromiumOptions(...args: string[]): LaunchOptions {
  const executablePath = findChromium()
  if (!executablePath) throw new Error(NO_CHROMIUM)
  return { executablePath, args: [...QUIET, ...args] }
}
