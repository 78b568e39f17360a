import type { KeyboardEvent, ReactElement } from 'react'
import type { SignatureMessages } from 'paraph/core/internal'
import type { UseSignature } from './use-signature.js'

export type Mode = 'draw' | 'type'

interface ToolbarProps {
  signing: UseSignature
  messages: SignatureMessages
  /** Unset when the switch is off. */
  mode?: Mode
  onMode(mode: Mode): void
}

/** After Back or a reload, Firefox brings back a control's `disabled` state, and not the ink that it went with. */
export const NOT_RESTORED = { autoComplete: 'off' }

/** The shortcuts are bound on the canvas, and should work from the buttons too. */
function forwardShortcut(event: KeyboardEvent<HTMLElement>): void {
  const { key, code, ctrlKey, metaKey, shiftKey, altKey } = event
  if (key === 'Enter' || key === ' ') return
  const copy = new globalThis.KeyboardEvent('keydown', {
    key,
    code,
    ctrlKey,
    metaKey,
    shiftKey,
    altKey,
    cancelable: true,
  })
  const canvas = event.currentTarget.parentElement!.querySelector('canvas')!
  if (canvas.dispatchEvent(copy)) return
  event.preventDefault()
  canvas.focus({ preventScroll: true })
}

/** The Draw / Type switch, and Undo, Redo and Clear. */
export function Toolbar({ signing, messages, mode, onMode }: ToolbarProps): ReactElement {
  const { pad } = signing
  const possible = (action: 'undo' | 'redo' | 'clear', state: Omit<UseSignature, 'pad' | 'canvasProps'>): boolean =>
    action === 'undo' ? state.canUndo : action === 'redo' ? state.canRedo : !state.isEmpty || !!state.error

  return (
    <div className="paraph-toolbar" onKeyDown={forwardShortcut}>
      {mode && (
        <div className="paraph-modes" role="group" aria-label={messages.mode}>
          {(['draw', 'type'] as const).map((choice) => (
            <button
              key={choice}
              type="button"
              className="paraph-button"
              {...NOT_RESTORED}
              aria-pressed={mode === choice}
              onClick={() => onMode(choice)}
            >
              {messages[choice]}
            </button>
          ))}
        </div>
      )}
      <div className="paraph-actions">
        {(['undo', 'redo', 'clear'] as const).map((action) => (
          <button
            key={action}
            type="button"
            className="paraph-button"
            {...NOT_RESTORED}
            data-action={action}
            disabled={!possible(action, signing)}
            // Safari does not focus a clicked button, which would count as leaving the widget.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => {
              pad[action]()
              // A button that has just disabled itself would drop the keyboard's place.
              if (!possible(action, pad)) pad.focus({ preventScroll: true })
            }}
          >
            {messages[action]}
          </button>
        ))}
      </div>
    </div>
  )
}
