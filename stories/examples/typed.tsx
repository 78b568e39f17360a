import '@fontsource/caveat'
import '@fontsource/great-vibes'
import '@fontsource/mrs-saint-delafield'
import { SignaturePad } from 'paraph'
import type { SignatureLocale } from 'paraph/locales'
import type { ReactElement } from 'react'

const fonts = ['Great Vibes', 'Mrs Saint Delafield', 'Caveat']

export function Typed({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <form method="post">
      <SignaturePad
        name="signature"
        label={messages.signature}
        messages={messages}
        methods={['type', 'draw']}
        fonts={fonts}
        required
      />
      <button type="submit">Send</button>
    </form>
  )
}
