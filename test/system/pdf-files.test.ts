// The ways in which other programs write a file, each of which must be appended to and left as it was.
import { listFields, stampPdf } from 'paraph/pdf'
import { expect, it } from 'vitest'
import { ask, BOX, expectInk, expectRefusal, INK, pdfOf } from '../support/pdfs.js'

const bytesOf = (text: string) => Buffer.from(text, 'latin1')
const plain = pdfOf().toString('latin1')
const tableAt = plain.indexOf('xref')
const show = (pdf: Uint8Array, object: number | string) => ask(pdf, 'qpdf', `--show-object=${object}`, 'FILE').text

/** The table as a stream that leaves itself out, with positions of this many bytes. */
function withStream(width: number) {
  const positions = plain.match(/\d{10}(?= 00000 n)/g)!.map((at) => Number(at).toString(16))
  const rows = Buffer.from(positions.map((at) => `01${at.padStart(2 * width, '0')}0000`).join(''), 'hex')
  const entries = `/Type /XRef /W [1 ${width} 2] /Index [1 4] /Size 5 /Root 1 0 R /Length ${rows.length}`
  const table = `5 0 obj\n<< ${entries} >>\nstream\n${rows.toString('latin1')}\nendstream\nendobj\n`
  return `${plain.slice(0, tableAt)}${table}startxref\n${tableAt}\n%%EOF\n`
}

it.each([
  ['positions of eight bytes, as pyHanko writes', withStream(8)],
  ['a comment before its table', withStream(2).replace('5 0 obj', '\n% The table of objects follows here.\n$&')],
  ['something before its header', `Content-Type: application/pdf\r\n\r\n${plain}`],
  [
    'an empty table after its own, as Word writes',
    `${plain}xref\n0 0\ntrailer\n<< /Root 1 0 R /Size 5 /Prev ${tableAt} >>\nstartxref\n${plain.length}\n%%EOF`,
  ],
])('appends, twice, to a file with %s', async (_, text) => {
  const lower = { ...BOX, y: 200 }
  const pdf = await stampPdf(await stampPdf(bytesOf(text), INK, BOX), INK, lower)
  expect(Buffer.from(pdf.subarray(0, text.length)).toString('latin1')).toBe(text)
  await expectInk(pdf)
  await expectInk(pdf, INK, lower)
  expect(ask(pdf, 'qpdf', '--check', 'FILE').status).toBe(ask(bytesOf(text), 'qpdf', '--check', 'FILE').status)
})

it("does not give a table's number to another object", async () => {
  const pdf = await stampPdf(bytesOf(withStream(2)), INK, BOX)
  expect(
    Buffer.from(pdf)
      .toString('latin1')
      .match(/^5 0 obj/gm),
  ).toHaveLength(1)
})

it('keeps a return in a string, which is half of a č', async () => {
  const form = pdfOf({
    catalog: '/AcroForm << /Fields [5 0 R] >>',
    page: '/Annots [5 0 R]',
    objects: ['<< /Subtype /Widget /FT /Tx /T (\xfe\xff\x01\\r) /F 4 /Rect [30 270 190 350] >>'],
  })
  const pdf = await stampPdf(form, [{ field: 'č', text: 'Ada' }])
  expect(await listFields(pdf)).toMatchObject([{ name: 'č', filled: true }])
  expect(ask(pdf, 'qpdf', '--json', '--json-key=acroform', 'FILE').text).toContain('"fullname": "č"')
})

it.each(['disable', 'generate'])('keeps names in any encoding, with object streams: %s', async (mode) => {
  const named = pdfOf({ page: '/Names [/Gr#FCn /Gr#C3#BCn /#CB#CE#CC#E5 /a#20b] /Small 0.0000012' })
  const before = ask(named, 'qpdf', `--object-streams=${mode}`, 'FILE', '-').bytes
  const page = /page 1: (\d+)/.exec(ask(before, 'qpdf', '--show-pages', 'FILE').text)![1]
  const after = show(await stampPdf(before, INK, BOX), page)
  expect(after).toContain('/Names [ /Gr#fcn /Gr#c3#bcn /#cb#ce#cc#e5 /a#20b ]')
  expect(after).toContain('/Small 0.0000012')
})

it('refuses to guess between two names that it cannot tell apart', async () => {
  await expectRefusal(pdfOf({ page: '/Names [/#E4 /#F6]' }), INK, BOX, 'unsupported', /names that are not Unicode/)
})

it('keeps the identifier of a file that it writes anew', async () => {
  const lost = plain.replace('/Size', '/ID [<abcd> <abcd>] /Size').replace(/startxref\n\d+/, 'startxref\n3')
  expect(show(await stampPdf(bytesOf(lost), INK, BOX), 'trailer')).toContain('/ID [ <abcd> <abcd> ]')
})

it('gives a copy of the file for no marks', async () => {
  expect(Buffer.from(await stampPdf(pdfOf(), []))).toEqual(pdfOf())
})
