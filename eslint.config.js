import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const CORE = ['paraph/core', 'paraph/core/internal']
const PARTS = [...CORE, 'react', 'paraph/parts', 'paraph/parts/internal']
const REACT = [...PARTS, 'paraph']

/** What each part of `packages/` may import, besides its own files. Later rows override earlier ones. */
const MAY_IMPORT = {
  core: [],
  trace: [...CORE, 'd3-contour'],
  upload: [...REACT, 'paraph/trace', 'paraph/trace/photo/internal'],
  parts: [...CORE, 'react', 'paraph/trace/internal'],
  react: PARTS,
  locales: CORE,
  form: [...REACT, 'react-hook-form'],
  zod: [...CORE, 'zod'],
  store: [...CORE, 'zustand'],
  server: [...CORE, '@napi-rs/canvas'],
  pdf: [...CORE, '@cantoo/pdf-lib'],
  element: [...CORE, 'paraph/trace/internal'],
  testing: CORE,
  compat: CORE,
  'compat/react-signature-canvas': REACT,
  live: [...REACT, 'paraph/react/internal', 'socket.io-client', 'uqr'],
  'live/server': [...CORE, 'socket.io'],
}

const entries = Object.keys(MAY_IMPORT).filter((folder) => !folder.includes('/'))

/** The folders of the core. Each may import only those before it. */
const CORE_ORDER = 'model bus geometry codec ink check render replay input surface pad field'.split(' ')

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
