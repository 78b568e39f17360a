// Both ends of signing by phone. The query has `relay`, and a phone's fragment has the token.
import { SignatureDialog, SignaturePad } from 'paraph'
import { phone, RemoteSignaturePad } from 'paraph/live'
import * as locales from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const url = query.get('relay')!
const messages = locales[(query.get('locale') ?? 'en') as keyof typeof locales]
const Field = query.has('dialog') ? SignatureDialog : SignaturePad
const methods = ['draw', 'type', phone({ url, link: (token) => `/sign${location.search}#${token}` })] as const

document.documentElement.lang = 'en'
document.title = 'Consent'
document.head.append(Object.assign(document.createElement('meta'), { name: 'viewport', content: 'width=device-width' }))
document.body.style.cssText += `font-family:system-ui,sans-serif;${query.has('dark') ? 'background:#111;color:#eee' : ''}`

const refusals = (window.refusals = [])

/** With `draft` in the query, a value comes just after the page does. */
function Desktop() {
  const [value, setValue] = useState('')
  useEffect(() => {
    if (query.has('draft')) setValue(sampleSignature())
  }, [])
  useEffect(() => void (window.hasDraft = !!value), [value])
  const props = { name: 'signature', label: messages.signature, methods, messages }
  return <Field {...props} value={value} onChange={setValue} />
}

createRoot(document.getElementById('root')!).render(
  <main style={{ padding: 16, maxWidth: 560 }}>
    <h1 style={{ fontSize: 20 }}>Consent</h1>
    {location.pathname === '/sign' ? (
      <RemoteSignaturePad
        url={url}
        token={location.hash.slice(1)}
        label={messages.signature}
        messages={messages}
        onRefusal={({ code }) => refusals.push(code)}
      />
    ) : (
      <Desktop />
    )}
  </main>,
)
