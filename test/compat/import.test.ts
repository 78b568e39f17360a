import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { crc32, gzipSync } from 'node:zlib'
import { importSignature, toAutopen, toSignaturePadData, toSignaturePanelData } from 'paraph/compat'
import { computeCRC8 } from 'paraph/compat/autopen'
import {
  createSignature,
  createTypedSignature,
  decode,
  encode,
  encodeBytes,
  measure,
  SignatureError,
  toSVG,
  type DrawnSignature,
} from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { describe, expect, it } from 'vitest'
import { centreLines, farthest } from '../support/deviation.js'
import { line } from '../support/generated.js'
import { imageUrl } from '../support/images.js'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'

const fixture = (name: string) => readFileSync(`test/fixtures/foreign/${name}`, 'utf8').trim()
const drawn = (input: unknown, options = {}) => importSignature(input, options) as DrawnSignature
const VERSIONS = ['2.3.2', '3.0.0-beta.4', '4.2.0', '5.1.8']
const autopen = JSON.parse(fixture('autopen-v1.json'))[9]
const png = fixture('signature_pad-5.1.8.png.txt')
const own = decode(sampleSignature())

/** The texts that are JSON come first. */
const JSON_FORMATS = 11
const TEXTS: Record<string, string> = {
  ...Object.fromEntries(
    VERSIONS.map((version) => [`signature_pad ${version}`, fixture(`signature_pad-${version}.json`)]),
  ),
  SignaturePanel: fixture('signature-panel.json'),
  'jSignature native': fixture('jsignature-native.json'),
  'jQuery UI Signature': fixture('jquery-ui-signature.json'),
  'jQuery Signature Pad': fixture('jquery-signature-pad.json'),
  'react-sketch-canvas': fixture('react-sketch-canvas.json'),
  Zag: fixture('zag-paths.json'),
  'jSignature base30 pair': fixture('jsignature-base30-pair.json'),
  'jSignature base30': fixture('jsignature-base30.txt'),
  'bare base30': fixture('jsignature-base30.txt').split(',')[1],
  'jSignature SVG': fixture('jsignature-svg-joined.txt'),
  ...Object.fromEntries(
    ['z85', 'base64', 'base64url'].flatMap((encoding) => [
      [`autopen ${encoding}`, autopen[encoding]],
      [`Paraph ${encoding}`, encode(own, { encoding } as never)],
    ]),
  ),
  'PNG data URL': png,
  'bare PNG': png.split(',')[1],
  'JPEG data URL': imageUrl('image/jpeg'),
  'bare WebP': imageUrl('image/webp').split(',')[1],
  'SVG data URL': `data:image/svg+xml;base64,${btoa(toSVG(own))}`,
}

describe('signature_pad', () => {
  it.each(VERSIONS)('%s keeps its strokes, colour and time', (version) => {
    const { strokes } = drawn(fixture(`signature_pad-${version}.json`))
    expect(strokes.map(({ color }) => color)).toEqual(Array(3).fill('rgb(20, 40, 140)'))
    expect(strokes[1].points.map(({ x }) => Math.round(x))).toEqual([80, 180, 300, 420])
    expect(strokes[2].points).toEqual([{ x: 460, y: 40, width: 3, t: expect.any(Number) }])
  })

  it('looks as it did', async () => {
    const data = JSON.parse(TEXTS['signature_pad 5.1.8'])
    const signature = drawn(data, { width: 500, height: 200 })
    // signature_pad records a stroke's last point and does not draw up to it.
    const shown = {
      ...signature,
      strokes: signature.strokes.map((stroke) => ({
        ...stroke,
        points: stroke.points.slice(0, -1 + +(stroke.points.length === 1) || undefined),
      })),
    }
    const [theirs, ours] = await Promise.all([
      rasterOf(Buffer.from(png.split(',')[1], 'base64')),
      rasterOf(toSVG(shown, { contentFit: false })),
    ])
    expect(overlap(theirs, ours)).toBeGreaterThan(0.75)
  })

  it('has its eraser refused by name', () => {
    const text = fixture('signature_pad-5.1.8-eraser.json')
    for (const input of [
      text,
      text.replaceAll('compositeOperation', 'composite_operation'),
      encodeURIComponent(text),
    ]) {
      expect(() => importSignature(input)).toThrow(/stroke 4 is an eraser/)
    }
  })

  it('is cut at the edge of the canvas, and takes the widths that version 2 does not store', () => {
    const points = [
      [50, 50],
      [50, 150],
      [80, 150],
      [80, 50],
    ].map(([x, y], time) => ({ x, y, time }))
    const { strokes } = drawn([points], { width: 100, height: 100, minWidth: 4, maxWidth: 4 })
    expect(strokes.map((stroke) => stroke.points.map(({ x, y, width }) => [x, y, width]))).toEqual([
      [
        [50, 50, 8],
        [50, 100, 8],
      ],
      [
        [80, 100, 8],
        [80, 50, 8],
      ],
    ])
  })
})

