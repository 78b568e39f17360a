import { createPad, type Pad } from 'paraph/core'
import { useEffect, useRef, type ReactElement } from 'react'

// React only puts the elements on the page here.
// The pad is `paraph/core` alone.
export function OnTheCore(): ReactElement {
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
