import { PDFDocument, PDFName, PDFString } from '@cantoo/pdf-lib'
import { crc32, deflateSync } from 'node:zlib'
import { createSignature, createTypedSignature, type SignatureInput } from 'paraph/core'
import { stampPdf } from 'paraph/pdf'
import { toImage } from 'paraph/server'
import { describe, expect, it } from 'vitest'
import { line } from '../support/generated.js'
import { dataUrlOf, svgValue } from '../support/images.js'
import { BOX, expectInk, expectRefusal, imagesIn, INK, letter, pdfOf, pixel, print } from '../support/pdfs.js'

describe('pages', () => {
  it.each([0, 90, 180, 270, -90, 450])('turned by %i and cropped, by inheritance', async (angle) => {
    await expectInk(await stampPdf(pdfOf({ pages: `/Rotate ${angle} /CropBox [280 350 20 -35]` }), INK, BOX))
  })

  it('measures in points where a unit is larger', async () => {
    const doubled = { page: 1, x: 60, y: 100, width: 320, height: 160 }
    // Poppler shows a unit as one point, whatever the page says.
    await expectInk(await stampPdf(pdfOf({ page: '/UserUnit 2' }), INK, doubled))
  })

  it.each([
    '0.5 0 0 0.5 40 40 cm 0 0 1 1 re W n',
    '2 0 0 2 0 0 cm q 0 0 1 1 re W n q q',
    'Q Q 2 0 0 2 0 0 cm q',
    '2 0 0 2 0 0 cm q BT (Q \\) (Q) Q) Tj % Q',
    '2 0 0 2 0 0 cm q BI /W 5 /H 1 /BPC 8 /CS /G ID  Q ( \nEI\nq',
    '0 0 300 400 re',
    '1 g 0 0 300 400 re f',
  ])('after the content %j', async (content) => {
    await expectInk(await stampPdf(pdfOf({ content }), INK, BOX))
  })

  it('keeps what was on the page, and an earlier stamp', async () => {
    const lower = { ...BOX, y: 200 }
    const first = await stampPdf(pdfOf({ content: '1 0 0 rg 0 390 10 10 re f' }), INK, BOX)
    const second = await stampPdf(first, INK, lower)
    await expectInk(second)
    await expectInk(second, INK, lower)
    expect(pixel(await print(second, { ...BOX, x: 0, y: 0 }), 5, 5)).toEqual([255, 0, 0])
  })
})

it('marks a page whose tree ends in a string that is never closed, which viewers forgive', async () => {
  await expectInk(await stampPdf(pdfOf({ pages: '/Broken (' }), INK, BOX))
})

describe('values', () => {
  const contours = [
    [...line(10, 10, 90, 10, 9), ...line(90, 12, 12, 50, 9)].map(({ x, y }) => ({
      x: Math.round(x),
      y: Math.round(y),
    })),
  ]
  const outlines = { width: 100, height: 60, contours }
  const spiral = Array.from({ length: 20_000 }, (_, step) => ({
    x: 1500 + (100 + step / 15) * Math.cos(step / 200),
    y: 1500 + (100 + step / 15) * Math.sin(step / 200),
    t: step * 8,
  }))

  it.each<[string, SignatureInput]>([
    ['drawn ink', INK],
    ['a name with outlines', { kind: 'typed', text: 'Ada', outlines }],
    [
      'a long stroke',
      createSignature({ width: 3000, height: 3000, strokes: [spiral] }, { detail: 'full', minWidth: 50, maxWidth: 50 }),
    ],
  ])('draws %s as vectors', async (_, value) => {
    const pdf = await stampPdf(pdfOf(), value, BOX)
    await expectInk(pdf, value)
    expect(imagesIn(pdf)).toEqual([])
  })

  it.each(['image/png', 'image/jpeg', 'image/webp'] as const)('draws an %s', async (type) => {
    const value = dataUrlOf(await toImage(INK, { type, width: 600 }), type)
    await expectInk(await stampPdf(pdfOf(), value, BOX), value)
  })

  it.each<[string, SignatureInput]>([
    ['an SVG', svgValue('<path d="M10 10h30v50h150v30H10z"/>')],
    [
      'a GIF',
      dataUrlOf(
        Buffer.from('47494638396101000100800000000000ffffff2c00000000010001000002024401003b', 'hex'),
        'image/gif',
      ),
    ],
    ['a name with no outlines', createTypedSignature('HI', { font: 'sans-serif' })],
  ])('rasterises %s', async (_, value) => {
    // Large, since a canvas moves small letters to whole pixels.
    const box = { ...BOX, width: 260, height: 260 }
    await expectInk(await stampPdf(pdfOf(), value, box), value, box)
  })

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('turns a JPEG of orientation %i', async (orientation) => {
    const jpeg = await toImage(INK, { type: 'image/jpeg', width: 600 })
    const exif = Buffer.from(
      `ffe100224578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`,
      'hex',
    )
    const value = dataUrlOf(Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]), 'image/jpeg')
    const square = { ...BOX, width: 250, height: 250 }
    await expectInk(await stampPdf(pdfOf(), value, square), value, square)
  })

  it.each([
    ['Navy', [0, 0, 128]],
    ['#f008', [255, 119, 119]],
    ['rgb(300 0 0 / 50%)', [255, 127, 127]],
    ['color(display-p3 0 1 0)', [0, 255, 0]],
    ['transparent', [255, 255, 255]],
    ['face', [0, 0, 0]],
    ['constructor', [0, 0, 0]],
  ])('paints %s', async (color, expected) => {
    const found = pixel(await print(await stampPdf(pdfOf(), letter(color), BOX)), 160, 143)
    found.forEach((level, index) => expect(Math.abs(level - expected[index])).toBeLessThanOrEqual(2))
  })
})

