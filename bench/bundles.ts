import { build, type Plugin } from 'esbuild'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { printTable } from './table.js'

/** What an app imports, and for ours its goal and the most that it may weigh, in bytes. */
const BUNDLES: [name: string, source: string, goal?: number, ceiling?: number][] = [
  ['`decode` with `toSVG`', "export { decode, toSVG } from './dist/core/index.js'", 6000, 7900],
  ['`useSignature`', "export { useSignature } from './dist/react/index.js'", 12_000, 19_800],
  ['`SignaturePad`', "export { SignaturePad } from './dist/react/index.js'", 16_000, 23_600],
  ['signature_pad', "export { default } from 'signature_pad'"],
  ['react-signature-canvas', "export { default } from 'react-signature-canvas'"],
  [
    'Zag',
    "export { machine, connect } from '@zag-js/signature-pad'; export { useMachine, normalizeProps } from '@zag-js/react'",
  ],
]

/** What a pad could draw and store ink without: exports, image values, backgrounds, shortcuts and checks of input. */
const EXTRAS = /core.(pad.exports|render.raster|codec.image|surface.pictures|input.keys|model.validate)\.js$/

/** Empties the extras, to show how far dropping features would go. The result does not run. */
const cutDown: Plugin = {
  name: 'cut-down',
  setup: (bundler) =>
    bundler.onLoad({ filter: EXTRAS }, ({ path }) => ({
      contents: `export let ${/^export \{(.*)\}/m.exec(readFileSync(path, 'utf8'))![1]}`,
    })),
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
  const sizes = await Promise.all(BUNDLES.map(([, source]) => weigh(source)))
  const cut = await Promise.all(BUNDLES.map(([, source, goal]) => goal && weigh(source, [cutDown])))
  printTable(
    'Minified and gzipped, React excluded',
    BUNDLES.map(([name, , goal, ceiling], index) => ({
      Import: name,
      kB: sizes[index] / 1000,
      'Cut down, kB': cut[index] ? cut[index] / 1000 : '',
      'Goal, kB': goal ? goal / 1000 : '',
      'Ceiling, kB': ceiling ? ceiling / 1000 : '',
    })),
  )
  for (const [index, [name, , , ceiling = Infinity]] of BUNDLES.entries()) {
    if (sizes[index] <= ceiling) continue
    console.error(`${name} weighs ${sizes[index]} bytes, over its ceiling of ${ceiling}.`)
    process.exitCode = 1
  }
}
