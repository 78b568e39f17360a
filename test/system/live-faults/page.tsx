// Both ends of a signing. The query has `end`, `name` and `relay`; a phone's fragment has the token.
import { SignaturePad } from 'paraph'
import { RemoteSignaturePad, useLiveSignature } from 'paraph/live'
import { useLayoutEffect, type MouseEvent } from 'react'
import { createRoot } from 'react-dom/client'
import type { Report } from './journal.js'
import { save } from './save.js'

declare function report(report: Report): void

const { end, name, relay } = Object.fromEntries(new URLSearchParams(location.search))
// The balancer reads the name.
const connection = { url: relay, socketOptions: { query: { name } } }

function Desktop() {
  const { status, id, token, ink, value } = useLiveSignature({
    ...connection,
    persist: 'signing',
    onComplete: (value) => save(location.origin, { owner: 'desktop', key: name, value }),
  })
  useLayoutEffect(() => {
    report({ type: 'desktop', status, id, token, ink, value })
  }, [status, id, token, ink, value])
  return <SignaturePad value={ink} readOnly />
}

function Phone() {
  function clicked({ target, currentTarget }: MouseEvent) {
    if ((target as Element).closest('[data-action=done]'))
      report({ type: 'pressed Done', value: currentTarget.querySelector('input')!.value })
  }
  return (
    <div onClickCapture={clicked}>
      <RemoteSignaturePad
        {...connection}
        token={location.hash.slice(1)}
        fullScreen={false}
        onStatusChange={(status) => report({ type: 'phone', status })}
      />
    </div>
  )
}

createRoot(document.getElementById('root')!).render(end === 'desktop' ? <Desktop /> : <Phone />)
