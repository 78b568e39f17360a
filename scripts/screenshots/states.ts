import type { SignaturePadProps } from 'paraph'
import { decode, type DrawnSignature } from 'paraph/core'
import type { SignatureLocale } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import type { Page } from 'playwright'
import { liveCanvas, write } from '../../test/support/hand.js'

/** What a page shows before anyone touches it. */
export interface Scene {
  widget?: 'pad' | 'dialog' | 'element' | 'places'
  /** The ways to sign after Draw and Type. */
  ways?: ('upload' | 'saved' | 'phone')[]
  isSigned?: boolean
  props?: Pick<SignaturePadProps, 'disabled' | 'readOnly' | 'description'>
}

/** A person at the page. */
export interface Visitor {
  page: Page
  texts: SignatureLocale
  /** Opens the link that the page shows, on a second device. */
  openPhone(): Promise<Page>
}

/** A row of the sheet. `reach` gets to the state, and gives the page to photograph if that is another. */
export interface State extends Scene {
  reach?(visitor: Visitor): Promise<Page | void>
}

const press = (page: Page, name: string | undefined): Promise<void> =>
  page.getByRole('button', { name, exact: true }).first().click()
const submit = ({ page }: Visitor): Promise<void> => page.evaluate('document.forms[0].requestSubmit()')
const openDialog = ({ page }: Visitor): Promise<void> => page.locator('.paraph-trigger').press('Enter')
const reaches = (phone: Page, status: string): Promise<void> =>
  phone.locator(`.paraph-remote[data-status=${status}]`).waitFor({ state: 'attached' })

async function draw(page: Page): Promise<void> {
  const { width, strokes } = decode(sampleSignature()) as DrawnSignature
  const scale = (await liveCanvas(page).boundingBox())!.width / width
  const fitted = strokes.map(({ points }) => points.map(({ x, y }) => ({ x: x * scale, y: y * scale })))
  await write(page, 'mouse', fitted)
}

async function type({ page, texts }: Visitor): Promise<void> {
  await press(page, texts.type)
  await page.keyboard.insertText('Ada Lovelace')
}

async function givePhoto({ page, texts }: Visitor, file = 'test/fixtures/photos/pale-blue.jpg'): Promise<void> {
  await press(page, texts.upload)
  await page.locator('input[type=file]').first().setInputFiles(file)
  await page.locator('.paraph-result[aria-busy=false]').or(page.getByText(texts.badPhoto!)).first().waitFor()
}

async function showCode({ page, texts }: Visitor): Promise<void> {
  await press(page, texts.phone)
  await page.getByRole('img', { name: texts.qrCode }).waitFor()
}

async function signOnPhone(visitor: Visitor): Promise<Page> {
  await showCode(visitor)
  const phone = await visitor.openPhone()
  await reaches(phone, 'ready')
  await draw(phone)
  await visitor.page.locator('.paraph-live-ink path').first().waitFor()
  return phone
}

async function deliver(visitor: Visitor): Promise<Page> {
  const phone = await signOnPhone(visitor)
  await press(phone, visitor.texts.done)
  await reaches(phone, 'delivered')
  return phone
}

async function cancel(visitor: Visitor): Promise<Page> {
  const phone = await signOnPhone(visitor)
  await press(visitor.page, visitor.texts.newCode)
  await reaches(phone, 'cancelled')
  return phone
}

const onDesktop = (reach: (visitor: Visitor) => Promise<Page>) => async (visitor: Visitor) =>
  void (await reach(visitor))

export const STATES: Record<string, State> = {
  'pad, empty': { props: { description: 'As on your passport.' } },
  'pad, drawn': { isSigned: true },
  'pad, refused': { reach: submit },
  'pad, five ways': { ways: ['upload', 'saved', 'phone'] },
  'pad, disabled': { isSigned: true, props: { disabled: true } },
  'pad, read-only': { isSigned: true, props: { readOnly: true } },
  'type, empty': { reach: ({ page, texts }) => press(page, texts.type) },
  'type, a name': { reach: type },
  'upload, empty': { reach: ({ page, texts }) => press(page, texts.upload) },
  'upload, over ink': { isSigned: true, reach: ({ page, texts }) => press(page, texts.upload) },
  'upload, wrong file': { reach: (visitor) => givePhoto(visitor, 'package.json') },
  'upload, editor': { reach: givePhoto },
  'upload, used': { reach: (visitor) => givePhoto(visitor).then(() => press(visitor.page, visitor.texts.usePhoto)) },
  'saved, empty': { ways: ['saved'], reach: ({ page, texts }) => press(page, texts.saved) },
  'saved, chosen': { ways: ['saved'], isSigned: true, reach: ({ page, texts }) => press(page, texts.saved) },
  'desktop, code': { ways: ['phone'], reach: showCode },
  'desktop, live ink': { ways: ['phone'], reach: onDesktop(signOnPhone) },
  'desktop, received': { ways: ['phone'], reach: onDesktop(deliver) },
  'phone, signing': { ways: ['phone'], reach: signOnPhone },
  'phone, delivered': { ways: ['phone'], reach: deliver },
  'phone, cancelled': { ways: ['phone'], reach: cancel },
  'dialog, button': { widget: 'dialog' },
  'dialog, signed': { widget: 'dialog', isSigned: true },
  'dialog, open': { widget: 'dialog', isSigned: true, props: { description: 'I agree.' }, reach: openDialog },
  'dialog, typing': { widget: 'dialog', reach: (visitor) => openDialog(visitor).then(() => type(visitor)) },
  'places, one signed': { widget: 'places', isSigned: true },
  'element, refused': { widget: 'element', reach: submit },
  'element, a name': { widget: 'element', reach: type },
}
