import { build } from 'esbuild'

/** `<paraph-pad>` and its tracer as one classic script. */
export async function bundleSingleScript(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['packages/element/script.ts'],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    footer: { js: '/*! Paraph, under the MIT licence. */' },
  })
  return outputFiles[0].text
}
