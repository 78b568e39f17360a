import { createCanvas } from '@napi-rs/canvas'
import axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { checkSignature, decode } from 'paraph/core'
import { de, en } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { generateCapture, line } from '../support/generated.js'
import { compare, photograph, SCENES } from '../support/photos.js'
import { handOn } from '../support/hand.js'
import { hostPages } from '../support/site.js'

const openScene = await hostPages('upload.tsx')
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, deviceScaleFactor: 2 }
const capture = generateCapture(3)
const { canvas, truth } = photograph(capture, SCENES.everything)
const jpeg = canvas.toBuffer('image/jpeg', 85)
const blank = photograph({ ...capture, strokes: [] }).canvas.toBuffer('image/jpeg', 85)

const button = (page, name) => page.getByRole('button', { name, exact: true })
const valueOf = (page) => page.locator('[name=signature]').inputValue()
const settled = (page) => page.locator('.paraph-result[aria-busy=false]').waitFor()

async function choose(page, buffer, label = en.choosePhoto) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()])
  await chooser.setFiles({ name: 'photo.jpg', mimeType: 'image/jpeg', buffer })
  return chooser
}

async function use(page) {
  await settled(page)
  await button(page, en.usePhoto).click()
}

async function expectInk(value, ink = truth) {
  const { found, genuine } = await compare(decode(value), ink)
  expect(Math.min(found, genuine)).toBeGreaterThan(0.95)
}

const transferOf = (page, buffer) =>
  page.evaluateHandle((base64) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'photo.jpg'))
    return transfer
  }, buffer.toString('base64'))

it.each(['Pad', 'Parts', 'Dialog'])('%s: under a strict policy, only the signature reaches the form', async (scene) => {
  const headers = { 'content-security-policy': "default-src 'none'; script-src 'nonce-n'; style-src 'nonce-n'" }
  const { page, backend } = await openScene(scene, { nonce: 'n', props: { nonce: 'n' }, headers })
  const requests = []
  page.on('request', (request) => /^http.*(?<!icon)$/.test(request.url()) && requests.push(request.url()))
  if (scene === 'Dialog') await page.locator('.paraph-trigger').click()
  await choose(page, jpeg)
  await settled(page)
  await page.getByRole('slider').press('ArrowRight')
  await page.getByRole('slider').press('Enter')
  await settled(page)
  const heard = new Set(await page.evaluate('heard'))
  expect([[...heard], requests]).toEqual([scene === 'Dialog' ? [] : ['input text', 'change text'], []])

  await use(page)
  expect(await page.locator('.paraph-crop').count()).toBe(0)
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe(en.choosePhoto)
  if (scene === 'Dialog') await button(page, 'OK').click()
  await button(page, 'Send').click()
  await expect.poll(() => backend.posts.map(Object.keys)).toEqual([['signature']])
  expect(checkSignature(backend.posts[0].signature).ok).toBe(true)
  await expectInk(backend.posts[0].signature)
})

it('turns a photo from the camera as its EXIF data says', async () => {
  const sideways = createCanvas(canvas.height, canvas.width)
  const context = sideways.getContext('2d')
  context.rotate(-Math.PI / 2)
  context.drawImage(canvas, -canvas.width, 0)
  const plain = sideways.toBuffer('image/jpeg', 85)
  const orientation6 = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex')
  const { page } = await openScene('Pad', PHONE)
  const chooser = await choose(
    page,
    Buffer.concat([plain.subarray(0, 2), orientation6, plain.subarray(2)]),
    en.takePhoto,
  )
  expect(await chooser.element().getAttribute('capture')).toBe('environment')
  await use(page)
  await expectInk(await valueOf(page))
})

it('takes a photo that is dropped on the pad', async () => {
  const { page } = await openScene('Pad')
  await page.locator('canvas').dispatchEvent('drop', { dataTransfer: await transferOf(page, jpeg) })
  await use(page)
  await expectInk(await valueOf(page))
})

it('takes a photo that is pasted', async () => {
  const { page } = await openScene('Pad', { permissions: ['clipboard-read', 'clipboard-write'] })
  await button(page, 'Upload').click()
  await page.evaluate(
    ({ files }) =>
      navigator.clipboard.write([new ClipboardItem({ 'image/png': new Blob([files[0]], { type: 'image/png' }) })]),
    await transferOf(page, canvas.toBuffer('image/png')),
  )
  await page.keyboard.press('Control+V')
  await use(page)
  await expectInk(await valueOf(page))
})

