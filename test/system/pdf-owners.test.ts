// What a file's owner, certifier and signers have set, and what its standard promises.
import { stampPdf } from 'paraph/pdf'
import { toImage } from 'paraph/server'
import { describe, expect, it } from 'vitest'
import { dataUrlOf } from '../support/images.js'
import { ask, BOX, expectInk, expectRefusal, fixture, INK, pdfOf, textOf, validSignaturesIn } from '../support/pdfs.js'

const LOW = { page: 1, x: 306, y: 554, width: 200, height: 60 }
const startsWith = (file: Uint8Array, start: Uint8Array) => Buffer.from(start).equals(file.subarray(0, start.length))
const objectsIn = (pdf: Uint8Array) =>
  ask(pdf, 'qpdf', '--qdf', '--object-streams=disable', 'FILE', '-').bytes.toString('latin1')

it.each(['plain', 'box-under-field', 'usage-rights', 'signed', 'owner-only', 'tagged-ua', 'many-objects'])(
  'appends ink that shows to %s.pdf',
  async (name) => {
    const pdf = await stampPdf(fixture(name), INK, LOW)
    await expectInk(pdf, INK, LOW)
    expect(startsWith(pdf, fixture(name))).toBe(true)
    expect(ask(pdf, 'qpdf', '--check', 'FILE').status).toBe(0)
  },
)

it.each([
  ['signed', 1],
  ['node-signpdf', 2],
])('keeps the digital signatures of %s.pdf valid, stamp after stamp', async (name, count) => {
  const once = await stampPdf(fixture(name), INK, LOW)
  const twice = await stampPdf(once, [{ ...BOX, y: 300, text: 'Ada Lovelace' }])
  expect([fixture(name), once, twice].map(validSignaturesIn)).toEqual([count, count, count])
  await expectInk(twice, INK, LOW)
  expect(textOf(twice)).toContain('Ada Lovelace')
})

describe('encryption', () => {
  const form = pdfOf({
    catalog: '/AcroForm << /Fields [5 0 R] >>',
    page: '/Annots [5 0 R]',
    objects: ['<< /Subtype /Widget /FT /Tx /T (mark) /F 4 /Rect [30 270 190 350] >>'],
  })
  const encrypted = (user: string, ...options: string[]) =>
    ask(form, 'qpdf', '--allow-weak-crypto', '--encrypt', user, 'owner', ...options, '--', 'FILE', '-').bytes
  const encryptionOf = (pdf: Uint8Array) => ask(pdf, 'qpdf', '--password=owner', '--show-encryption', 'FILE').text
  const opened = (pdf: Uint8Array) => ask(pdf, 'qpdf', '--password=owner', '--decrypt', 'FILE', '-').bytes

  it.each([['40'], ['128'], ['128', '--use-aes=y'], ['256']])('stays, with %s bits %s', async (...options) => {
    const locked = encrypted('user', ...options)
    await expectRefusal(locked, INK, BOX, 'unsupported', /encrypted. Give its password/)
    await expect(stampPdf(locked, INK, BOX, { password: 'wrong' })).rejects.toThrow(/does not open it/)
    const marks = [
      { ...BOX, value: INK },
      { ...BOX, y: 200, text: 'Ada' },
    ]
    const pdf = await stampPdf(locked, marks, { password: 'user' })
    expect(encryptionOf(pdf)).toBe(encryptionOf(locked))
    await expectInk(opened(pdf))
    expect(textOf(opened(pdf))).toContain('Ada')
  })

  it('lets only the owner mark a file in which nothing may change', async () => {
    const locked = encrypted('', '256', '--modify=none')
    await expectRefusal(locked, INK, BOX, 'unsupported', /owner forbids adding anything/)
    await expectRefusal(locked, INK, { field: 'mark' }, 'unsupported', /owner forbids filling in the field "mark"/)
    const pdf = await stampPdf(locked, INK, BOX, { password: 'owner' })
    await expectInk(pdf)
    expect(encryptionOf(pdf)).toBe(encryptionOf(locked))
  })

  it('marks only fields where only filling in is allowed', async () => {
    const locked = encrypted('', '256', '--modify=form')
    await expectRefusal(locked, INK, BOX, 'unsupported', /owner forbids/)
    await expectInk(await stampPdf(locked, INK, { field: 'mark' }))
  })
})

