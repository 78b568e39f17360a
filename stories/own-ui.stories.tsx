import type { Meta, StoryObj } from '@storybook/react-vite'
import { useSignature } from 'paraph'
import { createPad, type Pad } from 'paraph/core'
import { sign } from 'paraph/testing'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import { expect } from 'storybook/test'

function OnTheHook(): ReactElement {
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

/** React only puts the elements on the page here: the pad is `paraph/core` alone. */
function OnTheCore(): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null)
  const log = useRef<HTMLOutputElement>(null)
  const pad = useRef<Pad>(null)
  useEffect(() => {
    pad.current = createPad(canvas.current)
    pad.current.on('change', ({ value, reason }) => (log.current!.textContent = `${reason}: ${value}`))
    return pad.current.destroy
  }, [])
  return (
    <div className="stack">
      <canvas ref={canvas} className="own-canvas" role="application" aria-label="Signature pad" tabIndex={0} />
      <div className="row">
        <button onClick={() => pad.current!.undo()}>Undo</button>
        <button onClick={() => pad.current!.clear()}>Clear</button>
      </div>
      <output ref={log} className="value" />
    </div>
  )
}

export default { title: 'Your own UI' } satisfies Meta

export const Hook: StoryObj = {
  render: () => <OnTheHook />,
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await expect(canvas.getByText('Back')).toBeEnabled()
  },
}

export const BareCore: StoryObj = {
  render: () => <OnTheCore />,
  async play({ canvas }) {
    await sign(canvas.getByRole('application'))
    await expect(canvas.getByRole('status')).toHaveTextContent(/^stroke: pQ/)
  },
}
