import { toPNG } from 'paraph/png'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { rasterOf } from '../support/raster.js'

it('makes a PNG in jsdom, which has no canvas', async () => {
  const { width, data } = await rasterOf(await toPNG(sampleSignature(), { width: 300 }))
  expect([width, data.includes(255)]).toEqual([300, true])
})
