import { PDFDocument } from '@cantoo/pdf-lib'
import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { sampleSignature } from 'paraph/testing'
import { listFields, stampPdf } from 'paraph/pdf'
import { describe, expect, it } from 'vitest'
import { ask, BOX, expectInk, INK, pdfOf, pixel, print, textOf } from '../support/pdfs.js'

const font = readFileSync('node_modules/pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf')
const woff = readFileSync('node_modules/@fontsource/caveat/files/caveat-latin-400-normal.woff')
/** Made up. 山 fills the lower half of its square and 田 the upper, and each has the other's place as its code. */
const coded = readFileSync('test/fixtures/pdfs/coded-glyphs.otf')

/** A collection of one font, whose header lies over the start of the font's own, which is moved to the end. */
function collectionOf(file: Buffer) {
  const header = Buffer.from(`74746366000100000000000100000000`, 'hex')
  header.writeUInt32BE(file.length, 12)
  return Buffer.concat([header, file.subarray(header.length), file.subarray(0, 1000)])
}

async function lease(pages = 2) {
  const pdf = await PDFDocument.create()
  for (let count = 0; count < pages; count++) pdf.addPage([300, 400]).drawText(`Page ${count + 1}`, { x: 9, y: 9 })
  const place = (name: string, page: number, y: number) => {
    const field = pdf.getForm().createTextField(name)
    field.addToPage(pdf.getPage(page), { x: 30, y, width: 160, height: 80, borderWidth: 0 })
    return field
  }
  place('tenant.signature', 0, 270)
  place('tenant.name', 1, 270)
  place('rent', 1, 100).setText('900')
  pdf
    .getForm()
    .createCheckBox('agreed')
    .addToPage(pdf.getPage(0), { x: 250, y: 50, width: 9, height: 9, borderWidth: 0 })
  return pdf.save()
}

describe('a list of marks', () => {
  it('fills fields, which are then read-only and filled', async () => {
    const marks = [
      { field: 'tenant.signature', value: INK },
      { field: 'tenant.name', text: 'Łukasz Żak' },
    ]
    const pdf = await stampPdf(await lease(), marks, { font })
    await expectInk(pdf)
    expect(textOf(pdf)).toContain('Łukasz Żak')
    expect((await PDFDocument.load(pdf)).getForm().getField('tenant.signature').isReadOnly()).toBe(true)
    expect((await listFields(pdf)).map(({ filled }) => filled)).toEqual([true, true, true, false])
    await expect(stampPdf(pdf, [marks[0]])).rejects.toThrow('Mark 1: The field "tenant.signature" is filled already.')
  })

  it('refuses a field that has a value, or is named twice', async () => {
    const mark = { field: 'tenant.signature', value: INK }
    await expect(stampPdf(await lease(), [{ field: 'rent', text: '1' }])).rejects.toThrow(/"rent" is filled/)
    await expect(stampPdf(await lease(), [mark, mark])).rejects.toThrow(/^Mark 2: .* filled/)
  })

  it('leaves the bytes that it was given alone, when it fails and when it does not', async () => {
    const pdf = await lease()
    const before = pdf.slice()
    await stampPdf(pdf, [{ ...BOX, value: INK }])
    await expect(stampPdf(pdf, [{ ...BOX, value: INK }, { ...BOX, page: 3, value: INK }])).rejects.toThrow(/^Mark 2/) // prettier-ignore
    expect(pdf).toEqual(before)
  })

  it('stores the same ink once', async () => {
    const pdf = await lease(100)
    const value = sampleSignature()
    const marks = Array.from({ length: 100 }, (_, index) => ({ ...BOX, y: 200, x: 130, page: index + 1, value }))
    const stamped = await stampPdf(pdf, marks)
    expect(stamped.length - pdf.length).toBeLessThan(80_000)
    expect(await print(stamped, marks[99])).toEqual(await print(await stampPdf(pdf, value, marks[99]), marks[99]))
  })
})

