import { SignaturePad } from 'paraph'
import { toBlob, type ImageType } from 'paraph/core'
import type { SignatureLocale } from 'paraph/locales'
import { useState, type ReactElement } from 'react'

const TYPES: Record<string, ImageType> = { PNG: 'image/png', JPEG: 'image/jpeg', SVG: 'image/svg+xml' }

async function download(value: string, name: string): Promise<void> {
  const href = URL.createObjectURL(await toBlob(value, { type: TYPES[name], width: 1200 }))
  Object.assign(document.createElement('a'), { href, download: `signature.${name.toLowerCase()}` }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

export function Downloads({ messages }: { messages: SignatureLocale }): ReactElement {
  const [value, setValue] = useState('')
  return (
    <div className="stack">
      <SignaturePad label={messages.signature} messages={messages} value={value} onChange={setValue} />
      <div className="row">
        {Object.keys(TYPES).map((name) => (
          <button key={name} disabled={!value} onClick={() => download(value, name)}>
            Download a {name}
          </button>
        ))}
      </div>
    </div>
  )
}
