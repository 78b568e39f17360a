import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { readPropTables } from '../../.storybook/props.js'

const read = (path: string) => readFileSync(path, 'utf8')

// After a change to the component, `npx vitest run design-systems --update` writes the item again.
it('the shadcn item holds the component that is type-checked and shown in the playground', async () => {
  const path = 'registry/signature-pad.tsx'
  // It names no dependency: whoever has the item has Paraph, and the CLI would replace that with a package from npm.
  const item = {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name: 'signature-pad',
    type: 'registry:ui',
    title: 'Signature pad',
    description: "A signature field in your theme, on Paraph's parts.",
    files: [{ path, type: 'registry:ui', content: read(path) }],
  }
  await expect(`${JSON.stringify(item, null, 2)}\n`).toMatchFileSnapshot('../../registry/signature-pad.json')
})

it("the playground's tables describe every prop, with its default", () => {
  const tables = readPropTables()
  expect(tables.pad.detail).toMatchObject({
    description: 'What is stored.',
    options: ['shape', 'ink', 'full'],
    table: { defaultValue: { summary: "'ink'" } },
  })
  expect(tables.pad).not.toHaveProperty('onClick')
  const undescribed = Object.entries(tables).flatMap(([component, rows]) =>
    Object.keys(rows)
      .filter((name) => !rows[name].description)
      .map((name) => `${component}.${name}`),
  )
  expect(undescribed).toEqual([])
})
