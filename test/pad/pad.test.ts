import { createPad, createSignature, encode, measure, type PadEvents } from 'paraph/core'
import { expect, it, vi } from 'vitest'
import { feed } from '../support/feed.js'
import { line } from '../support/generated.js'
import { imageUrl } from '../support/images.js'

const [first, second] = [line(10, 10, 200, 90), line(30, 150, 400, 20)]
const valueOf = (...strokes: (typeof first)[]) => encode(createSignature({ width: 500, height: 200, strokes }))

function setUp(options = {}) {
  const pad = createPad(null, options)
  const changes: string[] = []
  const errors: PadEvents['error'][] = []
  pad.on('change', ({ reason }) => changes.push(reason))
  pad.on('error', (error) => errors.push(error))
  return { pad, changes, errors }
}

it('gives the value that createSignature gives', () => {
  const { pad } = setUp()
  feed(pad, first)
  feed(pad, second)
  expect(pad.value).toBe(valueOf(first, second))
})

it('undoes, redoes and undoes a clear, with one change each', () => {
  const { pad, changes } = setUp()
  feed(pad, first)
  feed(pad, second)
  const values = (['undo', 'redo', 'redo', 'clear', 'clear', 'undo'] as const).map(
    (action) => (pad[action](), pad.value),
  )
  const both = valueOf(first, second)
  expect(values).toEqual([valueOf(first), both, both, '', '', both])
  expect(changes).toEqual(['stroke', 'stroke', 'undo', 'redo', 'clear', 'undo'])
})

it('drops what could be redone when a new stroke comes', () => {
  const { pad } = setUp()
  feed(pad, first)
  pad.undo()
  feed(pad, second)
  expect(pad).toMatchObject({ value: valueOf(second), canRedo: false })
})

it('takes a value without a change, and adds to it without altering it', () => {
  const { pad, changes } = setUp()
  feed(pad, second)
  pad.setValue(valueOf(first))
  expect(pad.canUndo).toBe(false)
  feed(pad, second)
  expect(pad.value).toBe(valueOf(first, second))
  expect(changes).toEqual(['stroke', 'stroke'])
})

it('tells of a stroke in order, and lets it be refused', () => {
  const { pad } = setUp()
  const heard: string[] = []
  for (const name of ['beginStroke', 'updateStroke', 'endStroke', 'cancelStroke', 'change'] as const)
    pad.on(name, () => heard.push(name))
  feed(pad, first)
  pad.beginStroke(second[0])
  pad.cancelStroke()
  pad.on('beginStroke', (event) => event.preventDefault())
  feed(pad, second)
  expect(heard).toEqual([
    'beginStroke',
    'updateStroke',
    'endStroke',
    'change',
    'beginStroke',
    'cancelStroke',
    'beginStroke',
  ])
  expect(pad.value).toBe(valueOf(first))
})

it('goes on when a listener throws', () => {
  const { pad, errors } = setUp()
  pad.on('updateStroke', () => JSON.parse('{'))
  feed(pad, first)
  expect(pad.value).toBe(valueOf(first))
  expect(errors.map(({ code }) => code)).toEqual(['listener-failed'])
})

it.each(['disabled', 'readOnly'])('changes nothing while %s', (name) => {
  const { pad, changes } = setUp({ value: valueOf(first), [name]: true })
  feed(pad, second)
  pad.clear()
  pad.setText('Ink')
  expect([pad.value, changes]).toEqual([valueOf(first), []])
})

it('keeps a value that it cannot open', () => {
  const { pad, errors } = setUp()
  const cut = valueOf(first).slice(0, -3)
  pad.setValue(cut)
  expect(pad.value).toBe(cut)
  expect(errors.map(({ code }) => code)).toEqual(['damaged'])
  expect(() => pad.toSVG()).toThrow(/damaged/)
})

it('replaces an image by drawing, and brings it back by undo', () => {
  const { pad } = setUp({ value: imageUrl() })
  feed(pad, first)
  expect(pad.value).toBe(valueOf(first))
  pad.undo()
  expect(pad.value).toBe(imageUrl())
})

it('keeps its ink at the limit of points', () => {
  const { pad, errors } = setUp({ detail: 'full', minWidth: 0.25, maxWidth: 0.5 })
  feed(
    pad,
    Array.from({ length: 100_500 }, (_, t) => ({
      x: 250 + 200 * Math.sin(t / 310),
      y: 100 + 90 * Math.sin(t / 170),
      t,
    })),
  )
  expect(errors.map(({ code }) => code)).toEqual(['too-large'])
  expect(measure(pad.value).duration).toBe(99_999)
})

it('refuses bad options and keeps the good ones', () => {
  const { pad } = setUp({ penColor: 'navy' })
  expect(() => pad.setOptions({ penColor: 'red', maxWidth: -1 })).toThrow(/maxWidth/)
  feed(pad, first)
  expect(pad.toSVG()).toContain('navy')
})

it('does not publish a state while the pen moves', () => {
  const { pad } = setUp()
  const listener = vi.fn()
  pad.beginStroke(first[0])
  pad.subscribe(listener)
  pad.updateStroke(first.slice(1))
  expect(listener).not.toHaveBeenCalled()
})

it.each(['compact', 'svg'])(
  'keeps what fits of a long scribble in one patch, as %s, and says that it is full',
  (format) => {
    const { pad, errors } = setUp({ format })
    const scribble = Array.from({ length: 7000 }, (_, at) => ({
      x: 100 + 12 * Math.sin(at * 1.1),
      y: 100 + 12 * Math.sin(at * 0.83),
      t: 8 * at,
    }))
    feed(pad, scribble)
    expect(errors.map(({ code }) => code)).toEqual(['too-large'])
    expect(measure(pad.signature).length).toBeGreaterThan(2000)
    expect(pad.toSVG()).toContain('<path')
    const { value } = pad
    feed(pad, scribble)
    expect([errors.length, pad.value.length >= value.length, pad.toSVG().includes('<path')]).toEqual([2, true, true])
  },
)
