import { useSignature } from 'paraph'
import { useState, type ReactElement } from 'react'

export function OnTheHook(): ReactElement {
  const [value, setValue] = useState('')
  const [penColor, setPenColor] = useState('midnightblue')
  const pad = useSignature({ value, onChange: setValue, penColor })
  return (
    <div className="stack">
      <canvas {...pad.canvasProps} className="own-canvas" />
      <div className="row">
        <select aria-label="Ink" value={penColor} onChange={({ target }) => setPenColor(target.value)}>
          <option value="midnightblue">Blue</option>
          <option value="crimson">Red</option>
        </select>
        <button onClick={pad.undo} disabled={!pad.canUndo}>
          Back
        </button>
        <button onClick={pad.redo} disabled={!pad.canRedo}>
          Forward
        </button>
        <button onClick={pad.clear} disabled={pad.isEmpty}>
          Start over
        </button>
        <span>{value.length} characters</span>
      </div>
    </div>
  )
}
