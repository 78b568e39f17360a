import { StrictMode, useState, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import { ConsentForm } from './consent-form.js'
import { TERMS, type Consent } from './consent.js'
import { PhonePage } from './phone-page.js'

function Page(): ReactElement {
  const [storedAt, setStoredAt] = useState<string>()

  async function send(consent: Consent): Promise<void> {
    const response = await fetch('/consents', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(consent),
    })
    if (!response.ok) throw new Error(await response.text())
    setStoredAt(response.headers.get('location')!)
  }

  return (
    <main>
      <h1>Consent</h1>
      <p>{TERMS}</p>
      <ConsentForm send={send} />
      {storedAt && (
        <p role="status">
          Thank you. <a href={storedAt}>See what was stored</a>.
        </p>
      )}
    </main>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>{location.pathname === '/sign' ? <PhonePage /> : <Page />}</StrictMode>,
)