describe('fields', () => {
  const YELLOW = '1 1 0 rg 0 0 1 1 re f'
  const formOf = (field: string, form = '', pages = '') =>
    pdfOf({
      pages,
      catalog: `/AcroForm << /Fields [5 0 R] ${form} >>`,
      page: '/Annots [5 0 R]',
      objects: [
        `<< /Subtype /Widget /T (mark) /F 4 /Rect [30 270 190 350] /DA (/Helv 9 Tf) /MK << /BG [1 1 0] >> ${field} >>`,
        `<< /BBox [0 0 1 1] /Length ${YELLOW.length} >>\nstream\n${YELLOW}\nendstream`,
      ],
    })

  it.each([
    ['/FT /Sig /AP << /N 6 0 R >>', ''],
    ['/FT /Tx /AP << /N 6 0 R >>', ''],
    ['/FT /Tx /AP << /N 6 0 R >>', '/NeedAppearances true'],
    ['/FT /Tx', ''],
    ['/FT /Btn /Ff 65536 /AP << /N 6 0 R >>', ''],
  ])('shows ink above the background of %s %s', async (field, form) => {
    const shown = await print(await stampPdf(formOf(field, form), INK, { field: 'mark' }))
    expect(pixel(shown, 160, 143)).toEqual([0, 0, 0])
    expect(pixel(shown, 160, 40)).toEqual([255, 255, 0])
  })

  it('keeps to the part of a field that is on its page', async () => {
    const pdf = await stampPdf(formOf('/FT /Sig /MK << >>', '', '/CropBox [0 0 150 400]'), INK, { field: 'mark' })
    await expectInk(pdf, INK, { ...BOX, width: 120 })
  })

  it("keeps a field's look under any number of marks", async () => {
    const marks = Array.from({ length: 60 }, () => ({ ...BOX, value: INK }))
    const once = await stampPdf(formOf('/FT /Sig /AP << /N 6 0 R >>'), marks)
    const shown = await print(await stampPdf(once, marks))
    expect([pixel(shown, 160, 143), pixel(shown, 160, 40)]).toEqual([
      [0, 0, 0],
      [255, 255, 0],
    ])
  })

  it('shows pale ink on a dark field', async () => {
    const dark = Buffer.from(
      formOf('/FT /Sig /AP << /N 6 0 R >>').toString('latin1').replace('1 1 0 rg', '0 0 0 rg'),
      'latin1',
    )
    expect(pixel(await print(await stampPdf(dark, letter('white'), { field: 'mark' })), 160, 143)).toEqual([
      255, 255, 255,
    ])
  })

  it('is upright on a turned page', async () => {
    const pdf = await stampPdf(formOf('/FT /Sig /MK << >>', '', '/Rotate 90'), INK, { field: 'mark' })
    await expectInk(pdf, INK, { page: 1, x: 270, y: 30, width: 80, height: 160 })
  })

  it('fills every widget, and leaves the rest of the file alone', async () => {
    const before = await PDFDocument.create()
    const field = before.getForm().createTextField('tenant.mark')
    for (const page of [before.addPage([300, 400]), before.addPage([300, 400])])
      field.addToPage(page, { x: 30, y: 270, width: 160, height: 80, borderWidth: 0 })
    const other = before.getForm().createTextField('name')
    other.addToPage(before.getPage(0), { x: 10, y: 10 })
    other.acroField.dict.set(PDFName.of('V'), PDFString.of('Ada'))
    other.acroField.getWidgets()[0].dict.delete(PDFName.of('AP'))
    before.setProducer('Ours')
    before.setModificationDate(new Date(0))
    await before.attach(Buffer.from('terms'), 'terms.txt')

    const pdf = await stampPdf(await before.save({ updateFieldAppearances: false }), INK, { field: 'tenant.mark' })
    for (const page of [1, 2]) await expectInk(pdf, INK, { ...BOX, page })
    const after = await PDFDocument.load(pdf, { updateMetadata: false })
    expect([after.getProducer(), after.getModificationDate()]).toEqual(['Ours', new Date(0)])
    expect(after.getAttachments().map(({ name }) => name)).toEqual(['terms.txt'])
    expect(
      after
        .getForm()
        .getFields()
        .map((each) => each.getName()),
    ).toEqual(['tenant.mark', 'name'])
    expect(after.getForm().getTextField('name').getText()).toBe('Ada')
    expect(after.getForm().getTextField('name').needsAppearancesUpdate()).toBe(true)
  })

  it('refuses one that is missing or of another type', async () => {
    await expectRefusal(formOf('/FT /Tx'), INK, { field: 'sign' }, 'invalid', /no field "sign".*"mark"/)
    await expectRefusal(formOf('/FT /Btn'), INK, { field: 'mark' }, 'invalid', /"mark" is not a/)
  })
})