describe('a certified file', () => {
  const certified = (level: number, lock = '') =>
    pdfOf({
      catalog: '/AcroForm << /Fields [5 0 R 6 0 R] >> /Perms << /DocMDP 7 0 R >>',
      page: '/Annots [5 0 R]',
      objects: [
        '<< /Subtype /Widget /FT /Tx /T (mark) /F 4 /Rect [30 270 190 350] >>',
        `<< /FT /Sig /T (seal) /V 7 0 R ${lock} >>`,
        `<< /Type /Sig /Reference [<< /TransformMethod /DocMDP /TransformParams << /P ${level} >> >>] >>`,
      ],
    })
  const appended = async (level: number, place: typeof BOX | { field: string }) => {
    const pdf = await stampPdf(certified(level), INK, place)
    await expectInk(pdf)
    return Buffer.from(pdf.subarray(certified(level).length)).toString('latin1')
  }

  it('takes nothing at level 1', async () => {
    for (const place of [BOX, { field: 'mark' }])
      await expectRefusal(certified(1), INK, place, 'unsupported', /certified .* forbids/)
  })

  it('changes only a field at level 2', async () => {
    await expectRefusal(certified(2), INK, BOX, 'unsupported', /certified .* forbids adding/)
    expect(await appended(2, { field: 'mark' })).not.toMatch(/\/Type ?\/Page\b/)
  })

  it('adds an annotation, and no content, at level 3', async () => {
    const added = await appended(3, BOX)
    expect(added).toMatch(/\/Subtype ?\/Stamp/)
    expect(added).toMatch(/\/Contents 4 0 R/)
  })

  it('refuses a field that a signature has locked', async () => {
    const pdf = certified(3, '/Lock << /Action /Include /Fields [(mark)] >>')
    await expectRefusal(pdf, INK, { field: 'mark' }, 'unsupported', /locked the field "mark"/)
  })
})

describe('standards', () => {
  const METADATA = '<x pdfaid:part="1"/>'
  const archived = pdfOf({
    catalog: '/Metadata 5 0 R',
    objects: [`<< /Length ${METADATA.length} >>\nstream\n${METADATA}\nendstream`],
  })

  it('refuses a dynamic XFA form by name', () => expectRefusal(fixture('dynamic-xfa'), INK, LOW, 'unsupported', /XFA/))

  it('leaves no ink untagged in a PDF/UA, and no font outside it', async () => {
    expect(objectsIn(await stampPdf(fixture('tagged-ua'), INK, LOW))).toMatch(/\/Artifact BMC\s+q [^\n]* Do Q\s+EMC/)
    await expect(stampPdf(fixture('tagged-ua'), [{ ...LOW, text: 'Ada' }])).rejects.toThrow(/must be embedded/)
  })

  it('puts no transparency in a PDF/A-1', async () => {
    const picture = dataUrlOf(await toImage(INK, { width: 600 }), 'image/png')
    const pdf = await stampPdf(archived, picture, BOX)
    await expectInk(pdf, picture)
    expect(objectsIn(pdf)).not.toMatch(/SMask|\/ca /)
  })

  it('nests no deeper with each stamp', async () => {
    let pdf: Uint8Array = archived
    for (let count = 0; count < 30; count++) pdf = await stampPdf(pdf, INK, BOX)
    expect(objectsIn(pdf).match(/^q$/gm)).toHaveLength(1)
    await expectInk(pdf)
  })
})

describe('what the file held', () => {
  it('keeps streams whose length is another object', async () => {
    const box = { page: 1, x: 50, y: 90, width: 200, height: 60 }
    await expectInk(await stampPdf(fixture('indirect-length'), INK, box), INK, box)
    const pdf = await stampPdf(fixture('attachment'), INK, box)
    await expectInk(pdf, INK, box)
    const [name] = ask(pdf, 'qpdf', '--list-attachments', 'FILE').text.split(' -> ')
    expect(ask(pdf, 'qpdf', `--show-attachment=${name}`, 'FILE').bytes).toHaveLength(8)
  })

  it.each([
    ['need-appearances', 'sign', /Sign here/],
    ['screen-only-button', 's', /Click here/],
  ])("does not burn a field's caption into the page of %s.pdf", async (name, field, caption) => {
    const pdf = await stampPdf(fixture(name), INK, { field })
    const withoutFields = Buffer.from(objectsIn(pdf).replaceAll('/Annots', '/Unused'), 'latin1')
    expect(textOf(pdf)).toMatch(caption)
    expect(textOf(withoutFields)).not.toMatch(caption)
  })

  it('writes anew a file whose table of objects is lost', async () => {
    const whole = pdfOf({ content: '1 0 0 rg 0 390 10 10 re f' }).toString('latin1')
    const pdf = await stampPdf(Buffer.from(whole.replace(/startxref\n\d+/, 'startxref\n3'), 'latin1'), INK, BOX)
    await expectInk(pdf)
    expect(ask(pdf, 'qpdf', '--check', 'FILE').status).toBe(0)
  })
})
