import { measure, type Pad } from 'paraph/core'
import { describe, expect, it, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { line } from '../support/generated.js'
import { on, pen, touch } from '../support/input.js'
import { inkOnScreen } from '../support/pixels.js'
import { showPad } from '../support/stage.js'

const UNDO = '{Control>}z{/Control}'

async function signed(props = {}) {
  const shown = await showPad(props)
  await pen.draw(on(shown.canvas, line(40, 40, 240, 40)))
  const strokesAfter = async (...presses: string[]) => {
    const counts = []
    for (const keys of presses) counts.push((await userEvent.keyboard(keys), measure(shown.pad.value).strokes))
    return counts
  }
  return { ...shown, strokesAfter }
}

it('undoes, redoes and clears with the usual keys', async () => {
  const { strokesAfter } = await signed()
  const presses = [
    UNDO,
    '{Control>}{Shift>}z{/Shift}{/Control}',
    '{Meta>}z{/Meta}',
    '{Control>}y{/Control}',
    '{Delete}',
    UNDO,
    '{Backspace}',
  ]
  expect(await strokesAfter(...presses)).toEqual([0, 1, 0, 1, 0, 1, 0])
})

it('leaves keys alone once focus is elsewhere', async () => {
  const { strokesAfter, canvas } = await signed()
  canvas.blur()
  expect(await strokesAfter(UNDO, '{Delete}')).toEqual([1, 1])
})

it('undoes while one of its buttons has focus', async () => {
  const { strokesAfter } = await signed()
  expect(await strokesAfter('{Shift>}{Tab}{/Shift}', UNDO)).toEqual([1, 0])
})

it('can be remapped or turned off', async () => {
  const { strokesAfter, update } = await signed({ shortcuts: { undo: 'U', clear: false } })
  expect(await strokesAfter(UNDO, '{Delete}', 'u', '{Control>}y{/Control}')).toEqual([1, 1, 0, 1])
  update({ shortcuts: false })
  expect(await strokesAfter('u', UNDO, '{Delete}')).toEqual([1, 1, 1])
})

it('abandons a stroke with Escape, and otherwise leaves Escape to a dialog', async () => {
  const { canvas, host, pad } = await showPad()
  const heard = vi.fn()
  host.addEventListener('keydown', heard)
  await pen.press(on(canvas, line(40, 40, 240, 40)))
  await userEvent.keyboard('{Escape}')
  await pen.move(on(canvas, [{ x: 300, y: 90 }])[0])
  await pen.up()
  expect([pad.isEmpty, (await inkOnScreen()).count, heard.mock.calls.length]).toEqual([true, 0, 0])
  await userEvent.keyboard('{Escape}')
  expect(heard).toHaveBeenCalledOnce()
})

describe('typing', () => {
  const nameOf = ({ signature }: Pad) => (signature.kind === 'typed' ? signature.text : '')

  it('starts in the box, and Backspace edits the name after a tap on the preview or from a button', async () => {
    const { canvas, host, pad } = await showPad()
    await userEvent.click(host.querySelector('[aria-pressed=false]')!)
    await userEvent.keyboard('Inked')
    await touch.draw(on(canvas, line(99, 99, 99, 99, 1)))
    await userEvent.keyboard('{Backspace}')
    expect(nameOf(pad)).toBe('Inke')
    host.querySelector<HTMLElement>('[data-action=undo]')!.focus()
    await userEvent.keyboard('{Backspace}')
    expect(nameOf(pad)).toBe('Ink')
  })
})
