import assert from 'node:assert/strict'
import { checkSignature, decode, SignatureError, toSVG } from 'paraph/core'
import { inspectSignature, toImage } from 'paraph/server'
import { rasterOf } from '../support/raster.js'

const fontFile = 'node_modules/@fontsource/dancing-script/files/dancing-script-latin-400-normal.woff2'
const SIZES = [{ width: 600 }, { height: 180 }, { width: 600, height: 180 }, {}]

/** Whether anything was drawn on the white paper. */
async function showsInk(file: Uint8Array) {
  return (await rasterOf(file)).data.some((level) => level < 255)
}

/** Throws unless the checks answer, and whatever they accept is drawn and shows ink. Gives whether it was accepted. */
export async function holdsFor(value: string) {
  try {
    decode(value)
  } catch (error) {
    assert(error instanceof SignatureError, `decode threw ${error}`)
  }
  const check = checkSignature(value)
  const inspection = await inspectSignature(value, { fontFile })
  if (!inspection.ok) return false
  assert(check.ok, 'inspectSignature accepted what checkSignature refused')
  for (const size of SIZES) {
    assert.match(toSVG(value, size), /<(path|text|image) /)
    const file = await toImage(value, { ...size, fontFile, backgroundColor: '#fff' })
    assert(await showsInk(file), `no ink shows at ${JSON.stringify(size)}`)
  }
  return true
}
