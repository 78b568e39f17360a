import { SignaturePad } from 'paraph'
import { useActionState } from 'react'
import { createRoot } from 'react-dom/client'
import { Drawer } from 'vaul'

async function send(receipts, data) {
  const response = await fetch('/receipts', { method: 'POST', body: new URLSearchParams(data) })
  return [...receipts, response.headers.get('location')]
}

function Delivery() {
  const [receipts, action, isPending] = useActionState(send, [])
  return (
    <Drawer.Root>
      <Drawer.Trigger>Sign</Drawer.Trigger>
      {receipts.map((url) => (
        <img key={url} src={url} alt="Receipt" width={160} />
      ))}
      <Drawer.Portal>
        <Drawer.Overlay style={{ position: 'fixed', inset: 0, background: '#0006' }} />
        <Drawer.Content style={{ position: 'fixed', inset: 'auto 0 0', padding: 16, background: 'white' }}>
          <Drawer.Title>Delivery</Drawer.Title>
          <Drawer.Description>Sign to confirm that the parcel arrived.</Drawer.Description>
          <form action={action}>
            <SignaturePad name="signature" label="Signature" required />
            <button disabled={isPending}>Send</button>
          </form>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  )
}

createRoot(document.getElementById('root')).render(<Delivery />)
