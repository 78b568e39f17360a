import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

const eslint = new ESLint()

it.each([
  ['geometry', "export * from '../model/limits.js'", []],
  ['geometry', "export * from '../codec/decode.js'", ['no-restricted-imports']],
  ['render', "export * from '../surface/scene.js'", ['no-restricted-imports']],
  ['model', "export * from '../pad/pad.js'", ['no-restricted-imports']],
  ['field', "export * from 'react'", ['no-restricted-imports']],
  ['pad', 'let a = 0\nconsole.log(a, (a = 1), a)', ['no-restricted-syntax']],
])('in core/%s, the linter judges: %s', async (folder, code, expected) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/core/${folder}/example.ts` })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(expected)
})
