import type { EditAction } from 'paraph/core/internal'
import { FONT_LIST, ICONS, UNSEEN } from 'paraph/field/internal'
import { createButton, createCaptioned, createPart, setStyle } from './dom.js'
import type { Method } from './types.js'

export const ACTIONS: readonly EditAction[] = ['undo', 'redo', 'clear']
export const METHODS: readonly Method[] = ['draw', 'type']

/** The elements of the shadow tree. They are made once, and hidden when they are not needed. */
export interface Tree extends Record<EditAction | Method, HTMLButtonElement> {
  root: HTMLFieldSetElement
  label: HTMLElement
  hint: HTMLElement
  canvas: HTMLCanvasElement
  toolbar: HTMLElement
  modes: HTMLElement
  body: HTMLElement
  typing: HTMLElement
  name: HTMLInputElement
  fonts: HTMLElement
  description: HTMLElement
  error: HTMLElement
  status: HTMLElement
}

/** Builds the tree that `SignaturePad` renders, so that one style sheet serves both. */
export function createTree(): Tree {
  const label = createPart('legend', 'label')
  const hint = createPart('span', 'hint')
  const baseline = createPart('div', 'baseline', { 'aria-hidden': 'true' }, [hint])
  const canvas = createPart('canvas', 'canvas', { role: 'application' })
  const area = createPart('div', 'area', {}, [baseline, canvas])

  const [draw, type, undo, redo, clear] = [...METHODS, ...ACTIONS].map((name) =>
    createButton(name, createCaptioned(ICONS[name])),
  )
  const modes = createPart('div', 'modes', { role: 'group' }, [draw, type])
  const actions = createPart('div', 'actions', {}, [undo, redo, clear])
  const toolbar = createPart('div', 'toolbar', {}, [modes, actions])

  const name = createPart('input', 'name', { spellcheck: 'false' })
  const fonts = createPart('div', 'fonts')
  const description = createPart('div', 'description', { id: 'description' })
  const error = createPart('div', 'error', { id: 'error', role: 'alert' })
  const status = createPart('div', 'status', { id: 'status', role: 'status', tabindex: '-1' })
  setStyle(fonts, FONT_LIST)
  setStyle(status, UNSEEN)

  const typing = createPart('div', 'typing', {}, [name, fonts])
  const body = createPart('div', 'body', {}, [area, typing])
  const children = [label, createPart('div', 'card', {}, [toolbar, body]), description, error, status]
  const root = createPart('fieldset', 'root', { class: 'paraph' }, children)
  return {
    root,
    label,
    hint,
    canvas,
    toolbar,
    modes,
    draw,
    type,
    undo,
    redo,
    clear,
    body,
    typing,
    name,
    fonts,
    description,
    error,
    status,
  }
}
