import type { EditAction } from 'paraph/core/internal'
import { forwardRef, useCallback, type MouseEvent, type ReactElement } from 'react'
import { buttonProps } from './button-props.js'
import { useField } from './context.js'
import { usePart, type Part, type PartProps } from './slot.js'

type ActionPart = Part<PartProps<'button'>, HTMLButtonElement>

function actionPart(name: string, action: EditAction): ActionPart {
  const part: ActionPart = forwardRef(function Action(given, ref): ReactElement {
    const { store, view, messages } = useField(name)
    const { parts } = store.owned
    // A portal may put it outside the root.
    const countAsPart = useCallback(
      (button: HTMLElement | null) => {
        if (button) parts.add(button)
      },
      [parts],
    )
    const own = {
      ...buttonProps(store),
      'data-action': action,
      disabled: !view.can[action],
      // Safari does not focus a clicked button, which would count as leaving the widget.
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onClick: () => store.press(action),
    }
    return usePart({
      tag: 'button',
      own,
      given,
      refs: [ref, countAsPart],
      content: (children) => children ?? messages[action],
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