it('says what is wrong with a file, and keeps the signature', async () => {
  const defaultValue = sampleSignature()
  const { page } = await openScene('Pad', { props: { defaultValue } })
  await button(page, 'Upload').click()
  const huge = createCanvas(8, 8).toBuffer('image/png')
  huge.writeUInt32BE(20_000, 16)
  huge.writeUInt32BE(20_000, 20)
  const files = [
    [blank, en.noInk],
    [Buffer.from('%PDF-1.7\n%%EOF'), en.badPhoto],
    [huge, en.photoTooLarge],
    [Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'), en.badPhoto],
    [photograph(capture, { print: true }).canvas.toBuffer('image/jpeg', 85), en.notSignature],
    [Buffer.alloc(0), en.badPhoto],
  ]
  for (const [buffer, message] of files) {
    await choose(page, buffer)
    await expect.poll(() => page.getByRole('alert').textContent()).toBe(message)
    expect([await valueOf(page), await button(page, en.usePhoto).count()]).toEqual([defaultValue, 0])
  }
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([new Uint8Array(51 * 2 ** 20)], 'large.jpg'))
    return transfer
  })
  await page.locator('.paraph-canvas').dispatchEvent('drop', { dataTransfer })
  await expect.poll(() => page.getByRole('alert').textContent()).toBe(en.photoTooLarge)
})

it('finds very faint ink once the slider is turned up', async () => {
  const faint = photograph(capture, { ink: '#dad8d3', pen: 3, noise: 1 })
  const { page } = await openScene('Pad')
  await choose(page, faint.canvas.toBuffer('image/jpeg', 92))
  expect(await page.getByRole('alert').textContent()).toBe(en.noInk)
  await page.getByRole('slider').press('End')
  await use(page)
  await expectInk(await valueOf(page), faint.truth)
})

const words = (strokes) => ({ ...capture, strokes })
const squeezed = (shift) => capture.strokes.map((stroke) => stroke.map((at) => ({ ...at, x: at.x * 0.4 + shift })))
const twoWords = photograph(words([...squeezed(0), ...squeezed(300)]), { turn: 0, pen: 1.5 }).canvas.toBuffer(
  'image/png',
)
const firstWord = photograph(words(squeezed(0)), { turn: 0, pen: 1.5 }).truth

it('crops with the arrow keys', async () => {
  const { page } = await openScene('Pad')
  await choose(page, twoWords)
  for (let press = 0; press < 4; press++) await button(page, `${en.cropCorner} 2`).press('Shift+ArrowLeft')
  await use(page)
  await expectInk(await valueOf(page), firstWord)
})

it.each(['finger', 'mouse'] as const)('crops with a %s, and the drawer around it stays still', async (tool) => {
  const { page } = await openScene('Drawer', { viewport: { width: 390, height: 900 } })
  await button(page, 'Sign').click()
  await choose(page, twoWords)
  await settled(page)
  // Vaul takes no drag in its first half second, which would hide a fault.
  await page.waitForTimeout(550)
  const photo = page.locator('.paraph-crop canvas')
  const box = await photo.boundingBox()
  const hand = await handOn(photo, tool)
  await hand.press(line(box.width / 2, 2, 2, box.height - 2))
  expect(await photo.boundingBox()).toEqual(box)
  await hand.lift()
  await use(page)
  await expectInk(await valueOf(page), firstWord)
})

const fixture = (name) => readFileSync(`test/fixtures/photos/${name}.jpg`)
const shapeOf = async (page) => {
  await settled(page)
  const { width, height } = decode(await valueOf(page))
  return width / height
}
/** Presses at a place of the photo that is given in shares of its size. */
async function tapAt(page, tool, x, y) {
  const photo = page.locator('.paraph-crop canvas').first()
  const { width, height } = await photo.boundingBox()
  const hand = await handOn(photo, tool)
  await hand.press([{ x: x * width, y: y * height }])
  await hand.lift()
}

