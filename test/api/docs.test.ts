import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, it } from 'vitest'
import { referencePages } from '../../scripts/reference/pages.js'

const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (path: string) => readFileSync(path, 'utf8')

it('has examples that type-check', () => {
  const folder = 'node_modules/.cache/paraph-docs'
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const files = pages.flatMap((page) =>
    [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, language, code], index) => {
      const name = `${page.replace(/\W/g, '-')}-${index + 1}.${language}`
      writeFileSync(join(folder, name), code)
      return name
    }),
  )
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: resolve('tsconfig.json'),
      compilerOptions: { noUnusedLocals: false },
      files,
      include: [],
    }),
  )
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  })
  expect([files.length > 10, stdout, status]).toEqual([true, '', 0])
})

it('has a reference that is up to date, or else run `npm run reference`', () => {
  const folder = 'docs/reference/api'
  const written = readdirSync(folder).map((name) => [name, read(`${folder}/${name}`)])
  expect(Object.fromEntries(written)).toEqual(Object.fromEntries(referencePages()))
})

it('leads to every page from its contents or the list of entry points', () => {
  const lists = read('docs/README.md') + read('docs/reference/entry-points.md')
  expect(
    pages.filter((page) => !page.endsWith('README.md') && !lists.includes(`${page.split('/').slice(-2).join('/')})`)),
  ).toEqual([])
})

it('has no broken links', () => {
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})
