import { readFile } from 'node:fs/promises'
import { format, resolveConfig } from 'prettier'
import type { Plugin } from 'vite'

/** What fits beside a story on a laptop. */
const COLUMNS = 62

/** Lays an example's source out for the column that shows it, where the project's long lines would wrap. */
export function narrowSource(): Plugin {
  return {
    name: 'paraph:narrow-source',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.tsx?raw')) return undefined
      const filepath = id.slice(0, -'?raw'.length)
      this.addWatchFile(filepath)
      const options = { ...(await resolveConfig(filepath)), filepath, printWidth: COLUMNS }
      return `export default ${JSON.stringify(await format(await readFile(filepath, 'utf8'), options))}`
    },
  }
}
