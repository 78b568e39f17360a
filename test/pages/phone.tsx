// Both ends of signing by phone. The query has `relay`, and a phone's fragment has the token.
import { SignatureDialog, SignaturePad } from 'paraph'
import { phone, RemoteSignaturePad } from 'paraph/live'
import * as locales from 'paraph/locales'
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

createRoot(document.getElementById('root')!).render(
  <main style={{ padding: 16, maxWidth: 560 }}>
    <h1 style={{ fontSize: 20 }}>Consent</h1>
    {location.pathname === '/sign' ? (
      <RemoteSignaturePad url={url} token={location.hash.slice(1)} label={messages.signature} messages={messages} />
    ) : (
      <Field name="signature" label={messages.signature} methods={methods} messages={messages} />
    )}
  </main>,
)
