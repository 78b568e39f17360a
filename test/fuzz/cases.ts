import { createSignature, createTypedSignature, encode, toSVG, type Stroke } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { generateCapture, seeded } from '../support/generated.js'
import { imageFixture } from '../support/image-files.js'
import { dataUrlOf, imageUrl, svgValue } from '../support/images.js'

type Random = () => number
const below = (random: Random, count: number) => Math.floor(random() * count)
const pick = <Item>(random: Random, items: readonly Item[]) => items[below(random, items.length)]
const several = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, at) => make(at))
const bytesOf = (dataUrl: string) => Buffer.from(dataUrl.split(',')[1], 'base64')

const COLORS = [
  '#000',
  'navy',
  'white',
  '#eee',
  '#0002',
  'transparent',
  'none',
  'blah',
  'rgb(0 0 0 / 15%)',
  'oklch(.9 0 0)',
]

function mutate(random: Random, source: Uint8Array, within = source.length) {
  const bytes = [...source]
  for (let edits = 1 + below(random, 3); edits > 0; edits--) {
    const at = below(random, Math.min(within, bytes.length))
    const byte = pick(random, [0, 1, 0x7f, 0xff, below(random, 256), bytes[at] ^ (1 << below(random, 8))])
    const edit = random()
    if (edit < 0.8) bytes[at] = byte
    else if (edit < 0.9) bytes.splice(at, 0, byte)
    else bytes.splice(at, 1 + below(random, 8))
  }
  return Buffer.from(bytes)
}

function crc32(bytes: Uint8Array) {
  let crc = -1
  for (const byte of bytes) {
    crc ^= byte
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1
  }
  const sum = Buffer.alloc(4)
  sum.writeInt32BE(~crc)
  return sum
}

/** A changed body under a checksum that fits it, so that the decoder itself is reached. */
function mutatedBody(random: Random) {
  const signature = pick(random, [
    createSignature(generateCapture(below(random, 50))),
    createTypedSignature('Your Name'),
  ])
  const bytes = Buffer.from(encode(signature), 'base64url')
  const sealed = Buffer.concat([bytes.subarray(0, 2), mutate(random, bytes.subarray(2, -4))])
  return Buffer.concat([sealed, crc32(sealed)]).toString('base64url')
}

function extremeInk(random: Random) {
  const [width, height] = several(2, () => pick(random, [1, 20, 200, 600, 3000, 10_000]))
  const strokes = several(pick(random, [1, 1, 2, 5, 40]), (): Stroke => {
    const [reachX, reachY] = [width, height].map((side) => side * pick(random, [0, 0.01, 0.3, 1, 1, 1.5]))
    const [left, top] = [width, height].map((side) => side * pick(random, [0, 0, 0.5, -1]))
    const points = several(pick(random, [1, 2, 3, 10, 100]), () => ({
      x: Math.round(left + random() * reachX),
      y: Math.round(top + random() * reachY),
    }))
    return { points, width: pick(random, [0.01, 0.25, 1, 3, 3, 40, 1000]), color: pick(random, COLORS) }
  })
  return encode({ kind: 'drawn', width, height, strokes })
}

function extremeName(random: Random) {
  const letters = [...'Wil1. é\u0301\u3164\u200b\u202eשم名\u{1f58a}\u{30000}']
  const alphabet = several(1 + below(random, 3), () => pick(random, letters))
  const text = several(pick(random, [1, 3, 20, 200]), () => pick(random, alphabet)).join('')
  const font = pick(random, [undefined, 'serif', '"', '9px x', 'a,,b'])
  return encode(createTypedSignature(text, { font, color: pick(random, COLORS) }))
}

const GIF = `R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=`
const BITMAPS = [
  ...(['image/png', 'image/jpeg', 'image/webp'] as const).map((type) => imageUrl(type)),
  imageFixture('exif6.jpg'),
  `data:image/gif;base64,${GIF}`,
]

function mutatedBitmap(random: Random) {
  const value = pick(random, BITMAPS)
  const type = /image\/\w+/.exec(value)![0]
  const bytes = mutate(random, bytesOf(value), pick(random, [32, 200, Infinity]))
  // A PNG's header has a checksum too.
  if (type === 'image/png' && bytes.length > 33) crc32(bytes.subarray(12, 29)).copy(bytes, 29)
  return dataUrlOf(bytes, type)
}

