import { StrictMode, useState, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import { ConsentForm } from './consent-form.js'
import { TERMS } from './consent.js'
import { PhonePage } from './phone-page.js'

function Confirmation({ record }: { record: string }): ReactElement {
  return (
    <main>
      {/* The focus has gone with the form. */}
      <h1 tabIndex={-1} ref={(heading) => heading?.focus()}>
        Thank you
      </h1>
      <p role="status">
        Your consent has been stored. <a href={record}>See what was stored</a>.
      </p>
      {/* A fresh page has nothing of this person, and the server takes away their key to the record. */}
      <button className="main" onClick={() => location.replace('/')}>
        Next person
      </button>
    </main>
  )
}

function Page(): ReactElement {
  const [record, setRecord] = useState<string>()
  if (record) return <Confirmation record={record} />
  return (
    <main>
      <h1>Consent</h1>
      <p>{TERMS}</p>
      <ConsentForm onStored={setRecord} />
    </main>
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>{location.pathname === '/sign' ? <PhonePage /> : <Page />}</StrictMode>,
)