it.each(['finger', 'mouse', 'keyboard'] as const)('takes a mark out by %s, and brings it back', async (tool) => {
  const { page } = await openScene('Pad')
  await choose(page, fixture('control'))
  const shape = await shapeOf(page)
  const whole = await valueOf(page)
  const mark = page.getByRole('button', { name: en.photoMark })
  if (tool === 'keyboard') for (const key of ['ArrowRight', 'ArrowRight']) await mark.press(key)
  const toggle = () => (tool === 'keyboard' ? mark.press('Space') : tapAt(page, tool, 0.78, 0.45))
  await toggle()
  await expect.poll(() => shapeOf(page)).toBeLessThan(0.7 * shape)
  await toggle()
  await expect.poll(() => valueOf(page)).toBe(whole)
})

it.each(['finger', 'keyboard'] as const)('moves the frame by %s', async (tool) => {
  const { page } = await openScene('Pad')
  await choose(page, twoWords)
  for (let press = 0; press < 5; press++) await button(page, `${en.cropCorner} 2`).press('Shift+ArrowLeft')
  await settled(page)
  const [frame, first] = [button(page, en.moveCrop), await valueOf(page)]
  const before = await frame.boundingBox()
  if (tool === 'keyboard') for (let press = 0; press < 4; press++) await frame.press('Shift+ArrowRight')
  else {
    const hand = await handOn(frame, tool)
    await hand.press(line(40, before.height / 2, 200, before.height / 2))
    await hand.lift()
  }
  await expect.poll(() => valueOf(page)).not.toBe(first)
  const after = await frame.boundingBox()
  expect([after.x - before.x > 100, Math.round(after.width - before.width)]).toEqual([true, 0])
})

it('turns a photo that lies on its side, and zooms in on it', async () => {
  const { page } = await openScene('Pad')
  await choose(page, fixture('sideways'))
  const shape = await shapeOf(page)
  await button(page, en.turnPhoto).click()
  await expect.poll(async () => (await shapeOf(page)) * shape).toBeCloseTo(1, 1)
  const width = async () => (await page.locator('.paraph-crop').boundingBox()).width
  const before = await width()
  await button(page, en.zoomIn).click()
  expect((await width()) / before).toBeCloseTo(2, 1)
})

it('keeps its buttons still through turns and zooms', async () => {
  const { page } = await openScene('Pad', PHONE)
  await choose(page, fixture('control'))
  await settled(page)
  const before = await button(page, en.turnPhoto).boundingBox()
  for (const label of [en.zoomIn, en.zoomOut, en.turnPhoto]) {
    await button(page, label).click()
    await settled(page)
    expect(await button(page, en.turnPhoto).boundingBox()).toEqual(before)
  }
})

it('opens close up on a small signature', async () => {
  const { page } = await openScene('Pad', PHONE)
  await choose(page, photograph(capture, { span: 0.2 }).canvas.toBuffer('image/jpeg', 85))
  await settled(page)
  const { x, width } = await button(page, en.moveCrop).boundingBox()
  expect([x > 0, width > 130, x + width < PHONE.viewport.width]).toEqual([true, true, true])
})

it('frames all of a photo that gave no signature, so that a drag draws a frame, and offers the camera again', async () => {
  const { page } = await openScene('Pad', PHONE)
  await choose(page, photograph(capture, { print: true }).canvas.toBuffer('image/jpeg', 85))
  await page.getByRole('alert').waitFor()
  const [frame, photo] = [button(page, en.moveCrop), page.locator('.paraph-crop')]
  expect((await frame.boundingBox()).width).toBeCloseTo((await photo.boundingBox()).width, 0)
  expect(await button(page, en.takePhoto).count()).toBe(1)
})

it('advises a sharper photo, and lets the signer overrule that', async () => {
  const { page } = await openScene('Pad')
  await choose(page, fixture('out-of-focus'))
  expect([await page.getByRole('alert').textContent(), await valueOf(page)]).toEqual([en.blurredPhoto, ''])
  await button(page, en.useAnyway).click()
  expect([decode(await valueOf(page)).kind, await page.getByRole('alert').count()]).toEqual(['image', 0])
})