it("keeps SignaturePanel's timing, and draws nothing while the pen was outside", () => {
  const signature = drawn(TEXTS.SignaturePanel)
  expect([signature.width, signature.height, measure(signature).duration]).toEqual([500, 200, 3830])
  expect(signature.strokes.slice(3)).toMatchObject([
    { color: '#191970', width: 3, points: [{}, {}, { x: 500, y: 126.67 }] },
    { points: [{ x: 500, y: 162 }, {}, {}] },
  ])
})

it("puts autopen's ink back on a canvas of the given size", () => {
  const [{ x, y }] = drawn('UwEABQAD/mtaEw==', { width: 1022, height: 510 }).strokes[0].points
  expect([x, y]).toEqual([200, 200])
})

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const SAVED_AS: Record<string, (text: string) => unknown> = {
  'a file with a byte-order mark': (text) => Buffer.from(`\ufeff${text}\r\n`),
  'a misread byte-order mark': (text) => `ï»¿${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16 with no mark': utf16,
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-32': (text) => Uint32Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0)).buffer,
  'wrapped lines': (text) => text.replace(/.{76}/g, '$&\r\n'),
  'a padded column': (text) => `${text}      \0\0`,
  JSON: (text) => JSON.stringify(text),
  'JSON twice, by PHP': (text) => JSON.stringify(JSON.stringify(text).replaceAll('/', '\\/')),
  'a request body': (text) => JSON.stringify({ signature: text }),
  'a URL': encodeURIComponent,
  'a URL, twice': (text) => encodeURIComponent(encodeURIComponent(text)),
  'a form body': (text) => `${new URLSearchParams({ signature: text })}`,
  'plus turned into a space': (text) => text.replaceAll('+', ' '),
  'that, wrapped': (text) => text.replaceAll('+', ' ').replace(/.{64}/g, '$&\n'),
  'a CSV cell': (text) => `"${text.replaceAll('"', '""')}"\r\n`,
  'an SQL literal': (text) => `'${text}'`,
  HTML: (text) =>
    text.replace(
      /[&<>"+]/g,
      (character) => ({ '&': '&amp;', '"': '&quot;' })[character] ?? `&#${character.charCodeAt(0)};`,
    ),
  'added slashes': (text) => text.replace(/["/]/g, '\\$&'),
  'a code fence': (text) => `\`\`\`json\n${text}\n\`\`\``,
  base64: btoa,
  'a Buffer as JSON': (text) => JSON.stringify(Buffer.from(text)),
  "PostgreSQL's hex": (text) => `\\x${Buffer.from(text).toString('hex')}`,
}

describe.each(Object.entries(SAVED_AS))('saved as %s', (_, save) => {
  it('every format gives what its clean text gives', () => {
    for (const [name, text] of Object.entries(TEXTS))
      expect(importSignature(save(text)), name).toEqual(importSignature(text))
  })
})

it('reads JSON that a back end has reshaped', () => {
  const reshapings: ((key: string, value: unknown) => unknown)[] = [
    (_, value) => (typeof value === 'number' ? `${value}` : value),
    (_, value) => (Array.isArray(value) ? { ...value } : value),
    (_, value) =>
      value?.constructor === Object
        ? Object.fromEntries(
            Object.entries(value).map(([key, field]) => [key.replace(/[A-Z]/g, '_$&').toUpperCase(), field]),
          )
        : value,
  ]
  for (const text of Object.values(TEXTS).slice(0, JSON_FORMATS)) {
    for (const input of [...reshapings.map((reshape) => JSON.parse(text, reshape)), text.replaceAll('"', "'")])
      expect(importSignature(input)).toEqual(importSignature(text))
  }
})

it('opens images and its own values as they are', () => {
  const bytes = Buffer.from(png.split(',')[1], 'base64')
  for (const input of [png, bytes, png.replace('image/png', 'application/octet-stream')])
    expect(importSignature(input)).toEqual(decode(png))
  for (const input of [own, JSON.stringify(own), encodeBytes(own)]) expect(importSignature(input)).toEqual(own)
  for (const input of ['', null, '[]', 'null', new Uint8Array()]) expect(encode(importSignature(input))).toBe('')
})

it.each<[unknown, RegExp]>([
  ['hello there', /not a signature/],
  [{ name: 'x' }, /not a signature/],
  [[{ lx: 1, ly: 2 }], /keys "lx", "ly"/],
  [[[{ x: 1, y: null, time: 1 }]], /y of point 1 in stroke 1/],
  [[[{ x: '1,5', y: 1, time: 1 }]], /x of point 1/],
  [[{ penColor: 'url(#a)', points: [{ x: 1, y: 1, time: 1 }] }], /colour/],
  [TEXTS['signature_pad 4.2.0'].slice(0, 4000), /cut short/],
  [[[{ x: 1, y: 1, time: 1_797_838_364 }]], /not in milliseconds/],
  [png.slice(0, 4000), /cut short/],
  [png.replace(/(.{3000})./, '$1A'), /damaged/],
  [autopen.base64.slice(0, 40), /Truncated/],
  [Buffer.from(autopen.hex + autopen.hex, 'hex'), /More data follows/],
  [{ ...JSON.parse(TEXTS.SignaturePanel), dataVersion: 2 }, /dataVersion 2/],
  [{ data: png, signature: png }, /data or signature/],
  [gzipSync(png), /gzip/],
  [new Blob([png]), /arrayBuffer/],
  [Array(100_001).fill([]), /100,000 points/],
  ['x'.repeat(10_000_001), /10 MB/],
  [[Array(100_001).fill({ x: 1, y: 1, time: 1 })], /100,000 points/],
])('names the cause of a refusal (%#)', (input, message) => {
  expect(() => importSignature(input)).toThrow(
    expect.objectContaining({ name: 'SignatureError', message: expect.stringMatching(message) }),
  )
})

describe('a mutant is a valid signature or a SignatureError', () => {
  function expectSound(input: unknown) {
    let signature
    try {
      signature = importSignature(input)
    } catch (error) {
      if (error instanceof SignatureError) return
      throw error
    }
    expect(decode(encode(signature))).toEqual(signature)
    if (signature.kind === 'drawn') expect(toSVG(signature)).not.toMatch(/NaN|Infinity/)
  }
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 })), { minLength: 1, maxLength: 3 })
  const mutate = (bytes: Uint8Array, list: [number, number, Uint8Array][]) =>
    list.reduce(
      (all, [place, cut, added]) =>
        Buffer.concat([all.subarray(0, place % all.length), added, all.subarray((place % all.length) + cut)]),
      Buffer.from(bytes),
    )

  it.each(Object.entries(TEXTS))('of the text of %s', (_, text) => {
    const printable = edits.map((list) =>
      list.map(
        ([place, cut, added]) => [place, cut, added.map((byte) => 32 + (byte % 95))] as [number, number, Uint8Array],
      ),
    )
    fc.assert(
      fc.property(printable, (list) => expectSound(mutate(Buffer.from(text), list))),
      { seed: 6, numRuns: 120 },
    )
  })

  it.each([...Object.entries(TEXTS).slice(0, JSON_FORMATS), ['Paraph', JSON.stringify(own)]])(
    'of any field in %s',
    (_, text) => {
      const odd = fc.oneof(
        fc.jsonValue({ maxDepth: 1 }),
        fc.double(),
        fc.constantFrom(undefined, -1, 0, 1e9, 'gestureSuspend', 'gestureResume'),
      )
      fc.assert(
        fc.property(
          fc.constantFrom(...new Set(text.match(/(?<=")\w+(?=":)/g)), '0', '1'),
          fc.nat(2),
          odd,
          (name, skip, replacement) => {
            expectSound(
              JSON.parse(text, (key, value) => (key === name && skip-- <= 0 && skip > -3 ? replacement : value)),
            )
          },
        ),
        { seed: 7, numRuns: 250 },
      )
    },
  )

  it('of autopen, Paraph and image bytes, with the checksum repaired', () => {
    fc.assert(
      fc.property(edits, (list) => {
        const theirs = mutate(Buffer.from(autopen.hex, 'hex'), list)
        theirs.writeUInt16BE(theirs.length - 5, 2)
        theirs[theirs.length - 1] = computeCRC8(theirs, 0, theirs.length - 1)
        const ours = mutate(encodeBytes(own), list)
        ours.writeUInt32BE(crc32(ours.subarray(0, -4)), ours.length - 4)
        for (const bytes of [theirs, ours, mutate(Buffer.from(TEXTS['bare WebP'], 'base64'), list)]) expectSound(bytes)
      }),
      { seed: 8, numRuns: 600 },
    )
  })
})

describe.each([
  ['signature_pad', toSignaturePadData, 0.3],
  ['SignaturePanel', toSignaturePanelData, 0.3],
  ['autopen', toAutopen, 2.5],
] as const)('an export to %s', (_, write, slack) => {
  it.each(['shape', 'ink', 'full'] as const)('of %s comes back on the same lines', (detail) => {
    const retraced = createSignature(
      { width: 500, height: 200, strokes: [[...line(20, 50, 300, 50), ...line(300, 50, 100, 50)], [{ x: 9, y: 9 }]] },
      { detail },
    )
    for (const signature of [decode(sampleSignature({ detail })), retraced]) {
      const [before, after] = [signature, importSignature(write(signature), { width: 500, height: 200 })].map(
        centreLines,
      )
      expect(after).toHaveLength(before.length)
      expect(Math.max(...before.map((points, index) => farthest(points, after[index])))).toBeLessThan(slack + 0.5)
    }
  })

  it('refuses a typed name', () => {
    expect(() => write(createTypedSignature('Ink'))).toThrow(/only strokes/)
  })
})
