import { expect, it } from 'vitest'
import { caseFor, FAMILIES } from '../fuzz/cases.js'
import { holdsFor } from '../fuzz/property.js'
import { svgValue } from '../support/images.js'

const CASES = 20

// `npm run fuzz` tries the same property on many more seeds.
it.each(FAMILIES)('draws whatever it accepts, and never throws: %s', async (family) => {
  const verdicts = new Set()
  for (let index = 0; index < CASES; index++) {
    const seed = index * FAMILIES.length + FAMILIES.indexOf(family)
    const accepted = await holdsFor(caseFor(seed).value).catch((cause) => {
      throw new Error(`Seed ${seed} fails.`, { cause })
    })
    verdicts.add(accepted)
  }
  expect(verdicts).toEqual(new Set([true, false]))
})

it('shows ink in a thumbnail of a very tall SVG', async () => {
  const ink = '<path d="M5 12h90v3h-90z"/>'
  expect(await holdsFor(svgValue(ink, 'width="100" height="10000"'))).toBe(true)
})
