// What a file's owner, certifier and signers have set, and what its standard promises.
import { readFileSync } from 'node:fs'
import { listFields, stampPdf } from 'paraph/pdf'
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

  it('keeps the entry that says how the file is encrypted', async () => {
    const locked = encrypted('', '256')
    const entries = Buffer.from(await stampPdf(locked, INK, BOX))
      .toString('latin1')
      .match(/\/Encrypt \d+/g)
    expect([entries?.length, new Set(entries).size]).toEqual([2, 1])
  })

  it.each([['128', '--use-aes=y'], ['256']])('opens with a password beyond ASCII, at %s bits', async (...options) => {
    await expectInk(opened(await stampPdf(encrypted('Grüße', ...options), INK, BOX, { password: 'Grüße' })))
  })

  it("takes a password that is the user's too for the owner's", async () => {
    const locked = encrypted('owner', '256', '--modify=none')
    await expectInk(opened(await stampPdf(locked, INK, BOX, { password: 'owner' })))
  })

  it('reads permissions that are written with no sign', async () => {
    const text = encrypted('', '256')
      .toString('latin1')
      .replace('/P -4 ', `/P ${2 ** 32 - 4} `)
    const moved = text.replace(/(?<=startxref\n)\d+/, (at) => `${Number(at) + 8}`)
    await expectInk(await stampPdf(Buffer.from(moved, 'latin1'), INK, BOX))
  })

  it('refuses a field where the oldest encryption forbids annotations', async () => {
    await expectRefusal(
      encrypted('', '40', '--annotate=n'),
      INK,
      { field: 'mark' },
      'unsupported',
      /owner forbids filling/,
    )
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
  const certified = (level: number, lock = '', look = '') =>
    pdfOf({
      catalog: '/AcroForm << /Fields [5 0 R 6 0 R] >> /Perms << /DocMDP 7 0 R >>',
      page: '/Annots [5 0 R]',
      objects: [
        `<< /Subtype /Widget /FT /Tx /T (mark) /F 4 /Rect [30 270 190 350] ${look} >>`,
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

  it.each([2, 3])('remembers a mark at level %i with no new entry in its field', async (level) => {
    const pdf = await stampPdf(certified(level), [{ field: 'mark', value: INK }])
    expect((await listFields(pdf))[0].filled).toBe(true)
    const field = ask(pdf, 'qpdf', '--show-object=5', 'FILE').text
    expect(field).toMatch('/Ff 1')
    expect(field).not.toMatch('Paraph')
  })

  it('leaves a locked field as it is, under a mark in a box', async () => {
    const before = certified(3, '/Lock << /Action /All >>', '/MK << /BG [1] >>')
    const pdf = await stampPdf(before, INK, BOX)
    await expectInk(pdf)
    expect(Buffer.from(pdf.subarray(before.length)).toString('latin1')).not.toMatch(/^5 0 obj/m)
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
  function archiveOf(part: number, entries = '') {
    const metadata = `<x pdfaid:part="${part}"/>`
    const stream = `<< /Length ${metadata.length} ${entries} >>\nstream\n${metadata}\nendstream`
    return pdfOf({ catalog: '/Metadata 5 0 R', objects: [stream] })
  }
  const archived = archiveOf(1)

  it('marks a file whose metadata it cannot unpack', async () => {
    await expectInk(await stampPdf(archiveOf(1, '/Filter /Crypt'), INK, BOX))
  })

  it("lists a font's glyphs in a PDF/A-1, and sets text in no device's colours", async () => {
    const font = readFileSync('node_modules/pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf')
    const objects = objectsIn(await stampPdf(archived, [{ ...BOX, text: 'Ada' }], { font }))
    expect(objects).toMatch('/CIDSet')
    expect(objects).toMatch(/cs 0 0 0 sc BT/)
  })

  it('refuses a dynamic XFA form by name', () => expectRefusal(fixture('dynamic-xfa'), INK, LOW, 'unsupported', /XFA/))

  it('leaves no ink untagged in a PDF/UA, and no font outside it', async () => {
    expect(objectsIn(await stampPdf(fixture('tagged-ua'), INK, LOW))).toMatch(/\/Artifact BMC\s+q [^\n]* Do Q\s+EMC/)
    await expect(stampPdf(fixture('tagged-ua'), [{ ...LOW, text: 'Ada' }])).rejects.toThrow(/must be embedded/)
  })

  it.each([1, 3])('puts no transparency in a PDF/A-%i with no output intent', async (part) => {
    const picture = dataUrlOf(await toImage(INK, { width: 600 }), 'image/png')
    const pdf = await stampPdf(archiveOf(part), picture, BOX)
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
