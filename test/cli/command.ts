import { build } from 'esbuild'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** The command as one file, away from every package. `run` calls it in a folder of the test's own. */
export async function buildCommand() {
  const root = mkdtempSync(join(tmpdir(), 'paraph-cli-'))
  afterAll(() => rmSync(root, { recursive: true }))
  const outfile = join(root, 'paraph.cjs')
  await build({ entryPoints: ['packages/cli/index.ts'], outfile, bundle: true, platform: 'node', logLevel: 'error' })
  return function inNewFolder() {
    const folder = mkdtempSync(join(root, 'run-'))
    function run(args: string[], input?: string | Buffer) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [outfile, ...args], { cwd: folder, input })
      return { status, stdout, stderr: stderr.toString() }
    }
    return { run, script: outfile, path: (...names: string[]) => join(folder, ...names) }
  }
}
