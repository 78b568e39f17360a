// Tests are in folders by subject. A file's suffix says where it runs:
//   *.dom.test.tsx      in jsdom, on React 19 and on React 18
//   *.browser.test.tsx  inside Chromium
//   *.page.test.ts      in Node, driving a file of test/pages in Chromium
//   any other *.test    in Node
// The folders engines, system and package need Debian's packages or the npm registry, and have their own commands.
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { defineConfig, mergeConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { chromiumOptions } from './test/support/chromium.ts'
import viteConfig from './vite.config.ts'

const ON_REQUEST = ['engines', 'system', 'package']

const fromReact18 = createRequire(new URL('test/react-18/package.json', import.meta.url))
const react18 = Object.fromEntries(
  ['react', 'react-dom'].map((name) => [name, dirname(fromReact18.resolve(`${name}/package.json`))]),
)
const oldestHookForm = join(dirname(fromReact18.resolve('react-hook-form')), 'index.esm.mjs')

const dom = { include: ['test/*/*.dom.test.tsx'], environment: 'jsdom', setupFiles: ['test/support/dom-setup.ts'] }

/** The test frame is as large as the window, so that it is not scaled. */
const viewport = { width: 1000, height: 800 }
const browser = (): NonNullable<TestProjectInlineConfiguration['test']>['browser'] => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  api: { host: '127.0.0.1' },
  viewport,
  provider: playwright({ launchOptions: chromiumOptions(), contextOptions: { viewport, hasTouch: true } }),
  instances: [{ browser: 'chromium' }],
})

const projects: TestProjectInlineConfiguration[] = [
  {
    test: {
      name: 'node',
      include: ['test/*/*.test.{ts,tsx}'],
      exclude: ['**/*.{dom,browser,page}.test.*', `test/{${ON_REQUEST}}/**`],
    },
  },
  { test: { name: 'react-19', ...dom, env: { REACT_MAJOR: '19' } } },
  {
    resolve: { alias: { 'react-hook-form': oldestHookForm, ...react18 }, mainFields: ['module', 'main'] },
    test: {
      name: 'react-18',
      ...dom,
      env: { REACT_MAJOR: '18' },
      // These import React themselves, so they must go through the alias too.
      alias: { '@testing-library/react': '@testing-library/react/dist/@testing-library/react.esm.js' },
      server: { deps: { inline: [/testing-library\/(react|user-event)/, /hook-?form/, /zustand/] } },
    },
  },
  {
    optimizeDeps: { entries: ['test/*/*.browser.test.tsx'], include: ['react/jsx-dev-runtime'] },
    test: {
      name: 'browser',
      include: ['test/*/*.browser.test.tsx'],
      setupFiles: ['test/support/browser-setup.ts'],
      browser: browser(),
      fileParallelism: false,
      sequence: { groupOrder: 1 },
    },
  },
  {
    plugins: [storybookTest({ configDir: '.storybook' })],
    test: { name: 'stories', browser: browser(), fileParallelism: false, sequence: { groupOrder: 2 } },
  },
  { test: { name: 'page', include: ['test/*/*.page.test.ts'], fileParallelism: false, sequence: { groupOrder: 3 } } },
]

const onRequest: TestProjectInlineConfiguration[] = ON_REQUEST.map((name) => ({
  test: { name, include: [`test/${name}/*.test.{ts,tsx}`], fileParallelism: false },
}))

export default defineConfig((env) =>
  mergeConfig(viteConfig(env), {
    test: {
      // Generous, since nothing here is a timed test.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
      projects: (env.mode === 'on-request' ? onRequest : projects).map((project) => ({ ...project, extends: true })),
    },
  }),
)
