import { readFileSync } from 'node:fs'
import { decode, toSVG } from 'paraph/core'
import { verifyReceipt } from 'paraph/server'
import { createSignatureStore } from 'paraph/store'
import { describe, expect, it } from 'vitest'
import manifest from '../../package.json'
import stored from '../fixtures/v1/receipt.json'
import values from '../fixtures/v1/values.json'
import { overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'

// A name may be added here, and never taken away.
const EXPORTS = {
  paraph: 'SignHere SignatureDialog SignaturePad SignatureView Signer saved useSignature useSigner',
  'paraph/parts':
    'Canvas Clear Description Error Hint Label Methods Panel Redo Root RootProvider Undo useSignatureContext',
  'paraph/core':
    'SignatureError checkSignature createBus createPad createReplay createSignature createTypedSignature decode encode encodeBytes hasEnoughInk measure toBlob toDataURL toPaths toSVG',
  'paraph/lazy': 'SignaturePad lazyField',
  'paraph/png': 'toPNG',
  'paraph/trace': 'traceSignature',
  'paraph/upload': 'upload',
  'paraph/testing': 'sampleSignature sign',
  'paraph/form': 'SignatureField useSignatureField',
  'paraph/zod': 'signatureSchema',
  'paraph/store': 'createSignatureStore',
  'paraph/server': 'createReceipt inspectSignature toImage verifyReceipt',
  'paraph/pdf': 'listFields stampPdf',
  'paraph/compat': 'importSignature toAutopen toSignaturePadData toSignaturePanelData',
  'paraph/compat/autopen':
    'DEFAULT_EPSILON DEFAULT_SPLINE_TENSION DeserializationErrorCode Encoding Format MAGIC MAX_TOTAL_POINTS Signature SignatureDeserializationError SignatureError SignatureV1Internals SignatureValidationError V1_CANVAS_HEIGHT V1_CANVAS_WIDTH VERSION base64Decode base64Encode computeCRC8 simplifyPolyline z85Decode z85Encode',
  'paraph/compat/react-signature-canvas': 'SignatureCanvas default',
  'paraph/element': '',
  'paraph/live': 'RemoteSignaturePad phone useLiveSignature',
  'paraph/live/server': 'attachRelay',
  'paraph/locales': 'ar cs de en es fa fr he hi id it ja ko nl pl ptBR ru sv tr uk vi zhCN',
}

it('exports these names and no others, with no DOM at import', async () => {
  const entries = Object.keys(manifest.exports)
    .filter((path) => !path.endsWith('.json'))
    .map((path) => `paraph${path.slice(1)}`)
  const found = await Promise.all(
    entries.map(async (name) => [
      name,
      Object.keys(await import(name))
        .sort()
        .join(' '),
    ]),
  )
  expect(Object.fromEntries(found)).toEqual(EXPORTS)
})

describe('what version 1 stored still opens', () => {
  it.each(values)('a value: $name', ({ base64url, base64, z85, signature }) => {
    for (const text of [base64url, base64, z85]) expect(decode(text)).toEqual(signature)
  })

  it('and is drawn as it was', async () => {
    const now = toSVG(values[3].base64url, { contentFit: false, width: 1282 })
    expect(overlap(await rasterOf(now), await rasterOf(readFileSync('test/fixtures/v1/ink.svg')))).toBeGreaterThan(0.99)
  })

  it('a draft', () => {
    const storage = {
      getItem: () => readFileSync('test/fixtures/v1/draft.json', 'utf8'),
      setItem() {},
      removeItem() {},
    }
    expect(createSignatureStore({ name: 'frozen', storage, maxAge: Infinity }).getState()).toMatchObject({
      signatures: { 'signers.0.signature': stored.value },
      signerName: 'Signer 署名',
    })
  })

  it('a receipt', async () => {
    expect(await verifyReceipt(stored.receipt, stored, stored.secret)).toBe(true)
  })
})
