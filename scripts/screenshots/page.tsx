// One widget, as the query describes it. The phone's end is at /sign, with its token in the fragment.
import { saved, SignatureDialog, SignaturePad, Signer, SignHere, type SignaturePadProps } from 'paraph'
import 'paraph/element'
import { phone, RemoteSignaturePad } from 'paraph/live'
import * as locales from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { upload } from 'paraph/upload'
import { createElement, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import type { Scene } from './states.js'

const query = new URLSearchParams(location.search)
const { widget = 'pad', ways = ['upload'], isSigned, props }: Scene = JSON.parse(query.get('scene')!)
const language = query.get('language') as keyof typeof locales
const url = query.get('relay')!
const messages = locales[language]

const MORE_WAYS = {
  upload: upload(),
  saved: saved([sampleSignature(), sampleSignature({ penColor: '#1e3a8a' })]),
  phone: phone({ url, link: (token) => `/sign${location.search}#${token}` }),
}
const fonts = ['Great Vibes', 'Caveat']
const methods: SignaturePadProps['methods'] = ['draw', 'type', ...ways.map((way) => MORE_WAYS[way])]
const field = { name: 'signature', label: messages.signature, defaultValue: isSigned ? sampleSignature() : '' }
const common = { ...field, messages, fonts, required: true, ...props }

const WIDGETS: Record<typeof widget, ReactElement> = {
  pad: <SignaturePad {...common} methods={methods} />,
  dialog: <SignatureDialog {...common} methods={methods} />,
  element: createElement('paraph-pad', common),
  places: (
    <Signer name="Ada Lovelace" messages={messages} fonts={fonts}>
      <div style={{ display: 'grid', gridTemplate: '56px / 1fr 2fr', gap: 12 }}>
        <SignHere name="initials" kind="initials" required />
        <SignHere name="signature" defaultValue={field.defaultValue} required />
      </div>
    </Signer>
  ),
}

const root = document.documentElement
root.lang = language
root.dir = language === 'ar' ? 'rtl' : 'ltr'
root.style.cssText = 'color-scheme:light dark;font-family:system-ui,sans-serif'
document.head.append(Object.assign(document.createElement('meta'), { name: 'viewport', content: 'width=device-width' }))

createRoot(document.getElementById('root')!).render(
  <form style={{ padding: 8 }}>
    {location.pathname === '/sign' ? (
      <RemoteSignaturePad
        url={url}
        token={location.hash.slice(1)}
        label={field.label}
        description="I agree to the terms of the lease."
        messages={messages}
      />
    ) : (
      WIDGETS[widget]
    )}
  </form>,
)
