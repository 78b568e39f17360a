import { SignaturePad, SignatureView } from 'paraph'
import { useState } from 'react'

const small = { allowTyping: false, style: { '--paraph-height': '100px' } }

/** A pad to sign, then its value reopened in another pad and in a view. The broad pen gives pixels of pure ink. */
function Row({ id, ...options }) {
  const [value, setValue] = useState('')
  return (
    <div id={id} style={{ display: 'grid', grid: 'auto / repeat(3, 220px)', gap: 16, margin: 16 }}>
      <SignaturePad {...small} {...options} name={id} minWidth={8} maxWidth={8} onChange={setValue} />
      <SignaturePad {...small} value={value} readOnly />
      <SignatureView value={value} width={220} height={100} contentFit={false} />
    </div>
  )
}

export const Inks = () => (
  <>
    <Row id="default" />
    <Row id="navy" penColor="navy" />
    <Row id="png" format="png" />
  </>
)

export const Outlines = ({ value }) => (
  <div style={{ display: 'grid', grid: 'auto / repeat(2, 220px)', gap: 16, margin: 16 }}>
    <SignaturePad {...small} value={value} readOnly />
    <SignatureView value={value} width={220} height={100} contentFit={false} />
  </div>
)
