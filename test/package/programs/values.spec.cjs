// Jest runs this in its node environment and in jsdom.
const { readFileSync } = require('node:fs')
const { importSignature } = require('paraph/compat')
const { createTypedSignature, decode, encode, encodeBytes, SignatureError, toDataURL, toSVG } = require('paraph/core')
const { createReceipt, toImage, verifyReceipt } = require('paraph/server')
const { sampleSignature } = require('paraph/testing')
const { signatureSchema } = require('paraph/zod')
const { z } = require('zod')

const NAME = 'Zoë 林 𠮷'
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><title>${NAME}</title></svg>`
const values = {
  drawn: sampleSignature(),
  typed: encode(createTypedSignature(NAME)),
  image: `data:image/svg+xml,${svg}`,
}
const contentOf = (dataUrl) => Buffer.from(dataUrl.split(',')[1], 'base64').toString()
const paths = Object.keys(require('paraph/package.json').exports).filter((path) => !path.endsWith('.json'))

test.each(paths)('requires %s', (path) => {
  // The element's entry only defines its tag.
  expect(Object.keys(require(`paraph${path.slice(1)}`)).length > 0).toBe(path !== './element')
})

test.each(Object.entries(values))('reads and writes the %s kind as text and as bytes', (kind, value) => {
  const signature = decode(value)
  expect(signature.kind).toBe(kind)
  for (const encoding of ['base64url', 'base64', 'z85'])
    expect(encode(decode(encode(signature, { encoding })))).toBe(value)
  expect(encode(decode(encodeBytes(signature)))).toBe(value)
  // A Buffer is not an instance of the Uint8Array that a test sees in jsdom.
  expect(encode(decode(Buffer.from(value)))).toBe(value)
  expect(contentOf(toDataURL(value, { type: 'image/svg+xml' }))).toBe(toSVG(value))
})

test('imports text, and files in UTF-8 and UTF-16', () => {
  expect(contentOf(importSignature(svg).dataUrl)).toBe(svg)
  const marked = `\ufeff${values.drawn}`
  for (const file of [Buffer.from(marked), Buffer.from(marked, 'utf16le'), Buffer.from(marked, 'utf16le').swap16()]) {
    expect(encode(importSignature(file))).toBe(values.drawn)
    expect(encode(importSignature(Uint8Array.from(file).buffer))).toBe(values.drawn)
  }
  expect(() => importSignature(Buffer.from([0x7b, 0xc3, 0x28]))).toThrow(/not Unicode text/)
})

test('refuses junk', () => {
  expect(() => decode(Buffer.from([0xc3, 0x28]))).toThrow(SignatureError)
  const schema = z.object({ mark: signatureSchema() })
  expect([values.drawn, 'junk'].map((mark) => schema.safeParse({ mark }).success)).toEqual([true, false])
})

test('draws on the server', async () => {
  const fontFile = readFileSync('font.woff2')
  for (const value of [values.drawn, createTypedSignature('Zoë'), values.image]) {
    const file = await toImage(value, { width: 300, fontFile })
    expect(importSignature(file)).toMatchObject({ type: 'image/png', width: 300 })
  }
})

test('stamps a PDF', async () => {
  const { listFields, stampPdf } = require('paraph/pdf')
  const stamped = await stampPdf(readFileSync('form.pdf'), [{ field: 'sign', value: values.drawn }])
  expect(await listFields(stamped)).toMatchObject([{ name: 'sign', filled: true }])
})

test('makes and verifies a receipt', async () => {
  const content = { value: values.drawn, document: Buffer.from('Terms'), signerName: NAME }
  const receipt = await createReceipt(content, 'secret')
  expect(await verifyReceipt(receipt, content, 'secret')).toBe(true)
  expect(await verifyReceipt(receipt, content, 'another')).toBe(false)
})
