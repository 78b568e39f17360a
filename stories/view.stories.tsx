import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignaturePad, SignatureView, type ReplayControls } from 'paraph'
import { createTypedSignature, toDataURL, type ImageType } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { useRef, useState, type ReactElement } from 'react'
import { expect, fireEvent } from 'storybook/test'

const signed = sampleSignature({ detail: 'full' })

function Scrubber(): ReactElement {
  const [value, setValue] = useState(signed)
  const [[time, total], setProgress] = useState([0, 0])
  const [speed, setSpeed] = useState(1)
  const player = useRef<ReplayControls>(null)
  return (
    <div className="columns">
      <SignaturePad label="Sign" detail="full" value={value} onChange={setValue} allowTyping={false} />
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
    </div>
  )
}

function Downloads(): ReactElement {
  const [value, setValue] = useState(signed)
  const link = (type: ImageType): ReactElement => {
    try {
      const dataUrl = toDataURL(value, { type, width: 1200 })
      return (
        <a href={dataUrl} download="signature">
          {type}
          <img className="picture" src={dataUrl} alt="" />
        </a>
      )
    } catch (error) {
      return <p>{(error as Error).message}</p>
    }
  }
  return (
    <div className="columns">
      <SignaturePad label="Sign" value={value} onChange={setValue} />
      {(['image/png', 'image/jpeg', 'image/webp', 'image/svg+xml'] as const).map((type) => (
        <div key={type}>{link(type)}</div>
      ))}
    </div>
  )
}

export default { title: 'After signing' } satisfies Meta

export const View: StoryObj = {
  render: () => (
    <div className="row">
      {[24, 64, 160].map((height) => (
        <SignatureView key={height} value={signed} height={height} />
      ))}
      <SignatureView value={signed} height={100} strokeWidth={5} strokeColor="teal" backgroundColor="#f0fdfa" />
      <SignatureView value={createTypedSignature('Your Name')} height={64} />
    </div>
  ),
}

export const Replay: StoryObj = {
  render: () => <Scrubber />,
  async play({ canvas, userEvent }) {
    await fireEvent.change(canvas.getByRole('slider'), { target: { value: 100 } })
    await expect(canvas.getByRole('img').children).toHaveLength(1)
    await userEvent.click(canvas.getByText('Play'))
  },
}

export const Exports: StoryObj = { render: () => <Downloads /> }
