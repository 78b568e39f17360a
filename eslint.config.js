import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const CORE = ['paraph/core', 'paraph/core/internal']
const REACT = [...CORE, 'react', 'paraph', 'paraph/internal']

/** What each part of `packages/` may import, besides its own files. Later rows override earlier ones. */
const MAY_IMPORT = {
  core: [],
  react: [...CORE, 'react'],
  form: [...REACT, 'react-hook-form'],
  zod: [...CORE, 'zod'],
  store: [...CORE, 'zustand'],
  server: [...CORE, '@napi-rs/canvas'],
  testing: CORE,
  compat: CORE,
  'compat/react-signature-canvas': REACT,
  live: [...REACT, 'socket.io-client'],
  'live/server': [...CORE, 'socket.io'],
}

const entries = Object.keys(MAY_IMPORT).filter((folder) => !folder.includes('/'))

const boundaries = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`packages/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?!\\.|(${allowed.join('|')})$)`,
            message: `${folder} may import: ${allowed.join(', ') || 'nothing'}.`,
          },
          {
            regex: `^(\\.\\./)+(packages/)?(${entries.join('|')})/`,
            message: 'Import other packages by their public names.',
          },
        ],
      },
    ],
  },
}))

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static', '**/.next']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['packages/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['test/package/programs/*.cjs'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  boundaries,
)
