// Both ends of a signing. The query has `end`, `name` and `relay`; a phone's fragment has the token.
import { SignaturePad } from 'paraph'
import { phone, RemoteSignaturePad, useLiveSignature, type LiveStatus } from 'paraph/live'
import { sign } from 'paraph/testing'
import { useEffect, useLayoutEffect, useState, type MouseEvent } from 'react'
import { createRoot } from 'react-dom/client'
import type { Entry } from './journal.js'
import { save } from './save.js'

declare function report(report: Entry): void

const { end, name, relay, desktop } = Object.fromEntries(new URLSearchParams(location.search))
// The balancer reads the name.
const connection = { url: relay, socketOptions: { query: { name } } }

function Desktop() {
  const { status, token, ink, value } = useLiveSignature({
    ...connection,
    persist: 'signing',
    onComplete: (value) => save(location.origin, { owner: 'desktop', key: name, value }),
  })
  useLayoutEffect(() => {
    report({ type: 'desktop', status, token, ink, value })
  }, [status, token, ink, value])
  return <SignaturePad value={ink} readOnly />
}

const byPhone = phone({ ...connection, link: (token) => `/#${token}` })

/** An app's field, whose draft comes back just after a reload. It reports what its panel shows. */
function Field() {
  const [value, setValue] = useState('')
  useEffect(() => setValue(sessionStorage.draft ?? ''), [])
  useLayoutEffect(() => {
    let last = ''
    new MutationObserver(() => {
      const status = document.querySelector<HTMLElement>('.paraph-phone')?.dataset.status as LiveStatus
      const token = document.querySelector<HTMLAnchorElement>('.paraph-phone a')?.hash.slice(1)
      const shown = { status, token, ink: '', seesInk: !!document.querySelector('.paraph-live-ink path') }
      const value = status === 'done' ? document.querySelector('input')!.value : ''
      if (status && JSON.stringify(shown) !== last) report({ type: 'desktop', ...shown, value })
      last = JSON.stringify(shown)
    }).observe(document.body, { subtree: true, childList: true, attributes: true })
  }, [])
  function onChange(next: string) {
    sessionStorage.draft = next
    setValue(next)
    report({ type: 'hook succeeded', owner: 'desktop', value: next })
  }
  return <SignaturePad methods={[byPhone, 'draw']} value={value} onChange={onChange} />
}

function SecondPhone() {
  useEffect(() => {
    void sign(document.querySelector('canvas')!).then(() =>
      document.querySelector<HTMLElement>('[data-action=done]')?.click(),
    )
  }, [])
  const onStatusChange = (status) => report({ type: 'second phone', status })
  return <RemoteSignaturePad {...connection} token={location.hash.slice(1)} onStatusChange={onStatusChange} />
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

const pages = {
  desktop: desktop === 'field' ? <Field /> : <Desktop />,
  phone: <Phone />,
  'second phone': <SecondPhone />,
}
createRoot(document.getElementById('root')!).render(pages[end])
