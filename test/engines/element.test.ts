import { decode, measure, type TypedSignature } from 'paraph/core'
import { de, en } from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { serveElement } from '../support/element-site.js'
import { line } from '../support/generated.js'
import { startChromium, startFirefox, startWebKit, type Driver } from './drivers.js'

const site = await serveElement()
afterAll(site.close)

const SAMPLE = sampleSignature()
const ZIGZAG = [...line(40, 40, 160, 140, 4), ...line(180, 140, 300, 40, 4)]

const form = (attributes = '', around = 'method="post"') =>
  `<form ${around}><fieldset><paraph-pad id="field" name="signature" ${attributes}></paraph-pad></fieldset>
  <label for="field">Tenant</label><button id="send">Send</button></form>`

describe.each([
  ['Chromium', startChromium],
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('<paraph-pad> in %s', (_, start) => {
  let driver: Driver
  beforeAll(async () => void (driver = await start()))
  afterAll(() => driver?.close())
  afterEach(async () => expect(await driver.run('problems')).toEqual([]))

  const run = <T>(expression: string) => driver.run<T>(expression)
  const act = (statements: string) => run(`(() => { ${statements} })()`)
  const poll = (expression: string) => expect.poll(() => run(expression))
  const value = () => run<string>('pad.value')
  const lastPost = () => new URLSearchParams(site.posts.at(-1)).get('signature')
  const focused = 'pad.shadowRoot.activeElement?.localName'

  async function open(body: string, early?: string) {
    site.posts.length = 0
    await driver.open(site.page(body, early))
  }
  async function drag(element: string, points: { x: number; y: number }[]) {
    const box = await run<DOMRect>(`${element}.getBoundingClientRect().toJSON()`)
    await driver.drag(points.map(({ x, y }) => ({ x: box.x + x, y: box.y + y })))
  }
  const click = (element: string) => drag(element, [{ x: 8, y: 8 }])
  const draw = (points = ZIGZAG) => drag('part("canvas")', points)
  async function sign() {
    const before = await value()
    await draw()
    await poll('pad.value').not.toBe(before)
    return value()
  }

  it('refuses an empty pad and a dot, and posts a signature', async () => {
    await open(form('required pen-color="navy"'))
    expect(await run('part("canvas").clientHeight')).toBe(200)
    await click('send')
    await poll(`[part("error").textContent, ${focused}]`).toEqual([en.required, 'canvas'])
    await draw([{ x: 50, y: 50 }])
    await poll('part("error").textContent').toBe(en.tooLittleInk)
    const signed = await sign()
    expect(await run('[heard, part("error").hidden]')).toEqual([['input', 'change', 'input', 'change'], true])
    await click('send')
    await expect.poll(lastPost).toBe(signed)
    expect(site.posts).toHaveLength(1)
    expect(await run('pad.toSVG()')).toContain('navy')
    await act('pad.minInk = 5000')
    expect(await run('pad.checkValidity()')).toBe(false)
  })

  it('undoes, redoes and clears, and keeps ink and history through a move', async () => {
    await open(form())
    const signed = await sign()
    await act('document.forms[0].prepend(pad)')
    await click('part("clear")')
    await poll('posted()').toBe('')
    await click('part("undo")')
    await poll('posted()').toBe(signed)
    await act('pad.undo(); pad.redo()')
    expect(await value()).toBe(signed)
    expect(measure(await sign()).strokes).toBe(2)
  })

  it('takes a typed name in a chosen font, with outlines, and submits on Enter', async () => {
    await open(form('fonts="serif, monospace"'))
    await click('part("type")')
    await poll(focused).toBe('input')
    await driver.type('al b')
    await expect.poll(async () => decode(await value())).toMatchObject({ text: 'al b', font: 'serif' })
    // A space changes nothing.
    expect(await run('heard')).toEqual(Array(3).fill(['input', 'change']).flat())
    await click('part("fonts").lastChild')
    await expect.poll(async () => decode(await value())).toMatchObject({ text: 'al b', font: 'monospace' })
    await expect.poll(async () => (decode(await value()) as TypedSignature).outlines).toBeDefined()
    const typed = await value()
    await draw()
    await poll(focused).toBe('input')
    await driver.type('\n')
    await expect.poll(lastPost).toBe(typed)
    await act('document.forms[0].reset()')
    expect(await run('[part("name").value, posted()]')).toEqual(['', ''])
  })

  it('resets to the value attribute, and leaves nothing to undo', async () => {
    await open(form(`value="${SAMPLE}"`))
    expect(await run('posted()')).toBe(SAMPLE)
    const signed = await sign()
    await act('pad.defaultValue = ""')
    expect(await value()).toBe(signed)
    await act('heard.length = 0; document.forms[0].reset(); pad.undo()')
    expect(await run('[posted(), pad.canUndo, heard]')).toEqual(['', false, []])
  })

  it('keeps the history for an echo, and drops it when emptied for the next signer', async () => {
    await open(form())
    await act('pad.oninput = () => { pad.value = pad.value }')
    await sign()
    await click('part("clear")')
    await poll('[pad.value, pad.canUndo]').toEqual(['', true])
    await act('setTimeout(() => { pad.value = "" })')
    await poll('pad.canUndo').toBe(false)
  })

  it.each([
    ['pad.disabled', null],
    ['pad.parentNode.disabled', null],
    ['pad.readOnly', SAMPLE],
  ])('takes no ink with %s', async (lock, posted) => {
    await open(form(`value="${SAMPLE}"`))
    await act(`${lock} = true`)
    await draw()
    expect(await run('[pad.value, posted()]')).toEqual([SAMPLE, posted])
    await act(`${lock} = false`)
    expect(await sign()).toBe(await run('posted()'))
  })

  it('is named and focused by an outside label', async () => {
    await open(form('methods="type draw"'))
    await click('document.querySelector("label")')
    await poll(`[${focused}, part("canvas").getAttribute("aria-label")]`).toEqual(['input', `Tenant: ${en.pad}`])
  })

  it('checks and posts the ink so far when submitted in mid-stroke', async () => {
    await open(form('required'))
    await act(`
      window.sent = []
      document.forms[0].onsubmit = (event) => { event.preventDefault(); sent.push(pad.value) }
      addEventListener('pointerdown', () => setTimeout(() => document.forms[0].requestSubmit()), true)
      addEventListener('pointerup', () => { window.peeked = posted(); document.forms[0].requestSubmit() }, true)`)
    await draw([...Array(5).fill(ZIGZAG[0]), ...ZIGZAG])
    await poll('sent.length').toBe(1)
    const [peeked, sent] = await run<string[]>('[peeked, sent[0]]')
    expect([sent, measure(sent).strokes]).toEqual([peeked, 1])
    await act('pad.undo()')
    expect(await value()).toBe('')
  })

  it('keeps, reports and blocks a value that cannot be opened', async () => {
    await open(
      form('value="nonsense"'),
      'pad.addEventListener("error", ({ error }) => { window.reported = error.name })',
    )
    await poll('[window.reported, posted(), pad.validity.badInput]').toEqual(['SignatureError', 'nonsense', true])
    expect(await run('[part("error").textContent, document.forms[0].checkValidity()]')).toEqual([en.badValue, false])
    await click('part("clear")')
    await poll('document.forms[0].checkValidity()').toBe(true)
  })

  it('takes properties that were set before it was defined', async () => {
    const early = { value: SAMPLE, messages: de, required: true, format: 'svg' }
    await open(form('value="overridden"'), `Object.assign(pad, ${JSON.stringify(early)})`)
    const shown = await run('[posted(), part("clear").textContent, pad.hasAttribute("required")]')
    expect(shown).toEqual([SAMPLE, de.clear, true])
    expect(await sign()).toMatch(/^data:image\/svg/)
  })

  it.each([
    ['a reload', 'location.reload()'],
    ['Back', `location.href = '${site.page('', 'setTimeout(() => history.back(), 200)')}'`],
  ])('restores no signature after %s', async (_, leave) => {
    // With an unload listener, the page is loaded afresh and not kept whole.
    await open(form(), 'addEventListener("unload", () => {})')
    const signed = await sign()
    await act(`window.isOld = true; onpageshow = () => { window.isKept = true }; setTimeout(() => { ${leave} })`)
    await poll('document.readyState === "complete" && !!window.pad && (!window.isOld || !!window.isKept)').toBe(true)
    const expected = (await run('!!window.isKept')) ? signed : ''
    expect(await run('[pad.value, posted()]')).toEqual([expected, expected])
  })

  it('posts a file, and only in a multipart form', async () => {
    await open(form('submit-as="file"'), 'pad.exportOptions = { width: 300 }')
    expect(await run('posted().size')).toBe(0)
    await sign()
    await click('send')
    await poll('part("error").textContent').toContain('multipart/form-data')
    await act('document.forms[0].enctype = "multipart/form-data"')
    await click('send')
    await expect.poll(() => site.posts).toEqual([expect.stringContaining('filename="signature.png"')])
    await act('createImageBitmap(posted()).then(({ width }) => { window.fileWidth = width })')
    await poll('window.fileWidth').toBe(300)
  })
})
