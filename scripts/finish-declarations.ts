// Makes the declarations that tsc wrote to dist fit to publish.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

const INTERNAL_IMPORT = /(['"])paraph\/([a-z/]+\/)internal\1/g
const RELATIVE_IMPORT = /(['"])(\.\.?\/[^'"]+)\.js\1/g

/** The internal modules are not in the package's exports, so an app's compiler can find them only by their paths. */
function withInternalPaths(declarations: string, path: string): string {
  const toDist = relative(dirname(path), 'dist').replaceAll('\\', '/')
  return declarations.replace(INTERNAL_IMPORT, (_, _quote, folder) => `'${toDist}/${folder}internal.js'`)
}

const names = readdirSync('dist', { recursive: true, encoding: 'utf8' })
for (const name of names.filter((name) => name.endsWith('.d.ts'))) {
  const path = join('dist', name)
  const declarations = withInternalPaths(readFileSync(path, 'utf8'), path)
  writeFileSync(path, declarations)
  // TypeScript takes a declaration file's format from its extension, so the CommonJS build needs its own copy.
  writeFileSync(path.replace(/\.d\.ts$/, '.d.cts'), declarations.replace(RELATIVE_IMPORT, '$1$2.cjs$1'))
}
