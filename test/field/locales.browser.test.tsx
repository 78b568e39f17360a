import '@fontsource/noto-sans-devanagari/400.css'
import '@fontsource/noto-sans-sc/400.css'
import { saved, SignatureDialog, SignaturePad, type SignaturePadProps } from 'paraph'
import * as locales from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { page } from 'vitest/browser'
import { addHost, frames, show } from '../support/stage.js'

const RIGHT_TO_LEFT = ['ar', 'fa', 'he']
const FONT = '16px "DejaVu Sans",Verdana,"Noto Sans Devanagari","Noto Sans SC",sans-serif'
const PIECES = 'button,.paraph-area,.paraph-name,.paraph-label,.paraph-title,.paraph-description,.paraph-error'

const { innerWidth, innerHeight } = window
beforeAll(() => page.viewport(320, 640))
afterAll(() => page.viewport(innerWidth, innerHeight))

const holds = (outer: DOMRect, inner: DOMRect) =>
  Math.max(outer.left - inner.left, inner.right - outer.right, outer.top - inner.top, inner.bottom - outer.bottom) < 1
const overlap = (a: DOMRect, b: DOMRect) =>
  Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 1

/** Whatever in `container` sticks out of it, is cut short, or lies over something else. */
function faultsIn(container: Element): string[] {
  const find = (selector: string) => [...container.querySelectorAll(selector)].filter((each) => each.checkVisibility())
  const box = (element: Element) => element.getBoundingClientRect()
  const name = (element: Element) => element.textContent || element.className
  // An empty pad lies unseen behind a panel.
  const pieces = find(PIECES).filter((piece) => !piece.matches('[data-shared=empty] .paraph-area'))
  expect(pieces.length).toBeGreaterThan(0)
  return [
    ...pieces.filter((piece) => !holds(box(container), box(piece))).map((piece) => `${name(piece)} sticks out`),
    ...[container, ...pieces, ...find('.paraph-hint')]
      // The dialog's title is the app's label, which gives way to OK and Cancel with an ellipsis.
      .filter((piece) => !piece.matches('.paraph-title') && piece.scrollWidth > piece.clientWidth + 1)
      .map((piece) => `${name(piece)} is cut short`),
    ...pieces.flatMap((piece, index) =>
      pieces
        .slice(index + 1)
        .filter((other) => overlap(box(piece), box(other)))
        .map((other) => `${name(piece)} overlaps ${name(other)}`),
    ),
  ]
}

async function press(container: Element, label: string) {
  const buttons = [...container.querySelectorAll('button')]
  buttons.find((button) => button.textContent === label)!.click()
  await frames()
}

describe.each(Object.entries(locales))('%s on a 320 px screen', (tag, messages) => {
  const dir = RIGHT_TO_LEFT.includes(tag) ? 'rtl' : 'ltr'
  const props: SignaturePadProps = {
    messages,
    dir,
    lang: tag.replace(/[A-Z]+/, '-$&'),
    label: messages.signature,
    methods: ['draw', 'type', saved([sampleSignature()])],
  }

  async function phonePage() {
    await document.fonts.load(FONT, Object.values(messages).join(''))
    // Neither web font has Hangul, and the box for a missing glyph is narrower than a syllable.
    return addHost(`width:288px;margin:16px;font:${FONT};${tag === 'ko' ? 'letter-spacing:.4em' : ''}`)
  }

  async function expectEveryMethodToFit(container: Element) {
    for (const label of [messages.draw, messages.type, messages.saved]) {
      await press(container, label)
      expect(container.querySelector('.paraph-modes [aria-pressed=true]')!.textContent).toBe(label)
      expect(faultsIn(container)).toEqual([])
    }
  }

  it('fits the pad', async () => {
    const { host, render } = show(<SignaturePad {...props} error={messages.tooLittleInk} />, await phonePage())
    await expectEveryMethodToFit(host)
    const left = (action: string) => host.querySelector(`[data-action=${action}]`)!.getBoundingClientRect().left
    expect(left('undo') < left('redo') ? 'ltr' : 'rtl').toBe(dir)

    render(<SignaturePad {...props} methods={['draw', 'type', saved([])]} />)
    expect(host.textContent).toContain(messages.noSaved)
    expect(faultsIn(host)).toEqual([])
  })

  it('fits the dialog and its button', async () => {
    const { host } = show(<SignatureDialog {...props} />, await phonePage())
    expect(faultsIn(host)).toEqual([])
    await press(host, messages.open)
    await expectEveryMethodToFit(document.querySelector('dialog')!)
    const top = (action: string) => document.querySelector(`[data-action=${action}]`)!.getBoundingClientRect().top
    expect(top('ok')).toBe(top('cancel'))
  })
})

it('notices a label that does not fit', async () => {
  const { host } = show(<SignaturePad messages={{ hint: 'Sign here '.repeat(9) }} />, addHost('width:288px;margin:0'))
  await frames()
  expect(faultsIn(host)).toEqual([expect.stringContaining('is cut short')])
})
