import * as Dialog from '@radix-ui/react-dialog'
import { saved, SignatureDialog, SignaturePad } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const methods = ['draw', 'type', saved([sampleSignature(), sampleSignature({ penColor: 'navy' })])] as const

document.documentElement.lang = 'en'
document.title = 'Consent'
document.head.append(Object.assign(document.createElement('meta'), { name: 'viewport', content: 'width=device-width' }))
document.body.style.cssText += `font-family:system-ui,sans-serif;${query.has('dark') ? 'background:#111;color:#eee' : ''}`

const form = (
  <form style={{ display: 'grid', gap: 24, padding: 16, maxWidth: 560 }}>
    <SignatureDialog
      name="signature"
      label="Signature"
      description="Sign as on your card."
      methods={methods}
      required
    />
    {query.has('pad') && <SignaturePad label="Witness" methods={methods} error="Please add your signature." />}
  </form>
)

createRoot(document.getElementById('root')!).render(
  query.has('nested') ? (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined} style={{ position: 'fixed', inset: 20, transform: 'scale(.9)' }}>
          <Dialog.Title>Outer</Dialog.Title>
          {form}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ) : (
    <main>
      <h1 style={{ margin: 16, fontSize: 20 }}>Consent</h1>
      {form}
    </main>
  ),
)