describe('refusals', () => {
  it('names a wrong value, page or box', async () => {
    await expectRefusal(pdfOf(), '', BOX, 'invalid', /empty/)
    for (const page of [0, 1.5, 2]) await expectRefusal(pdfOf(), INK, { ...BOX, page }, 'invalid', /only page 1/)
    await expectRefusal(pdfOf(), INK, { ...BOX, x: NaN }, 'invalid', /x must be a number/)
    await expectRefusal(pdfOf(), INK, { ...BOX, width: 0 }, 'invalid', /above 0/)
    await expectRefusal(pdfOf(), INK, { ...BOX, y: 390 }, 'invalid', /300 by 400/)
    await expectRefusal(pdfOf(), INK, { ...BOX, field: 'mark' }, 'invalid', /either/)
  })

  it('names a file that is no PDF, damaged or certified', async () => {
    await expectRefusal(Buffer.from('<html>'), INK, BOX, 'unrecognized', /not a PDF/)
    await expectRefusal(pdfOf().subarray(0, -40), INK, BOX, 'damaged', /PDF is damaged/)
    for (const pages of ['/Kids [2 0 R]', '/Kids [9 0 R]'])
      await expectRefusal(pdfOf({ pages }), INK, BOX, 'damaged', /PDF is damaged/)
    await expectRefusal(pdfOf({ catalog: '/Perms << /DocMDP << >> >>' }), INK, BOX, 'unsupported', /digital signature/)
  })

  it.each([true, false])('names an encrypted file, object streams: %s', async (useObjectStreams) => {
    const locked = await PDFDocument.create()
    locked.addPage()
    locked.encrypt({ ownerPassword: 'owner', userPassword: 'user' })
    await expectRefusal(await locked.save({ useObjectStreams }), INK, BOX, 'unsupported', /encrypted/)
  })

  function greyPng(side: number, pixels: Uint8Array) {
    const word = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
    const chunk = (name: string, data: Buffer) => {
      const named = Buffer.concat([Buffer.from(name), data])
      return Buffer.concat([word(data.length), named, word(crc32(named))])
    }
    const header = chunk('IHDR', Buffer.concat([word(side), word(side), Buffer.from([8, 0, 0, 0, 0])]))
    const chunks = [header, chunk('IDAT', Buffer.from(pixels)), chunk('IEND', Buffer.alloc(0))]
    return dataUrlOf(Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]), 'image/png')
  }

  it('names a damaged or huge picture', async () => {
    const whole = deflateSync(Buffer.alloc(10 * 11))
    expect(imagesIn(await stampPdf(pdfOf(), greyPng(10, whole), BOX))).toHaveLength(1)
    const wrong = [Buffer.alloc(50), Buffer.alloc(5_000_000), Buffer.alloc(110, 9)].map((rows) => deflateSync(rows))
    for (const pixels of [...wrong, whole.subarray(0, 5), Buffer.from('noise')])
      await expectRefusal(pdfOf(), greyPng(10, pixels), BOX, 'damaged', /PNG/)
    await expectRefusal(pdfOf(), greyPng(9000, whole), BOX, 'too-large', /pixels/)

    const jpeg = Buffer.from(await toImage(INK, { type: 'image/jpeg' }))
    const hollow = Buffer.concat([jpeg.subarray(0, jpeg.indexOf('ffda', 'hex') + 16), jpeg.subarray(-2)])
    await expectRefusal(pdfOf(), dataUrlOf(hollow, 'image/jpeg'), BOX, 'damaged', /JPEG/)
  })
})
