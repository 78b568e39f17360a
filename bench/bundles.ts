import { build, type Plugin } from 'esbuild'
import { gzipSync } from 'node:zlib'
import { printTable } from './table.js'

/** What an app imports, and for ours the most that it may weigh, in bytes. */
const BUNDLES: [name: string, source: string, ceiling?: number][] = [
  ['`decode` with `toSVG`', "export { decode, toSVG } from './dist/core/index.js'", 12_500],
  ['`paraph/lazy`', "export { SignaturePad } from './dist/lazy/index.js'", 4_800],
  ['`useSignature`', "export { useSignature } from './dist/react/index.js'", 35_000],
  ['`SignaturePad`', "export { SignaturePad } from './dist/react/index.js'", 48_000],
  ['`<paraph-pad>`', "import './dist/element/index.js'", 48_000],
  ['signature_pad', "export { default } from 'signature_pad'"],
  ['react-signature-canvas', "export { default } from 'react-signature-canvas'"],
  [
    'Zag',
    "export { machine, connect } from '@zag-js/signature-pad'; export { useMachine, normalizeProps } from '@zag-js/react'",
  ],
]

const leaveOutLazyImports: Plugin = {
  name: 'leave-out-lazy-imports',
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path, external: true } : null,
    ),
}

async function weigh(contents: string, plugins: Plugin[] = []): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    plugins,
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

/** Weighs the built package beside its peers. Past a ceiling, the process fails. */
export async function benchBundles(): Promise<void> {
  const sizes = await Promise.all(BUNDLES.map(([, source]) => weigh(source, [leaveOutLazyImports])))
  const wholes = await Promise.all(BUNDLES.map(([, source]) => weigh(source)))
  printTable(
    'Minified and gzipped, React excluded',
    BUNDLES.map(([name, , ceiling], index) => ({
      Import: name,
      'At once, kB': sizes[index] / 1000,
      'With all that comes later, kB': wholes[index] / 1000,
      'Ceiling, kB': ceiling ? ceiling / 1000 : '',
    })),
  )
  for (const [index, [name, , ceiling = Infinity]] of BUNDLES.entries()) {
    if (sizes[index] <= ceiling) continue
    console.error(`${name} weighs ${sizes[index]} bytes, over its ceiling of ${ceiling}.`)
    process.exitCode = 1
  }
}
