import { createSignature, createTypedSignature, encode, type Sample } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { signatureSchema, type SignatureSchemaOptions } from 'paraph/zod'
import { expect, expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { readCorpus } from '../support/corpus.js'
import { line } from '../support/generated.js'
import { imageUrl } from '../support/images.js'

const drawn = (...strokes: Sample[][]) => encode(createSignature({ width: 500, height: 200, strokes }))
const typed = (text: string) => encode(createTypedSignature(text))
const signed = sampleSignature()

it.each<[string, string, SignatureSchemaOptions?]>([
  ['a signature', signed],
  ['short initials', drawn(line(10, 10, 10, 34), line(24, 10, 24, 34), line(24, 34, 38, 34))],
  ['a typed name of one character', typed('林')],
  ['a picture', imageUrl('image/jpeg')],
  ['a dot, with no minimum', drawn(line(5, 5, 5, 5, 1)), { minInk: 0 }],
  ['a value of just the largest size', signed, { maxSize: signed.length }],
])('passes %s unchanged', (_, value, options = {}) => {
  expect(signatureSchema(options).parse(value)).toBe(value)
})

it.each<[string, unknown, string, SignatureSchemaOptions?]>([
  ['nothing', '', 'required'],
  ['white space', ' \n', 'required'],
  ['null', null, 'required'],
  ['a missing field', undefined, 'required'],
  ['a number', 7, 'badValue'],
  ['other text', 'signed', 'badValue'],
  ['a cut value', signed.slice(0, -2), 'badValue', { optional: true }],
  ['a dot', drawn(line(5, 5, 5, 5, 1)), 'tooLittleInk', { optional: true }],
  ['a tick', drawn([...line(5, 15, 10, 20), ...line(10, 20, 22, 4)]), 'tooLittleInk'],
  ['a typed full stop', typed('.'), 'tooLittleInk'],
  ['less ink than asked for', signed, 'tooLittleInk', { minInk: 9000 }],
  ['too long a value', signed, 'tooLarge', { maxSize: 50 }],
  ['a value past the limit', 'pQ' + 'A'.repeat(1_000_001), 'tooLarge'],
  ['a kind that is left out', typed('Ink'), 'wrongKind', { kinds: ['drawn'] }],
  ['a JPEG that claims to be a PNG', imageUrl('image/jpeg').replace('jpeg', 'png'), 'wrongType'],
  ['a PNG that claims to be a page', imageUrl().replace('image/png', 'text/html'), 'wrongType'],
  ['text that claims to be a PNG', `data:image/png;base64,${btoa('<html>')}`, 'badValue'],
])('refuses %s', (_, value, reason, options) => {
  const { error } = signatureSchema({ ...options, messages: { [reason]: 'mine' } }).safeParse(value)
  expect(error?.issues.map(({ message }) => message)).toEqual(['mine'])
})

it('may be optional', () => {
  const schema = z.object({ signature: signatureSchema({ optional: true }) })
  for (const data of [{}, { signature: null }, { signature: '' }]) expect(schema.parse(data)).toEqual({ signature: '' })
  expectTypeOf(schema.parse({}).signature).toBeString()
})

it.each([true, false])('can be encoded and turned into JSON Schema, with optional %s', (optional) => {
  const schema = z.object({ signature: signatureSchema({ optional }) })
  expect(z.encode(schema, { signature: signed })).toEqual({ signature: signed })
  expect(z.safeEncode(schema, { signature: 'junk' }).success).toBe(false)
  for (const io of ['input', 'output'] as const)
    expect(JSON.stringify(z.toJSONSchema(schema, { io }).properties!.signature)).toContain('"string"')
})

const corpus = [...readCorpus('tablet'), ...readCorpus('pressure')]
it.skipIf(!corpus.length)('passes every SVC2004 signature', () => {
  expect(corpus.filter((trace) => !signatureSchema().safeParse(encode(createSignature(trace))).success)).toEqual([])
})
