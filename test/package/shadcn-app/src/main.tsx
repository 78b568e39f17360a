import { SignaturePad } from '@/components/ui/signature-pad'
import { createRoot } from 'react-dom/client'

createRoot(document.getElementById('root')!).render(
  <form className="p-4">
    <SignaturePad name="signature" label="Signature" required />
    <button>Send</button>
  </form>,
)