it('keeps the photo and its crop through a wrong file, another photo, Undo and a look at Draw', async () => {
  const defaultValue = sampleSignature()
  const { page } = await openScene('Pad', { props: { defaultValue } })
  await button(page, 'Upload').click()
  await choose(page, twoWords)
  for (let press = 0; press < 4; press++) await button(page, `${en.cropCorner} 2`).press('Shift+ArrowLeft')
  await settled(page)
  const cropped = await valueOf(page)
  await choose(page, Buffer.from('%PDF-1.7'))
  await page.getByText(en.badPhoto).waitFor()
  await choose(page, blank)
  await page.getByText(en.noInk).waitFor()
  await button(page, en.removePhoto).click()
  for (const name of ['Draw', 'Upload']) await button(page, name).click()
  expect([await valueOf(page), await page.locator('.paraph-result svg').count()]).toEqual([cropped, 1])

  for (const name of ['Undo', 'Upload']) await button(page, name).click()
  expect([await valueOf(page), await page.locator('.paraph-result svg').count()]).toEqual([defaultValue, 0])
  await button(page, en.usePhoto).click()
  expect(await valueOf(page)).toBe(cropped)
  await button(page, en.removePhoto).click()
  expect([await valueOf(page), await page.locator('.paraph-crop').count()]).toEqual([defaultValue, 0])
})

it('takes a paste with the focus nowhere, and a drop while Draw is shown', async () => {
  const { page } = await openScene('Pad')
  await page.getByText(en.photoHint).waitFor()
  const paste = (clipboardData) =>
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  await page.evaluate(paste, await transferOf(page, fixture('control')))
  await use(page)
  await button(page, 'Draw').click()
  await page.locator('canvas').dispatchEvent('drop', { dataTransfer: await transferOf(page, jpeg) })
  await use(page)
  await expectInk(await valueOf(page))
})

it('traces as well in a browser that cannot average pixels', async () => {
  const before = (page) => page.addInitScript('delete CanvasRenderingContext2D.prototype.imageSmoothingQuality')
  const { page } = await openScene('Pad', { before })
  const large = photograph(capture, { width: 4000, pen: 1 })
  await choose(page, large.canvas.toBuffer('image/jpeg', 85))
  await use(page)
  await expectInk(await valueOf(page), large.truth)
})

it('lets go of a photo that gave no signature when its signer turns to something else', async () => {
  const { page } = await openScene('Pad')
  await choose(page, fixture('out-of-focus'))
  await settled(page)
  await page.getByRole('heading').click()
  expect(await page.locator('.paraph-crop').count()).toBe(0)
})

it('does not show one signer’s photo to the next', async () => {
  const { page } = await openScene('Pad')
  await choose(page, jpeg)
  await settled(page)
  await page.evaluate(() => document.forms[0].reset())
  await page.getByText(en.photoHint).waitFor()
  expect([await page.locator('.paraph-crop').count(), await valueOf(page)]).toEqual([0, ''])
  expect(await page.locator('[type=file]').evaluateAll((all) => all.map(({ files }) => files.length))).toEqual([0, 0])
})

it('speaks the pad’s language, and fits 320 px', async () => {
  const { page } = await openScene('Pad', { props: { german: true }, viewport: { width: 320, height: 700 } })
  await choose(page, jpeg, de.choosePhoto)
  await button(page, de.usePhoto).waitFor()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})

it.each([
  ['light', 'Pad', {}],
  ['dark', 'Pad', { colorScheme: 'dark', css: ':root{color-scheme:dark;background:#121212;color:#fff}' }],
  ['forced colours', 'Pad', { forcedColors: 'active' }],
  ['a dialog', 'Dialog', {}],
])('is axe-clean in %s, with targets for a finger', async (name, scene, visit) => {
  const { page } = await openScene(scene, { ...PHONE, ...visit })
  if (scene === 'Dialog') await page.locator('.paraph-trigger').click()
  await page.evaluate(axe.source)
  for (const [index, buffer] of [blank, jpeg].entries()) {
    await choose(page, buffer)
    await (index ? button(page, en.usePhoto) : page.getByRole('alert')).waitFor()
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()')
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([])
  }
  for (const control of await page.locator('.paraph-upload :is(button,input):not(.paraph-crop *):visible').all()) {
    const { width, height } = await control.boundingBox()
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
  }
  if (process.env.PARAPH_SHOTS) await page.screenshot({ path: `${process.env.PARAPH_SHOTS}/upload-${name}.png` })
})
