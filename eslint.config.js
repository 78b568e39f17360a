import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const internal = (...folders) => folders.map((folder) => `paraph/${folder}/internal`)

// The layers. Each may import only those before it.
const CORE = ['paraph/core', ...internal('core')]
const FIELD = [...CORE, ...internal('field')]
const HOOKS = [...FIELD, 'react', ...internal('hooks')]
const PARTS = [...HOOKS, 'paraph/parts', ...internal('parts')]
const REACT = [...PARTS, 'paraph']

/** The core, with what reads values and draws them. */
const RENDERING = [...CORE, ...internal('core/codec', 'core/ink', 'core/render')]

/** What each part of `packages/` may import, besides its own files. Later rows override earlier ones. */
const MAY_IMPORT = {
  core: [],
  field: [...RENDERING, ...internal('core/surface')],
  hooks: [...FIELD, 'react', ...internal('trace')],
  parts: HOOKS,
  react: [...PARTS, ...internal('core/codec', 'core/render', 'core/surface')],
  element: [...FIELD, ...internal('trace')],
  trace: RENDERING,
  upload: [...REACT, 'paraph/trace', ...internal('core/codec', 'core/ink', 'trace/photo')],
  locales: FIELD,
  form: [...REACT, 'react-hook-form'],
  zod: [...CORE, 'zod'],
  store: [...CORE, 'zustand'],
  lazy: [...REACT, ...internal('react')],
  png: [...RENDERING, 'culori/fn', 'fflate/browser'],
  cli: [...CORE, 'paraph/server', 'paraph/png/internal', 'paraph/pdf', 'node:.*', 'csv-parse(/sync)?'],
  server: [...RENDERING, 'paraph/png', ...internal('png'), '@napi-rs/canvas'],
  pdf: [...RENDERING, ...internal('png'), '@libpdf/core'],
  testing: CORE,
  compat: RENDERING,
  'compat/react-signature-canvas': [...REACT, ...RENDERING, ...internal('core/surface')],
  live: [...REACT, ...internal('core/codec', 'core/ink', 'react'), 'socket.io-client', 'uqr'],
  'live/server': [...CORE, ...internal('core/codec', 'core/ink'), 'socket.io'],
}

const entries = Object.keys(MAY_IMPORT).filter((folder) => !folder.includes('/'))

/** The folders of the core. Each may import only those before it. */
const CORE_ORDER = 'model bus geometry codec ink check render replay input surface pad'.split(' ')

const restrict = (folder, allowed, ...patterns) => ({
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
          ...patterns,
        ],
      },
    ],
  },
})

const boundaries = [
  ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => restrict(folder, allowed)),
  ...CORE_ORDER.map((folder, index) =>
    restrict(`core/${folder}`, [], {
      regex: `^\\.\\./(?!(${CORE_ORDER.slice(0, index).join('|')})/)`,
      message: `core/${folder} may import: ${CORE_ORDER.slice(0, index).join(', ') || 'nothing'}.`,
    }),
  ),
]

const typesOnly = (regex) => ({ regex, allowTypeImports: true, message: 'A locale is plain data. Import types only.' })

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static', '**/.next', 'test/fixtures/v1/*.js']),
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
  {
    files: ['packages/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression:not(ExpressionStatement > *, ForStatement > .update)',
          message: 'Give an assignment a statement of its own.',
        },
        {
          selector: 'UpdateExpression:not(ExpressionStatement > *, ForStatement > .update)',
          message: 'Give an increment a statement of its own.',
        },
        { selector: 'SequenceExpression', message: 'Give each step a statement of its own.' },
        { selector: "UnaryExpression[operator='void']:not(ExpressionStatement > *)", message: 'Use a block.' },
        { selector: 'ObjectExpression > SpreadElement > ObjectExpression', message: 'List the properties.' },
      ],
    },
  },
  boundaries,
  {
    files: ['packages/locales/**'],
    ignores: ['packages/locales/index.ts'],
    rules: {
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [typesOnly('.')] }],
    },
  },
  {
    files: ['packages/locales/index.ts'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [typesOnly('^[^.]')] }] },
  },
)
