import { GlobalFonts } from '@napi-rs/canvas'
import { createSignature, createTypedSignature, decode, encode, toSVG } from 'paraph/core'
import { toImage } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { describe, expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'
import { imageUrl } from '../support/images.js'
import { coverage, overlap } from '../support/overlap.js'
import { rasterOf } from '../support/raster.js'
import { listenLocally } from '../support/serve.js'

const fontFile = 'node_modules/@fontsource/dancing-script/files/dancing-script-latin-400-normal.woff2'
const typed = encode(createTypedSignature('Your Name'))
const svgUrl = (svg: string) => `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
const wrap = (content: string) =>
  svgUrl(`<svg xmlns="http://www.w3.org/2000/svg" width="100" height="50">${content}</svg>`)
const refusal = (code: string) => expect.objectContaining({ code })

describe.each(['image/png', 'image/jpeg', 'image/webp'] as const)('%s', (type) => {
  it.each([
    ['drawn', sampleSignature()],
    ['typed', typed],
    ['image', imageUrl()],
  ])('is made from the %s kind', async (_, value) => {
    const file = await toImage(value, { type, width: 600, height: 200, fontFile })
    expect(decode(`data:;base64,${Buffer.from(file).toString('base64')}`)).toMatchObject({
      type,
      width: 600,
      height: 200,
    })
    const levels = coverage(await rasterOf(file))
    expect(levels[0]).toBeLessThan(0.02)
    expect(levels.filter((level) => level > 0.5).length).toBeGreaterThan(1500)
  })
})

it('sets a name in the font file, given as a path or as bytes', async () => {
  const file = await toImage(typed, { fontFile })
  expect(await toImage(typed, { fontFile: readFileSync(fontFile) })).toEqual(file)
  await expect(toImage(typed, { fontFile: 'no-such-font.ttf' })).rejects.toThrow(/no-such-font/)
})

it('uses a font file for that rendering alone', async () => {
  const bold = fontFile.replace('400', '700')
  const outcome = () => toImage(typed).catch(String)
  const [before, families] = [await outcome(), GlobalFonts.families]
  const [inBold, meanwhile] = await Promise.all([toImage(typed, { fontFile: bold }), outcome()])
  expect([meanwhile, await outcome(), GlobalFonts.families]).toEqual([before, before, families])
  expect(await toImage(typed, { fontFile })).not.toEqual(inBold)
  expect(await toImage(typed, { fontFile: bold })).toEqual(inBold)
})

it('leaves alone a font that the app registered from the same file', async ({ onTestFinished }) => {
  const bytes = readFileSync(fontFile)
  const keys = [GlobalFonts.registerFromPath(fontFile, 'By path')!, GlobalFonts.register(bytes, 'By bytes')!]
  onTestFinished(() => void GlobalFonts.removeBatch(keys))
  const expected = await toImage(typed, { fontFile })
  await toImage(typed, { fontFile: bytes })
  for (const font of ['"By path"', '"By bytes"']) expect(await toImage(typed, { font })).toEqual(expected)
})

it('refuses a name that no font can set, and does not draw boxes', async () => {
  await expect(toImage(createTypedSignature('\u{30000}'), { fontFile })).rejects.toThrow(/No font here has/)
})

it('draws an SVG value sharply at any size', async () => {
  const signature = createSignature({ width: 100, height: 50, strokes: [line(10, 10, 90, 40)] })
  const options = { contentFit: false, width: 1200 }
  const prolog = '<?xml version="1.0"?>\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
  const value = svgUrl(prolog + toSVG(signature, { contentFit: false }))
  expect(
    overlap(await rasterOf(await toImage(value, options)), await rasterOf(toSVG(signature, options))),
  ).toBeGreaterThan(0.98)
})

it('reads no file and fetches no URL that a value names', async ({ onTestFinished }) => {
  const asked = vi.fn((_, response) => response.end())
  const server = createServer(asked)
  onTestFinished(() => void server.close())
  const url = await listenLocally(server)
  const ink = '<path d="M9 9L90 40" stroke="#000"/>'
  for (const place of [url, 'docs/signature.png']) {
    const dropped = [
      `<image href="${place}" width="100" height="50"/>`,
      `<x:image xmlns:x="http://www.w3.org/2000/svg" href="${place}"/>`,
      `<use href="${place}#a"/>`,
      `<script href="${place}"/>`,
      `<style>@import "${place}"; @font-face { src: url(${place}) }</style>`,
      `<rect width="99" height="9" fill="url(${place}#a)"/>`,
    ]
    for (const markup of dropped) expect(await toImage(wrap(markup + ink))).toEqual(await toImage(wrap(ink)))
    const entity = `<!DOCTYPE svg [<!ENTITY a SYSTEM "${place}">]><svg width="9" height="9"><text>&a;</text></svg>`
    for (const value of [place, svgUrl(entity)])
      await expect(toImage(value)).rejects.toMatchObject({ name: 'SignatureError' })
  }
  await expect(toImage(typed, { fontFile, backgroundImage: url })).rejects.toThrow(/data URL/)
  expect(asked).not.toHaveBeenCalled()
})

it('checks the size of an image before decoding it', async () => {
  const png = Buffer.from(imageUrl().split(',')[1], 'base64')
  png.writeUInt32BE(60_000, 16)
  const gif = Buffer.from('474946383961' + '01000100000000' + '2c00000000ffffffff00' + '02024401003b', 'hex')
  for (const file of [png, gif])
    await expect(toImage(`data:;base64,${file.toString('base64')}`)).rejects.toEqual(refusal('too-large'))
  await expect(toImage(sampleSignature(), { width: 9000, height: 9000 })).rejects.toEqual(refusal('too-large'))
  const huge = svgUrl(
    '<svg xmlns="http://www.w3.org/2000/svg" width="1e6" height="9999in"><rect width="9" height="9"/></svg>',
  )
  expect((await rasterOf(await toImage(huge, { width: 60 }))).width).toBe(60)
})

it('names a type or an image that it cannot handle', async () => {
  await expect(toImage(typed, { type: 'image/gif' as never })).rejects.toEqual(refusal('unsupported'))
  await expect(toImage(wrap('<g>'))).rejects.toEqual(refusal('damaged'))
})
