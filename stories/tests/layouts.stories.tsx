import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad } from 'paraph'
import { useRef, useState, type CSSProperties, type PointerEvent, type ReactElement } from 'react'
import { expect } from 'storybook/test'

const LAYOUTS: Record<string, CSSProperties> = {
  'Drag the corner to resize': { resize: 'horizontal', overflow: 'auto', padding: 8 },
  Scaled: { scale: '0.7' },
  Stretched: { scale: '1 0.6' },
  Rotated: { rotate: '-12deg', margin: 40 },
  Mirrored: { scale: '-1 1' },
  'In perspective': { transform: 'perspective(600px) rotateY(28deg)' },
  Zoomed: { zoom: 1.3 },
  'Border and padding': { border: '14px solid #d4d4d8', padding: '10px 40px' },
  'In a scrolling box': { height: 150, overflow: 'auto' },
  'Right to left': { direction: 'rtl' },
}

function describe({ nativeEvent: event }: PointerEvent): string {
  const fields = {
    event: event.type,
    pointerType: event.pointerType,
    buttons: event.buttons,
    pressure: event.pressure.toFixed(3),
    contact: `${event.width.toFixed(1)} x ${event.height.toFixed(1)}`,
    offset: `${event.offsetX.toFixed(2)}, ${event.offsetY.toFixed(2)}`,
    timeStamp: event.timeStamp.toFixed(1),
    coalesced: event.getCoalescedEvents?.().length ?? 'not available',
    devicePixelRatio,
  }
  return Object.entries(fields)
    .map(([name, value]) => `${name}: ${value}`)
    .join('\n')
}

function Layouts(): ReactElement {
  const [layout, setLayout] = useState('Rotated')
  const readout = useRef<HTMLElement>(null)
  const dialog = useRef<HTMLDialogElement>(null)
  const report = (event: PointerEvent): void => void (readout.current!.textContent = describe(event))
  const listeners = { onPointerDown: report, onPointerMove: report, onPointerUp: report, onPointerCancel: report }
  return (
    <div className="columns">
      <div className="stack">
        <div className="row">
          <select aria-label="Layout" value={layout} onChange={({ target }) => setLayout(target.value)}>
            {Object.keys(LAYOUTS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <button onClick={() => dialog.current!.showModal()}>Open a pad that mounted hidden</button>
        </div>
        <div style={LAYOUTS[layout]}>
          <SignaturePad label={layout} {...listeners} />
        </div>
        <dialog ref={dialog} aria-label="Sign" className="card" style={{ width: 'min(480px, 80vw)' }}>
          <SignaturePad label="In a dialog" {...listeners} />
          <button onClick={() => dialog.current!.close()}>Close</button>
        </dialog>
      </div>
      <div className="stack">
        <h2>What the device reports</h2>
        <code ref={readout} className="value">
          Move over the pad.
        </code>
      </div>
    </div>
  )
}

export default { title: 'Tests/Awkward layouts', tags: ['!dev'], component: Layouts } satisfies Meta

export const AwkwardLayouts: StoryObj = {
  name: 'Awkward layouts',
  async play({ canvas, userEvent }) {
    await userEvent.hover(canvas.getByRole('application'))
    await expect(canvas.getByText(/pointerType: mouse/)).toBeVisible()
  },
}
