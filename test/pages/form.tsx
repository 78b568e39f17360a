import { SignaturePad } from 'paraph'
import * as core from 'paraph/core'
import { createRoot } from 'react-dom/client'

// A plain form with a 512 x 256 pad, for tests that drive a browser from Node.
createRoot(document.getElementById('root')!).render(
  <form method="post" style={{ width: 512, margin: 40, ['--paraph-height' as string]: '256px' }}>
    <SignaturePad
      ref={(pad) => void Object.assign(window, { pad, core })}
      name="signature"
      required
      minWidth={Number(new URLSearchParams(location.search).get('minWidth') ?? 1)}
      style={{ ['--paraph-background' as string]: 'none' }}
    />
    <button id="send">Send</button>
  </form>,
)
