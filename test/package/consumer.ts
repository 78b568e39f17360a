import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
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

/** An empty project outside the checkout, until the file's tests end. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'paraph-consumer-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }))
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text)
  write('package.json', '{ "private": true, "type": "module" }')
  return {
    folder,
    write,
    run: (command: string, ...args: string[]) => run(folder, command, ...args),
    /** Packages that this project also uses are installed at its versions. */
    install: (...names: string[]) =>
      run(
        folder,
        'npm',
        'install',
        '--no-audit',
        '--no-fund',
        ...names.map((name) => (known[name] ? `${name}@${known[name]}` : name)),
      ),
    pack: () =>
      join(folder, run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').pop()!),
  }
}
