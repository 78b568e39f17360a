// Tests are in folders by subject. A file's suffix says where it runs:
//   *.dom.test.tsx      in jsdom, on React 19 and on React 18
//   *.browser.test.tsx  inside Chromium
//   *.page.test.ts      in Node, driving a file of test/pages in Chromium
//   any other *.test    in Node
// `npm test` runs the quick projects. The others have commands of their own, which pass `--mode on-request`.
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'
import { defineConfig, mergeConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { chromiumOptions } from './test/support/chromium.ts'
import viteConfig from './vite.config.ts'

/** These folders need Debian's packages or the npm registry. */
const NEED_INSTALLS = ['engines', 'system', 'package']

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

/** For `npm run test:slow`: other libraries, whole apps, two devices, photos, long random runs and type checks. */
const SLOW = {
  node: [
    'test/api/{docs,exact-optional}.test.ts',
    'test/values/accepted-values.test.ts',
    'test/field/trace.test.ts',
    'test/ink/png.test.ts',
  ],
  dom: ['test/live/live-{versions,saving}.dom.test.tsx'],
  page: [
    'test/{hosts,forms,live}/*.page.test.ts',
    'test/field/upload.page.test.ts',
    'test/contract/places.page.test.ts',
  ],
  browser: ['test/pad/{leaks,model}.browser.test.tsx', 'test/compat/*.browser.test.tsx'],
}

const inPages = { setupFiles: ['test/support/page-setup.ts'], isolate: false }

const inBrowser = (name: string, include: string[], exclude: string[] = []): TestProjectInlineConfiguration => ({
  cacheDir: `node_modules/.vite/${name}`,
  optimizeDeps: { entries: ['test/*/*.browser.test.tsx'], include: ['react/jsx-dev-runtime'] },
  test: { name, include, exclude, setupFiles: ['test/support/browser-setup.ts'], browser: browser() },
})

const quick: TestProjectInlineConfiguration[] = [
  {
    test: {
      name: 'node',
      include: ['test/*/*.test.{ts,tsx}'],
      exclude: ['**/*.{dom,browser,page}.test.*', `test/{${NEED_INSTALLS}}/**`, ...SLOW.node],
    },
  },
  { test: { name: 'react-19', ...dom, exclude: SLOW.dom, env: { REACT_MAJOR: '19' } } },
  { test: { name: 'page', ...inPages, include: ['test/*/*.page.test.ts'], exclude: SLOW.page } },
  inBrowser('browser', ['test/*/*.browser.test.tsx'], SLOW.browser),
  { plugins: [storybookTest({ configDir: '.storybook' })], test: { name: 'stories', browser: browser() } },
]

const onRequest: TestProjectInlineConfiguration[] = [
  { test: { name: 'slow-node', include: SLOW.node } },
  { test: { name: 'slow-dom', ...dom, include: SLOW.dom, env: { REACT_MAJOR: '19' } } },
  {
    test: {
      name: 'slow-page',
      ...inPages,
      include: [...SLOW.page, 'test/contract/field.page.test.ts'],
      env: { PARAPH_SLOW: 'yes' },
    },
  },
  inBrowser('slow-browser', SLOW.browser),
  {
    resolve: { alias: { 'react-hook-form': oldestHookForm, ...react18 }, mainFields: ['module', 'main'] },
    test: {
      name: 'versions-react-18',
      ...dom,
      env: { REACT_MAJOR: '18' },
      // These import React themselves, so they must go through the alias too.
      alias: { '@testing-library/react': '@testing-library/react/dist/@testing-library/react.esm.js' },
      server: { deps: { inline: [/testing-library\/(react|user-event)/, /hook-?form/, /zustand/] } },
    },
  },
  ...['7.62', '7.71', '7.90', '8'].map((version) => ({
    resolve: { alias: { 'react-hook-form': `react-hook-form-${version}` } },
    test: {
      name: `versions-hook-form-${version}`,
      ...dom,
      include: ['test/forms/{signature-field,hook-form-internals}.dom.test.tsx', 'test/field/parts.dom.test.tsx'],
      env: { REACT_MAJOR: '19' },
      server: { deps: { inline: [/hookform/] } },
    },
  })),
  ...NEED_INSTALLS.map((name) => ({
    test: { name, include: [`test/${name}/*.test.{ts,tsx}`], fileParallelism: false },
  })),
]

export default defineConfig((env) =>
  mergeConfig(viteConfig(env), {
    test: {
      // One for each core, since much of a test's time is spent waiting for a browser's next frame.
      maxWorkers: Math.min(availableParallelism(), 8),
      // Generous, since nothing here is a timed test.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 10_000 } },
      projects: (env.mode === 'on-request' ? onRequest : quick).map((project) => ({ ...project, extends: true })),
    },
  }),
)
