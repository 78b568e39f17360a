import { SignatureView, type ReplayControls } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { useRef, useState, type ReactElement } from 'react'

// With detail="full", a value keeps the signer's own timing.
const value = sampleSignature({ detail: 'full' })

export function Scrubber(): ReactElement {
  const [[time, total], setProgress] = useState([0, 0])
  const [speed, setSpeed] = useState(1)
  const player = useRef<ReplayControls>(null)
  return (
    <div className="stack">
      <SignatureView
        ref={player}
        value={value}
        width={480}
        height={200}
        replay
        speed={speed}
        onProgress={(...times) => setProgress(times)}
      />
      <input
        type="range"
        aria-label="Time"
        max={total}
        value={time}
        onChange={({ target }) => {
          player.current!.pause()
          player.current!.seek(target.valueAsNumber)
        }}
      />
      <div className="row">
        <button onClick={() => player.current!.play()}>Play</button>
        <button onClick={() => player.current!.pause()}>Pause</button>
        <button onClick={() => player.current!.stop()}>Stop</button>
        <select aria-label="Speed" value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
          {[0.25, 0.5, 1, 2].map((choice) => (
            <option key={choice} value={choice}>
              {choice}x
            </option>
          ))}
        </select>
        <span>
          {(time / 1000).toFixed(1)} / {(total / 1000).toFixed(1)} s
        </span>
      </div>
    </div>
  )
}
