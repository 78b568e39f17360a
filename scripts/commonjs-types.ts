// TypeScript takes a declaration file's format from its extension, so the CommonJS build needs its own copy of each.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]+)\.js\1/g

const names = readdirSync('dist', { recursive: true, encoding: 'utf8' })
for (const name of names.filter((name) => name.endsWith('.d.ts'))) {
  const path = join('dist', name)
  const declarations = readFileSync(path, 'utf8').replace(RELATIVE_IMPORT, '$1$2.cjs$1')
  writeFileSync(path.replace(/\.d\.ts$/, '.d.cts'), declarations)
}
