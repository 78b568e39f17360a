import * as Signature from 'paraph/parts'
import type { ReactElement } from 'react'
import { Button } from './button'

// A server component can put the parts together, with its own elements as their children.
export default function Page(): ReactElement {
  return (
    <form>
      <Signature.Root name="signature" required>
        <Signature.Label>Signature</Signature.Label>
        <Signature.Canvas style={{ display: 'block', width: '100%', height: 200, background: '#f4f4f5' }} />
        <Signature.Methods button={<Button />} />
        <Signature.Panel />
        <Signature.Clear asChild>
          <Button>Start again</Button>
        </Signature.Clear>
        <Signature.Error />
      </Signature.Root>
      <Button>Send</Button>
    </form>
  )
}
