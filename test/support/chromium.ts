import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join, resolve } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import type { LaunchOptions } from 'playwright'
import { extract } from 'tar'

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync']

/** Unpacks the Chromium inside @sparticuz/chromium, with the libraries and fonts that a bare Linux lacks. */
function unpackBundled(): LaunchOptions {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set PARAPH_CHROMIUM to its path.')
  }
  const folder = resolve(import.meta.dirname, '../../node_modules/.cache/paraph-chromium')
  if (!existsSync(folder)) {
    const bin = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../../bin')
    const inflate = (name: string): Buffer => brotliDecompressSync(readFileSync(join(bin, `${name}.br`)))
    mkdirSync(dirname(folder), { recursive: true })
    // Built aside and renamed, so that an interrupted run leaves nothing half unpacked.
    const draft = mkdtempSync(`${folder}-`)
    writeFileSync(join(draft, 'chromium'), inflate('chromium'), { mode: 0o755 })
    for (const name of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
      writeFileSync(join(draft, name), inflate(name))
      extract({ file: join(draft, name), cwd: draft, sync: true })
    }
    const fonts = `<dir>${folder}/fonts</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/font-cache</cachedir>`
    writeFileSync(join(draft, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`)
    renameSync(draft, folder)
  }
  const env = { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder }
  return { executablePath: join(folder, 'chromium'), env }
}

/** How to launch a Chromium: the one in `PARAPH_CHROMIUM`, else an installed one, else the bundled one. */
export function chromiumOptions(...args: string[]): LaunchOptions {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  const executablePath = process.env.PARAPH_CHROMIUM ?? [...onPath, ...PLACES].find((path) => existsSync(path))
  return { ...(executablePath ? { executablePath } : unpackBundled()), args: [...QUIET, ...args] }
}
