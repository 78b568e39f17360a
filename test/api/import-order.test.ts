import { ESLint } from 'eslint'
import { expect, it } from 'vitest'

const eslint = new ESLint()

it.each([
  ['core/geometry', "export * from '../model/limits.js'", []],
  ['core/geometry', "export * from '../codec/decode.js'", ['no-restricted-imports']],
  ['core/render', "export * from '../surface/scene.js'", ['no-restricted-imports']],
  ['core/model', "export * from '../pad/pad.js'", ['no-restricted-imports']],
  ['core/pad', "export * from 'paraph/field/internal'", ['no-restricted-imports']],
  ['field', "export * from 'paraph/core/internal'", []],
  ['field', "export * from 'react'", ['no-restricted-imports']],
  ['field', "export * from 'paraph/hooks/internal'", ['no-restricted-imports']],
  ['hooks', "export * from 'paraph/parts/internal'", ['no-restricted-imports']],
  ['hooks', "export * from '../parts/context.js'", ['no-restricted-imports']],
  ['parts', "export * from 'paraph'", ['no-restricted-imports']],
  ['element', "export * from 'paraph/hooks/internal'", ['no-restricted-imports']],
  ['core/pad', 'let a = 0\nconsole.log(a, (a = 1), a)', ['no-restricted-syntax']],
])('in %s, the linter judges: %s', async (folder, code, expected) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${folder}/example.ts` })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(expected)
})
