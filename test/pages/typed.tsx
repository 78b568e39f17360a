import { SignatureDialog, SignaturePad } from 'paraph'
import { createRoot } from 'react-dom/client'

const changes: string[] = []
Object.assign(window, { changes })
const Field = location.search.includes('dialog') ? SignatureDialog : SignaturePad

createRoot(document.getElementById('root')!).render(
  <form style={{ maxWidth: 500, padding: 16, fontFamily: 'system-ui' }}>
    <Field
      name="signature"
      label="Signature"
      required
      fonts={['Great Vibes', 'Mrs Saint Delafield', 'Caveat']}
      onChange={(value) => changes.push(value)}
    />
  </form>,
)
