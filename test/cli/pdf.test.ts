import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { listFields } from 'paraph/pdf'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { buildCommand } from './command.js'

const inNewFolder = await buildCommand()
const FORM = resolve('test/fixtures/pdfs/box-under-field.pdf')

it('prints the fields of a PDF', () => {
  const { status, stdout } = inNewFolder().run(['fields', FORM])
  expect([status, JSON.parse(stdout.toString())]).toEqual([
    0,
    [{ name: 'sign', type: 'text', filled: false, boxes: [{ page: 1, x: 300, y: 547, width: 220, height: 75 }] }],
  ])
})

it('stamps the marks of a file that begins with a byte order mark', async () => {
  const { run, path } = inNewFolder()
  writeFileSync(path('marks.json'), `\ufeff${JSON.stringify([{ field: 'sign', value: sampleSignature() }])}`)
  expect(run(['stamp', FORM, 'marks.json', '-o', 'signed.pdf']).status).toBe(0)
  expect(await listFields(readFileSync(path('signed.pdf')))).toMatchObject([{ filled: true }])
})

it.each([
  ['[{ "field": "other", "text": "Ada" }]', /Mark 1: The PDF has no field "other"/],
  ['{}', /must be a list of marks/],
])('writes nothing for the marks %s, and says why', (marks, reason) => {
  const { run, path } = inNewFolder()
  const { status, stderr } = run(['stamp', FORM, '-', '-o', 'signed.pdf'], marks)
  expect([status, existsSync(path('signed.pdf'))]).toEqual([1, false])
  expect(stderr).toMatch(reason)
})

it('leaves no draft behind when it cannot write', () => {
  const { run, path } = inNewFolder()
  mkdirSync(path('taken'))
  expect([run(['stamp', FORM, '-', '-o', 'taken'], '[]').status, readdirSync(path())]).toEqual([1, ['taken']])
})

it('exits 2 without somewhere to write', () => {
  expect(inNewFolder().run(['stamp', FORM, 'marks.json']).status).toBe(2)
})
