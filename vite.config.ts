import react from '@vitejs/plugin-react'
import { isBuiltin } from 'node:module'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import manifest from './package.json' with { type: 'json' }
import tsconfig from './tsconfig.json' with { type: 'json' }

/** The public names, resolved to source as tsconfig.json resolves them. */
const sources = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  name,
  path: fileURLToPath(new URL(path, import.meta.url)),
}))

const peers = Object.keys(manifest.peerDependencies)

/** It lets an app's bundler drop what it does not use. */
const fileForEachModule = { preserveModules: true, preserveModulesRoot: 'packages' }

/** npm leaves any folder named node_modules out of a package, so what is bundled from there goes elsewhere. */
const fileName =
  (extension: string) =>
  ({ name }: { name: string }): string =>
    `${name.replace(/^.*node_modules\//, 'vendor/')}.${extension}`

// Storybook, the tests and the example share the aliases. Only `--mode library` builds the package.
export default defineConfig(({ mode }) => ({
  plugins: [react()],
  resolve: { alias: sources.map(({ name, path }) => ({ find: new RegExp(`^${name}$`), replacement: path })) },
  ...(mode === 'library' && {
    build: {
      target: 'es2022',
      minify: false,
      license: { fileName: 'vendor/LICENSES.md' },
      lib: {
        entry: [
          ...sources.filter(({ name }) => !name.endsWith('/internal')).map(({ path }) => path),
          'packages/cli/index.ts',
        ],
      },
      rolldownOptions: {
        external: (id: string) => isBuiltin(id) || peers.some((peer) => id === peer || id.startsWith(`${peer}/`)),
        // An inlined constant leaves a bare import behind, which esbuild warns of where the package is linked.
        optimization: { inlineConst: false },
        output: [
          { ...fileForEachModule, format: 'es', entryFileNames: fileName('js') },
          {
            ...fileForEachModule,
            format: 'cjs',
            entryFileNames: fileName('cjs'),
            // Jest cannot run import().
            dynamicImportInCjs: false,
            // The `strict` option would put this before 'use client', which some tools look for on the first line.
            strict: false,
            intro: '"use strict";',
            // A default export is `exports.default` beside `__esModule`, where Babel and TypeScript look for it.
            exports: 'named',
            esModule: true,
          },
        ],
      },
    },
  }),
}))
