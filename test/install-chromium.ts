import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium, NO_CHROMIUM } from './support/chromium.js'

if (!findChromium() && existsSync('/etc/debian_version')) {
  console.log("No Chrome or Chromium was found, so Debian's is being installed with apt-get.")
  // A bare system has no fonts, and the layout tests measure text.
  spawnSync('sh', [join(import.meta.dirname, 'install-debian.sh'), 'chromium', 'fonts-liberation'], {
    stdio: 'inherit',
  })
}

if (!findChromium()) {
  console.error(NO_CHROMIUM)
  process.exitCode = 1
}
