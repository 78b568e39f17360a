import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { toSVG } from 'paraph/core'
import { toPNG } from 'paraph/png'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { buildCommand } from './command.js'

const inNewFolder = await buildCommand()
const [ONE, TWO] = [sampleSignature(), sampleSignature({ penColor: 'navy' })]

function renderTable(table: string | Buffer, prepare?) {
  const { run, path } = inNewFolder()
  writeFileSync(path('table.csv'), table)
  mkdirSync(path('out'))
  prepare?.(path)
  const result = run(['render', 'table.csv', '--column', 'signature', '--name', 'id', '--out', 'out', '--type', 'svg'])
  const files = Object.fromEntries(
    readdirSync(path('out')).map((name) => [name, readFileSync(path('out', name), 'utf8')]),
  )
  return { ...result, files, path }
}

it('draws one value, from an argument or standard input, to a file or standard output', async () => {
  const { run, path } = inNewFolder()
  expect(run(['render', ONE, '-o', 'a.SVG']).status).toBe(0)
  expect(readFileSync(path('a.SVG'), 'utf8')).toBe(toSVG(ONE))
  const { stdout } = run(['render', '--width', '600', '--background', 'white'], `${ONE}\r\n`)
  expect([...stdout]).toEqual([...(await toPNG(ONE, { width: 600, backgroundColor: 'white' }))])
})

it.each([
  [ONE, 0, { ok: true, kind: 'drawn' }],
  [ONE.slice(0, 80), 1, { ok: false, reason: 'badValue' }],
  ['', 1, { ok: false, reason: 'required' }],
])('checks a value (%#)', (value, status, report) => {
  const result = inNewFolder().run(['check', value])
  expect([result.status, JSON.parse(`${result.stdout}`)]).toMatchObject([status, report])
})

it.each([
  [[], 2, /Give a command/],
  [['render', ONE, '--wide'], 2, /--wide/],
  [['render', ONE, '-o', 'a.gif'], 2, /png or svg/],
  [['render', ONE, '--width', '0'], 2, /width/],
  [['render', ONE, '--background', 'whtie'], 2, /--background must be a CSS colour/],
  [['render', 'a.csv'], 2, /--column/],
  [['render', 'nonsense', '-o', 'a.png'], 1, /not a Paraph/],
  [['render', 'none.csv', '--column', 'a', '--out', 'b'], 1, /none\.csv/],
])('exits with the cause (%#)', (args, status, message) => {
  expect(inNewFolder().run(args)).toMatchObject({ status, stderr: expect.stringMatching(message) })
})

const plain = `id,signature\nZoë,${ONE}\nb,\nc,${TWO}\n`

it.each([
  ['plainly', plain],
  ['with semicolons, in Windows-1252', Buffer.from(plain.replaceAll(',', ';').replaceAll('\n', '\r\n'), 'latin1')],
  ['with tabs, in UTF-16', Buffer.from(`\ufeff${plain.replaceAll(',', '\t')}`, 'utf16le')],
  ['with a mark, quotes and capitals', `\ufeff" ID ","Signature"\r"Zoë","${ONE}"\rb,NULL\rc,${TWO}`],
  ['under a title, with empty rows', `sep=,\nSignature\n\n${plain.replaceAll('\n', '\n,\n\n')}`],
])('reads a table that was saved %s', (_, table) => {
  expect(renderTable(table)).toMatchObject({
    status: 0,
    stderr: '2 drawn, 1 unsigned, 0 failed.\n',
    files: { 'Zoë.svg': toSVG(ONE), 'c.svg': toSVG(TWO) },
  })
})

it('names a damaged row and goes on, and says where a quote is never closed', () => {
  const { status, stderr, files } = renderTable(`id,signature\na,${ONE.slice(0, 80)}\nb,${ONE}\n"c,${ONE}\n`)
  expect([status, Object.keys(files)]).toEqual([1, ['b.svg']])
  expect(stderr).toMatch(/Row 2 \("a"\): .*damaged[^]*after row 3: Quote Not Closed/)
})

it('names the columns that it found, when one is missing', () => {
  expect(renderTable('id,ink\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('"id", "ink"') })
})

it('asks for a workbook to be saved as CSV', () => {
  expect(renderTable('PK\x03\x04\x14\0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^paraph: .*as CSV/),
  })
})

it('counts the unsigned rows when no column names the files', () => {
  const { stderr } = inNewFolder().run(['render', '-', '--column', 'signature', '--out', 'out'], `${plain},\n`)
  expect(stderr).toBe('2 drawn, 1 unsigned, 0 failed.\n')
})

it('writes nothing outside its folder, and gives each row a file of its own', () => {
  const names = ['../up', '/root', '..', 'C:\\x', 'CON', '', 'link', 'Same', 'same', 'same-row-10', 'é'.repeat(400)]
  const { status, stderr, files, path } = renderTable(
    `id,signature\n${names.map((name) => `${name},${ONE}\n`).join('')}`,
    (path) => symlinkSync(path('table.csv'), path('out', 'link.svg')),
  )
  expect([status, Object.keys(files).length, readdirSync(path())]).toEqual([0, names.length, ['out', 'table.csv']])
  expect([stderr, readFileSync(path('table.csv'), 'utf8')]).toEqual([
    expect.stringContaining('same-row-10.svg'),
    expect.stringMatching(/^id,/),
  ])
})
