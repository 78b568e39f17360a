import { normalizeProps, useMachine } from '@zag-js/react'
import * as zag from '@zag-js/signature-pad'
import { SignaturePad, useSignature } from 'paraph'
import { createSignature, encode, toSVG, type Capture } from 'paraph/core'
import { useEffect, useRef, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import wrapperModule from 'react-signature-canvas'
import TheirPad from 'signature_pad'

// It is CommonJS, so its default export arrives wrapped.
const SignatureCanvas = (wrapperModule as unknown as { default: typeof wrapperModule }).default

// Each contender is a 512 x 256 pad at the page's corner that hands over a value after every stroke.
const SIZE = { width: 512, height: 256, display: 'block', touchAction: 'none' }
const keep = (value: unknown): void => void Object.assign(window, { value })

function sharpen(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = Object.assign(canvas, { width: 1024, height: 512 }).getContext('2d')!
  context.scale(2, 2)
  return context
}

function OnCanvas({
  start,
}: {
  start(canvas: HTMLCanvasElement, context: CanvasRenderingContext2D): void
}): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null)
  useEffect(() => start(ref.current!, sharpen(ref.current!)), [start])
  return <canvas ref={ref} style={SIZE} />
}

function joinSamples(canvas: HTMLCanvasElement, context: CanvasRenderingContext2D): void {
  let last: [number, number]
  Object.assign(context, { lineWidth: 2, lineCap: 'round' })
  canvas.onpointerdown = (event) => (last = [event.offsetX, event.offsetY])
  canvas.onpointerup = () => keep(true)
  canvas.onpointermove = (event) => {
    if (!event.buttons) return
    context.beginPath()
    context.moveTo(...last)
    context.lineTo(...(last = [event.offsetX, event.offsetY]))
    context.stroke()
  }
}

function startTheirs(canvas: HTMLCanvasElement): void {
  const pad = new TheirPad(canvas)
  pad.addEventListener('endStroke', () => keep(pad.toDataURL()))
}

function Hook(): ReactElement {
  return <canvas {...useSignature({ onChange: keep }).canvasProps} style={SIZE} />
}

function Wrapper(): ReactElement {
  const ref = useRef<wrapperModule>(null)
  return <SignatureCanvas ref={ref} canvasProps={{ style: SIZE }} onEnd={() => keep(ref.current!.toDataURL())} />
}

function Zag(): ReactElement {
  const api = zag.connect(
    useMachine(zag.machine, { id: 'pad', onDrawEnd: ({ paths }) => keep(JSON.stringify(paths)) }),
    normalizeProps,
  )
  const control = api.getControlProps()
  return (
    <div {...api.getRootProps()}>
      <div {...control} style={{ ...control.style, ...SIZE }}>
        <svg {...api.getSegmentProps()}>
          {[...api.paths, api.currentPath].map(
            (path, index) => path && <path key={index} {...api.getSegmentPathProps({ path })} />,
          )}
        </svg>
      </div>
    </div>
  )
}

const PADS: Record<string, ReactElement> = {
  'bare canvas': <OnCanvas start={joinSamples} />,
  useSignature: <Hook />,
  SignaturePad: <SignaturePad onChange={keep} style={{ width: 512, ['--paraph-height' as string]: '256px' }} />,
  signature_pad: <OnCanvas start={startTheirs} />,
  'react-signature-canvas': <Wrapper />,
  Zag: <Zag />,
}

/** For each capture, the ms and the characters of each conversion, ours and signature_pad's in turn. */
function convert(captures: Capture[]): Record<string, { ms: number; size: number }>[] {
  const canvas = document.createElement('canvas')
  sharpen(canvas)
  const pad = new TheirPad(canvas)
  function time(step: () => string, repeats: number, prepare?: () => void): { ms: number; size: number } {
    let [ms, size] = [0, 0]
    for (let count = 0; count < repeats; count++) {
      prepare?.()
      ms -= performance.now()
      size = step().length
      ms += performance.now()
    }
    return { ms: ms / repeats, size }
  }
  return captures.map((capture) => {
    const style = {
      penColor: 'black',
      dotSize: 0,
      minWidth: 0.5,
      maxWidth: 2.5,
      velocityFilterWeight: 0.7,
      compositeOperation: 'source-over',
    } as const
    const data = capture.strokes.map((samples) => ({
      ...style,
      points: samples.map(({ x, y, t = 0 }) => ({ time: 1.8e12 + t, x, y, pressure: 0.5 })),
    }))
    const value = encode(createSignature(capture))
    function redraw(): void {
      pad.fromData(data)
      // The drawing is done while the signer writes, so it is flushed before the clock starts.
      void createImageBitmap(canvas)
    }
    return {
      ourValue: time(() => encode(createSignature(capture)), 10),
      theirValue: time(() => pad.toDataURL(), 2, redraw),
      ourSvg: time(() => toSVG(value), 10),
      theirSvg: time(() => (pad.fromData(data), pad.toSVG()), 2),
      theirJson: time(() => JSON.stringify(data), 1),
    }
  })
}

export type Conversions = ReturnType<typeof convert>

let root: ReturnType<typeof createRoot> | undefined
Object.assign(window, {
  convert,
  names: Object.keys(PADS),
  show(name: string) {
    keep(undefined)
    root?.unmount()
    root = createRoot(document.getElementById('root')!)
    flushSync(() => root!.render(PADS[name]))
    return new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)))
  },
})
