import type { PadState } from 'paraph/core'
import { forwardRef, type MouseEvent, type ReactElement } from 'react'
import { useField } from './context.js'
import { buttonProps } from './editing-keys.js'
import { usePart, type Part, type PartProps } from './slot.js'

type Action = 'undo' | 'redo' | 'clear'
type ActionPart = Part<PartProps<'button'>, HTMLButtonElement>

function isPossible(action: Action, state: PadState): boolean {
  if (action === 'clear') return !state.isEmpty || !!state.error
  return action === 'undo' ? state.canUndo : state.canRedo
}

function actionPart(name: string, action: Action): ActionPart {
  const part: ActionPart = forwardRef(function Action(given, ref): ReactElement {
    const field = useField(name)
    const { pad } = field
    const own = {
      ...buttonProps(field),
      'data-action': action,
      disabled: field.disabled || field.readOnly || !isPossible(action, field),
      // Safari does not focus a clicked button, which would count as leaving the widget.
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick() {
        pad[action]()
        // A button that has just disabled itself would drop the keyboard's place.
        if (!isPossible(action, pad)) pad.focus({ preventScroll: true })
      },
    }
    return usePart({
      tag: 'button',
      own,
      given,
      refs: [ref],
      content: (children) => children ?? field.messages[action],
    })
  })
  part.displayName = name
  return part
}

/** A button that undoes the last change. */
export const Undo: ActionPart = /* @__PURE__ */ actionPart('Undo', 'undo')
/** A button that redoes what was undone. */
export const Redo: ActionPart = /* @__PURE__ */ actionPart('Redo', 'redo')
/** A button that empties the pad. It can be undone. */
export const Clear: ActionPart = /* @__PURE__ */ actionPart('Clear', 'clear')
