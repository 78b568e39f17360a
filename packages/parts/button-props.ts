import { forwardShortcut, type Field } from 'paraph/field/internal'
import type { KeyboardEvent } from 'react'

/** What every button of a field has. */
export function buttonProps(field: Field): object {
  return {
    type: 'button',
    // After Back or a reload, Firefox brings back a button's `disabled` state, and not the ink that it went with.
    autoComplete: 'off',
    onKeyDown: (event: KeyboardEvent) => forwardShortcut(event, field),
  }
}
