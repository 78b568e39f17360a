import { MantineProvider, Modal } from '@mantine/core'
import '@mantine/core/styles.css'
import { SignatureDialog, SignaturePad, SignatureView, useSignature } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { useRef, useState } from 'react'
import { useReactToPrint } from 'react-to-print'

export function InMantine({ inDialog }) {
  const [opened, setOpened] = useState(true)
  const Field = inDialog ? SignatureDialog : SignaturePad
  return (
    <MantineProvider>
      <Modal opened={opened} onClose={() => setOpened(false)} title="Agreement" transitionProps={{ duration: 0 }}>
        <input aria-label="Place" data-autofocus />
        <Field name="signature" />
      </Modal>
    </MantineProvider>
  )
}

function OwnCanvas() {
  return <canvas {...useSignature().canvasProps} style={{ display: 'block', width: '100%', height: 200 }} />
}

export function InLayout({ layout, own }) {
  const pad = <div id="frame">{own ? <OwnCanvas /> : <SignaturePad />}</div>
  if (layout === 'flex')
    return (
      <div style={{ display: 'flex' }}>
        <p style={{ flex: 'auto' }}>Signed by the tenant</p>
        <div style={{ flex: 'auto' }}>{pad}</div>
      </div>
    )
  return (
    <table style={{ width: '100%' }}>
      <tbody>
        <tr>
          <td>Signed by the tenant</td>
          <td>{pad}</td>
        </tr>
      </tbody>
    </table>
  )
}

/** The frame that would be printed stays on the page, narrower than it. */
export function Printed() {
  const contentRef = useRef(null)
  const print = useReactToPrint({
    contentRef,
    preserveAfterPrint: true,
    async print(frame) {
      frame.style.cssText = 'position:fixed;inset:0;width:300px;height:700px;background:#fff'
      frame.title = 'Paper'
    },
  })
  return (
    <div style={{ background: '#111', color: '#eee' }}>
      <button onClick={print}>Print</button>
      <div ref={contentRef}>
        <SignaturePad />
        <SignatureView value={sampleSignature()} />
        <SignatureView value={sampleSignature({ penColor: 'navy' })} />
      </div>
    </div>
  )
}
