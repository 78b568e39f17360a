import { createSignature, decode, encode, measure, toDataURL, type ExportOptions } from 'paraph/core'
import { addSource } from '../../packages/core/codec/source.js'
import { expect, it } from 'vitest'
import { feed } from '../support/feed.js'
import { generateCapture, line } from '../support/generated.js'
import { showPad } from '../support/stage.js'

const own = createSignature(generateCapture(1))

/** How many strokes the pad holds after one more on a picture that it shows. */
async function strokesAfterOneMore(picture: string) {
  const { pad } = await showPad({ defaultValue: picture })
  await pad.toBlob()
  feed(pad, line(20, 20, 200, 30))
  return measure(pad.value).strokes
}

it.each<ExportOptions>([
  {},
  { type: 'image/svg+xml' },
  { contentFit: false, width: 1600 },
  { width: 120 },
  { width: 600, height: 600, backgroundColor: 'white' },
  { backgroundColor: '#123', strokeColor: 'white' },
])('goes on with the strokes of a picture exported with %j', async (options) => {
  expect(await strokesAfterOneMore(toDataURL(own, { ...options, embed: true }))).toBe(measure(own).strokes + 1)
})

it.each([
  ['other ink', createSignature(generateCapture(2))],
  [
    'the same ink and a stroke more',
    {
      ...own,
      strokes: [
        ...own.strokes,
        ...createSignature({ width: 512, height: 256, strokes: [line(100, 128, 400, 128)] }).strokes,
      ],
    },
  ],
  ['only a part of the ink', { ...own, strokes: own.strokes.toSpliced(1, 1) }],
])('replaces a picture whose source is %s', async (_, source) => {
  const [head, base64] = toDataURL(own).split(',')
  const forged = `${head},${btoa(addSource(atob(base64), encode(source)))}`
  expect(decode(forged)).toMatchObject({ source: encode(source) })
  expect(await strokesAfterOneMore(forged)).toBe(1)
})
