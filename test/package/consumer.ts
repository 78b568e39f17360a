import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll } from 'vitest'
import manifest from '../../package.json'

const known: Record<string, string> = manifest.devDependencies

/** The environment of a user's shell, without what npm and Vitest add. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV$|NODE_PATH$)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
}

function run(cwd: string, command: string, ...args: string[]) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout: string }).stdout}`, { cause: error })
  }
}

/** The entry points, by the names that an app imports. */
export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `paraph${path.slice(1)}`)

export const fontFile = (weight = '400') =>
  resolve(`node_modules/@fontsource/dancing-script/files/dancing-script-latin-${weight}-normal.woff2`)

let tarball: Buffer | undefined

/** Packs once for each test file. Packing runs `prepare`, so the tarball holds a new build of the source. */
function packInto(folder: string) {
  const path = join(folder, `${manifest.name}-${manifest.version}.tgz`)
  if (tarball) writeFileSync(path, tarball)
  else run('.', 'npm', 'pack', '--silent', '--pack-destination', folder)
  tarball = readFileSync(path)
  return path
}

/** An empty project outside the checkout, until the file's tests end. */
export function createProject(type: 'module' | 'commonjs' = 'module') {
  const folder = mkdtempSync(join(tmpdir(), 'paraph-consumer-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }))
  function write(name: string, text: string) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  write('package.json', JSON.stringify({ private: true, type }))
  return {
    folder,
    write,
    /** Copies files from `programs/`, which hold what an app's author would write. */
    add: (...names: string[]) => {
      for (const name of names) copyFileSync(join('test/package/programs', name), join(folder, name))
    },
    run: (command: string, ...args: string[]) => run(folder, command, ...args),
    /** Packages that this project also uses are installed at its versions. */
    install: (...names: string[]) =>
      run(
        folder,
        'npm',
        'install',
        '--no-audit',
        '--no-fund',
        '--save-exact',
        ...names.map((name) => (known[name] ? `${name}@${known[name]}` : name)),
      ),
    pack: () => packInto(folder),
  }
}