describe('a text mark', () => {
  const stamp = (text: string, options = {}, box = BOX) => stampPdf(pdfOf(), [{ ...box, text }], options)

  it.each([
    ['Zoë O’Brien – 5 €', undefined],
    [') Tj ET /JS (x\\', undefined],
    ['Ελένη Пётр Şen', font],
    ['Zoë in a WOFF', woff],
    ['Zoë in a collection', collectionOf(font)],
    ['山田', coded],
  ])('%s can be copied', async (text, font) => {
    expect(textOf(await stamp(text, { font })).trim()).toBe(text)
  })

  it("draws each letter's own glyph, where an OpenType font has codes for them", async () => {
    const shown = await print(await stamp('山', { font: coded }))
    expect([76, 87].map((y) => pixel(shown, 18, y)[0])).toEqual([255, 0])
  })

  it('shrinks to stay in its box, and is refused when it could not be read', async () => {
    const words = ask(await stamp('Augusta Ada King, Countess of Lovelace'), 'pdftotext', '-bbox', 'FILE', '-').text
    const edges = [...words.matchAll(/x(?:Min|Max)="([\d.]+)"/g)].map(([, x]) => Number(x))
    expect(Math.min(...edges)).toBeGreaterThanOrEqual(BOX.x)
    expect(Math.max(...edges)).toBeLessThanOrEqual(BOX.x + BOX.width)
    expect(Math.max(...edges)).toBeGreaterThan(BOX.x + BOX.width - 10)
    await expect(stamp('Ada '.repeat(200))).rejects.toThrow(/does not fit/)
  })

  it.each([
    ['Łukasz', undefined, /no "Ł" \(U\+0141\).*Give a font/],
    ['山田', font, /no "山"/],
    ['ليلى', font, /cannot set Arabic/],
    ['שרה', font, /cannot set Hebrew/],
    ['अनु', font, /cannot set Devanagari/],
    ['a\u202Eb', font, /cannot set U\+202E/],
    [' ', font, /empty/],
    ['Ada', Buffer.from('wOF2 and more'), /WOFF2 file. Give its .woff/],
    ['Ada', Buffer.from('<html>'), /must be the bytes of/],
    ['Ada', woff.subarray(0, 5000), /font file is damaged/],
    ['Łukasz', woff, /no "Ł".*web font is often split/],
    ['Ada', font.subarray(0, 500), /font file is damaged/],
  ])('%j is refused by name', async (text, font, message) => {
    await expect(stamp(text, { font })).rejects.toThrow(message)
  })
})

describe('listFields', () => {
  it('gives names, types and boxes', async () => {
    const [first, , , last] = await listFields(await lease())
    expect(first).toEqual({ name: 'tenant.signature', type: 'text', filled: false, boxes: [BOX] })
    expect(last).toMatchObject({ name: 'agreed', type: 'checkbox' })
    expect(await listFields(pdfOf())).toEqual([])
  })

  it("finds a widget that the form's list leaves out", async () => {
    const pdf = pdfOf({
      page: '/Annots [5 0 R]',
      objects: ['<< /Subtype /Widget /Parent 6 0 R /T (name) /Rect [30 270 190 350] >>', '<< /FT /Tx /T (tenant) >>'],
    })
    expect(await listFields(pdf)).toEqual([{ name: 'tenant.name', type: 'text', filled: false, boxes: [BOX] }])
  })

  it.each([0, 90, 180, 270])('measures as stampPdf does, on a cropped page turned by %i', async (angle) => {
    const pdf = pdfOf({
      pages: `/Rotate ${angle} /CropBox [10 20 290 380]`,
      catalog: '/AcroForm << /Fields [5 0 R] >>',
      page: '/Annots [5 0 R]',
      objects: ['<< /Subtype /Widget /FT /Sig /T (mark) /F 4 /Rect [30 270 190 350] >>'],
    })
    const [{ boxes }] = await listFields(pdf)
    await expectInk(await stampPdf(pdf, INK, { field: 'mark' }), INK, boxes[0])
  })
})

describe('limits', () => {
  it('refuses a file that is too large, or has too many objects', async () => {
    const many = Buffer.from(pdfOf().toString('latin1').replace('/Size 5', '/Size 1000001'), 'latin1')
    await expect(stampPdf(many, INK, BOX)).rejects.toMatchObject({ code: 'too-large' })
    await expect(listFields(new Uint8Array(200_000_001))).rejects.toMatchObject({ code: 'too-large' })
  })

  it('counts the objects that a table has, whatever size it states', async () => {
    const many = pdfOf()
      .toString('latin1')
      .replace('trailer', `9 1000001\n${'0000000009 00000 n \n'.repeat(1_000_001)}trailer`)
    await expect(listFields(Buffer.from(many, 'latin1'))).rejects.toThrow(/limit of 1,000,000 objects/)
  })

  it('does not search a damaged file of very many objects', async () => {
    const many = pdfOf({ objects: Array(100_001).fill('0') }).toString('latin1')
    const lost = Buffer.from(many.replace(/startxref\n\d+/, 'startxref\n999'), 'latin1')
    await expect(listFields(lost)).rejects.toThrow(/damaged, and past the limit of 100,000 objects/)
  })

  it.each(['page', 'pages'])('stops reading %s with millions of values', async (part) => {
    const pdf = pdfOf({ [part]: `/Heavy [${'0 '.repeat(2_000_001)}]` })
    await expect(listFields(pdf)).rejects.toMatchObject({ code: 'too-large' })
  })

  it('marks a page without unpacking 50 MB of content', async () => {
    const packed = deflateSync(`Q${' '.repeat(50_000_000)}`).toString('latin1')
    const heavy = pdfOf({
      page: '/Contents 5 0 R',
      objects: [`<< /Filter /FlateDecode /Length ${packed.length} >>\nstream\n${packed}\nendstream`],
    })
    const added = Buffer.from((await stampPdf(heavy, INK, BOX)).subarray(heavy.length)).toString('latin1')
    expect(added).toMatch(/\/Subtype ?\/Stamp/)
  })
})
