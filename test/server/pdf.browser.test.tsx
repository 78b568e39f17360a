import { decodePDFRawStream, PDFDocument, PDFName, PDFRawStream } from '@cantoo/pdf-lib'
import { createTypedSignature, toDataURL, type SignatureInput } from 'paraph/core'
import { stampPdf } from 'paraph/pdf'
import { expect, it } from 'vitest'

const dot = (color: string) =>
  ({ kind: 'drawn', width: 100, height: 100, strokes: [{ color, width: 20, points: [{ x: 50, y: 50 }] }] }) as const

/** Stamps a blank page, and gives the streams of one subtype in the result. */
async function stamped(value: SignatureInput, subtype: string) {
  const blank = await PDFDocument.create()
  blank.addPage()
  const pdf = await stampPdf(await blank.save(), value, { page: 1, x: 10, y: 10, width: 200, height: 50 })
  const { context } = await PDFDocument.load(pdf)
  return context
    .enumerateIndirectObjects()
    .flatMap(([, object]) => (object instanceof PDFRawStream ? [object] : []))
    .filter(({ dict }) => dict.get(PDFName.of('Subtype')) === PDFName.of(subtype))
}

it.each<[string, () => SignatureInput]>([
  ['a PNG', () => toDataURL(dot('red'))],
  ['a WebP', () => toDataURL(dot('red'), { type: 'image/webp' })],
  ['an SVG', () => toDataURL(dot('red'), { type: 'image/svg+xml' })],
  ['a name with no outlines', () => createTypedSignature('Ada')],
])('stamps %s with ink on a clear ground', async (_, value) => {
  const images = await stamped(value(), 'Image')
  const mask = images.find(({ dict }) => !dict.has(PDFName.of('SMask')))!
  const levels = new Set(decodePDFRawStream(mask).decode())
  expect([images.length, levels.has(0), levels.has(255)]).toEqual([2, true, true])
})

it('refuses a picture that the browser cannot decode', async () => {
  const value = `data:image/svg+xml,${encodeURIComponent('<svg width="9" height="9"><g></svg>')}`
  await expect(stamped(value, 'Image')).rejects.toMatchObject({ code: 'damaged' })
})

const SPACES = 'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65'.split(' ')

it.each([
  'RebeccaPurple',
  '#1a237e',
  'rgb(10%, 50%, 120%)',
  'hsl(-0.3turn 80% 30%)',
  'hsla(200, 60%, 70%, 1)',
  'hwb(2rad 20% 30%)',
  'hwb(none 80% 60%)',
  'lab(40% 30 -60)',
  'lab(5 2 -3)',
  'lch(55 120 100grad)',
  'oklab(0.5 -25% 0.1)',
  'oklch(62% 0.3 260)',
  ...SPACES.map((space) => `color(${space} 0.3 0.35 60%)`),
])('reads %s as the canvas does', async (color) => {
  const context = document.createElement('canvas').getContext('2d')!
  context.fillStyle = color
  context.fillRect(0, 0, 1, 1)
  const expected = context.getImageData(0, 0, 1, 1).data

  const [form] = await stamped(dot(color), 'Form')
  const content = new TextDecoder().decode(decodePDFRawStream(form).decode())
  const levels = /(\S+) (\S+) (\S+) rg/.exec(content)!.slice(1)
  levels.forEach((level, index) => expect(Math.abs(Number(level) * 255 - expected[index])).toBeLessThan(2))
})
