import { build } from 'esbuild'
import { gzipSync } from 'node:zlib'
import { printTable } from './table.js'

/** What an app imports, and for ours the most it may weigh, in bytes. */
const BUNDLES: [name: string, source: string, budget?: number][] = [
  ['`decode` with `toSVG`', "export { decode, toSVG } from './dist/core/index.js'", 6000],
  ['`useSignature`', "export { useSignature } from './dist/react/index.js'", 12_000],
  ['`SignaturePad`', "export { SignaturePad } from './dist/react/index.js'", 16_000],
  ['signature_pad', "export { default } from 'signature_pad'"],
  ['react-signature-canvas', "export { default } from 'react-signature-canvas'"],
  [
    'Zag',
    "export { machine, connect } from '@zag-js/signature-pad'; export { useMachine, normalizeProps } from '@zag-js/react'",
  ],
]

async function weigh(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

/** Weighs the built package beside its peers. Past a budget, the process fails. */
export async function benchBundles(): Promise<void> {
  const sizes = await Promise.all(BUNDLES.map(([, source]) => weigh(source)))
  printTable(
    'Minified and gzipped, React excluded',
    BUNDLES.map(([name, , budget], index) => ({
      Import: name,
      kB: sizes[index] / 1000,
      'Budget, kB': budget ? budget / 1000 : '',
    })),
  )
  for (const [index, [name, , budget = Infinity]] of BUNDLES.entries()) {
    if (sizes[index] <= budget) continue
    console.error(`${name} weighs ${sizes[index]} bytes, over its budget of ${budget}.`)
    process.exitCode = 1
  }
}
