import { build } from 'esbuild'
import { readFileSync } from 'node:fs'

/** The packages that the tracer brings in. The script travels alone, so it carries their licences. */
const BUNDLED = ['d3-contour', 'd3-array']

/** `<paraph-pad>` and its tracer as one classic script. */
export async function bundleSingleScript(): Promise<string> {
  const licences = BUNDLED.map((name) => `${name}: ${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`)
  const { outputFiles } = await build({
    entryPoints: ['packages/element/script.ts'],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    footer: { js: `/*! Paraph, under the MIT licence. It includes:\n\n${licences.join('\n')}*/` },
  })
  return outputFiles[0].text
}