const SVG_FILES = [
  ...['css-class', 'inkscape', 'no-xmlns', 'root-style', 'units-cm'].map((name) =>
    bytesOf(imageFixture(`${name}.svg`)),
  ),
  ...[sampleSignature(), createTypedSignature('Name'), imageUrl()].map((input) => Buffer.from(toSVG(input))),
]

function mutatedSvg(random: Random) {
  return dataUrlOf(mutate(random, pick(random, SVG_FILES), pick(random, [150, Infinity])), 'image/svg+xml')
}

function generatedSvg(random: Random) {
  const extreme = () => pick(random, ['0', '-1', '.001', '1e-9', '900', '1e5', '1e9', '1e38', '1e999', '3mm', '50%'])
  const number = () => (random() < 0.06 ? extreme() : `${below(random, 120)}`)
  const numbers = (count: number) => several(count, number).join(' ')
  const command = () => {
    const [letter, count] = pick(random, Object.entries({ L: 2, l: 2, M: 2, C: 6, s: 4, Q: 4, t: 2, h: 1, z: 0 }))
    return random() < 0.15 ? `A${numbers(3)} ${below(random, 2)} 1 ${numbers(2)}` : letter + numbers(count)
  }
  const property = () =>
    pick(random, [
      [pick(random, ['fill', 'stroke', 'color']), pick(random, COLORS)],
      [pick(random, ['stroke-width', 'font-size', 'opacity', 'letter-spacing']), pick(random, [extreme(), '2', '30'])],
      [pick(random, ['stroke-dashoffset', 'stroke-miterlimit']), extreme()],
      ['stroke-dasharray', `${pick(random, [extreme(), '.05', '4'])} ${pick(random, [extreme(), ''])}`],
      [pick(random, ['stroke-linecap', 'stroke-linejoin']), 'round'],
      ['transform', `${pick(random, ['scale', 'rotate', 'translate', 'skewX'])}(${pick(random, [extreme(), '2'])})`],
      pick(random, [
        ['clip-path', 'url(#c)'],
        ['direction', 'rtl'],
        ['vector-effect', 'non-scaling-stroke'],
      ]),
    ])
  const css = () => several(below(random, 3), () => property().join(':')).join(';')
  function element(depth: number): string {
    const style = `class="c${below(random, 3)}" style="${css()}"`
    const box = `x="${number()}" y="${number()}" width="${number()}" height="${number()}"`
    const children = () => (depth < 4 ? several(below(random, 4), () => element(depth + 1)).join('') : '')
    return pick(random, [
      () => `<path ${style} d="M${numbers(2)}${several(pick(random, [1, 5, 20, 400]), command).join('')}"/>`,
      () => `<rect ${style} ${box} rx="${number()}"/>`,
      () => `<circle ${style} cx="${number()}" r="${number()}"/>`,
      () => `<text ${style} x="${numbers(2)}" y="${number()}">Name <tspan style="${css()}">שם</tspan></text>`,
      () => `<image ${style} ${box} href="${pick(random, BITMAPS)}"/>`,
      () => `<g ${style}>${children()}</g>`,
      () => `<svg ${style} ${box} viewBox="${numbers(4)}">${children()}</svg>`,
    ])()
  }
  const sides = several(2, () => pick(random, ['200', '200', '100', '100', '1', '3000', '10000', '4cm']))
  const root = `width="${sides[0]}" height="${sides[1]}" ${pick(random, ['', 'viewBox="0 0 120 120"'])}`
  const definitions = `<style>.c1{${css()}} g .c2{${css()}}</style><clipPath id="c">${element(4)}</clipPath>`
  const content = several(1 + below(random, 3), () => element(0)).join('')
  return svgValue(definitions + content, `${root} fill="none" stroke="#000"`)
}

const MAKERS = { mutatedBody, extremeInk, extremeName, mutatedBitmap, mutatedSvg, generatedSvg }
export const FAMILIES = Object.keys(MAKERS) as (keyof typeof MAKERS)[]

/** The family and the value for a seed. The same seed always gives the same value. */
export function caseFor(seed: number) {
  const family = FAMILIES[seed % FAMILIES.length]
  return { family, value: MAKERS[family](seeded(seed)) }
}
