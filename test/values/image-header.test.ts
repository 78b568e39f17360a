import { checkSignature, decode } from 'paraph/core'
import { toImage } from 'paraph/server'
import { expect, it } from 'vitest'
import { imageFixture } from '../support/image-files.js'
import { dataUrlOf, imageUrl, svgValue } from '../support/images.js'
import { rasterOf } from '../support/raster.js'

/** The 120 x 40 picture of a level bar, with an EXIF orientation. */
function oriented(orientation: number, order: 'II' | 'MM') {
  const exif =
    order === 'II'
      ? `49492a00080000000100 12010300010000000${orientation}000000 00000000`
      : `4d4d002a000000080001 0112000300000001000${orientation}0000 00000000`
  const jpeg = Buffer.from(imageUrl('image/jpeg').split(',')[1], 'base64')
  const segment = Buffer.from(`ffe10022457869660000${exif.replaceAll(' ', '')}`, 'hex')
  return dataUrlOf(Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]), 'image/jpeg')
}

it.each([1, 2, 3, 4, 5, 6, 7, 8])('shows a JPEG with EXIF orientation %i upright', async (orientation) => {
  const size = orientation < 5 ? { width: 120, height: 40 } : { width: 40, height: 120 }
  for (const order of ['II', 'MM'] as const) {
    expect(decode(oriented(orientation, order))).toMatchObject(size)
    const { data, width, height } = await rasterOf(await toImage(oriented(orientation, order), { contentFit: false }))
    expect({ width, height }).toEqual(size)
    const [x, y] = orientation < 5 ? [15, 20] : [20, 15]
    expect(data[(y * width + x) * 4 + 2]).toBeGreaterThan(200)
  }
})

it('reads the upright size of a turned photograph', () => {
  expect(decode(imageFixture('exif6.jpg'))).toMatchObject({ width: 500, height: 200 })
})

it.each([
  ['width="2.54cm" height="12.7mm"', 96, 48],
  ['width="2in" height="36pt" viewBox="0 0 4 1"', 192, 48],
  ['width="100%" height="100%" viewBox="0 0 40 10"', 40, 10],
  ['width="900in" height="1in" viewBox="0 0 40 10"', 40, 10],
  ['width="0.1mm" height="0.1mm"', 300, 150],
])('opens an SVG with %s', (root, width, height) => {
  expect(decode(svgValue('', root))).toMatchObject({ width: expect.closeTo(width), height: expect.closeTo(height) })
})

it('undoes percent escapes in either case, and leaves a stray sign alone', () => {
  expect(decode('data:image/svg+xml,%3csvg id="%%z5%" width=%22%37%22 height="9"/%3E%4')).toMatchObject({ width: 7 })
})

it.each([
  ['data:,', '%41', 'badValue'],
  ['data:;base64,', 'AAAA', 'badValue'],
  ['', 'a ', 'tooLarge'],
])('refuses 10 MB of %s%s', (start, unit, reason) => {
  expect(checkSignature(start + unit.repeat(9_990_000 / unit.length))).toMatchObject({ reason })
})
