import { build, type BuildOptions } from 'esbuild'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { compileFunction } from 'node:vm'
import { recipePlugin } from './recipes.js'

async function bundle(contents: string, options: BuildOptions) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: 'test/pages' },
    bundle: true,
    write: false,
    outdir: 'unwritten',
    tsconfig: 'tsconfig.json',
    jsx: 'automatic',
    plugins: [recipePlugin],
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  })
  const ending = (suffix: string) => outputFiles!.find(({ path }) => path.endsWith(suffix))?.text ?? ''
  const chunks = new Map(outputFiles!.map(({ path, text }) => [`/${basename(path)}`, text]))
  return { script: ending('stdin.js'), css: ending('.css'), chunks }
}

/** A script that shows the export of a file in test/pages that the root element names, with the props that it holds. */
export const bundleForBrowser = (file: string, options?: BuildOptions) =>
  bundle(
    `import { createRoot, hydrateRoot } from 'react-dom/client'
    import * as scenes from './${file}'
    const root = document.getElementById('root')
    const Scene = scenes[root.dataset.scene]
    const scene = <Scene {...JSON.parse(root.dataset.props)} />
    if (root.hasChildNodes()) hydrateRoot(root, scene)
    else createRoot(root).render(scene)`,
    { format: 'esm', ...options },
  )

/** The same file as a server has it: its exports, and `render(scene, props)` for the HTML of one. */
export async function loadOnServer(file: string) {
  const { script } = await bundle(
    `import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    import * as scenes from './${file}'
    export * from './${file}'
    export const render = (scene, props) => renderToString(createElement(scenes[scene], props))`,
    { format: 'cjs', platform: 'node' },
  )
  const module = { exports: {} }
  compileFunction(script, ['module', 'require'])(module, createRequire(import.meta.url))
  return module.exports
}
