import '@fontsource/caveat'
import '@fontsource/great-vibes'
import { Signer, useSigner } from 'paraph'
import { useState, type FormEvent, type ReactElement } from 'react'
import { createRoot } from 'react-dom/client'
import { ROLES, type Turn } from './lease.js'
import { Pages } from './pages.js'
import './style.css'

const FONTS = ['Great Vibes', 'Caveat']

async function ask(action: string, body?: URLSearchParams): Promise<Turn> {
  const response = await fetch(action, { method: body ? 'POST' : 'GET', body }).catch(() => undefined)
  if (!response?.ok) throw new Error((await response?.text()) ?? 'There is no connection. Please try again.')
  return response.json()
}

function Progress({ isSending }: { isSending: boolean }): ReactElement {
  const { remaining, next } = useSigner()
  return (
    <>
      <span role="status">{remaining ? `${remaining} left to sign` : 'All signed'}</span>
      {/* With keys of their own, or the last press on Next could become a press on Finish. */}
      {remaining ? (
        <button key="next" type="button" className="button" onClick={next}>
          Next
        </button>
      ) : (
        <button key="finish" className="button" disabled={isSending}>
          {isSending ? 'Sending…' : 'Finish'}
        </button>
      )}
    </>
  )
}

function Lease({ first }: { first: Turn }): ReactElement {
  const [turn, setTurn] = useState(first)
  const [name, setName] = useState('')
  const [isSending, setSending] = useState(false)
  const [error, setError] = useState('')

  async function send(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault()
    const form = new URLSearchParams(new FormData(event.currentTarget) as never)
    setSending(true)
    setError('')
    try {
      setTurn(await ask(name ? 'marks' : 'name', form))
      setName(form.get('name')!)
    } catch (cause) {
      setError((cause as Error).message)
      // The marks may have arrived, and only the answer been lost.
      await ask('turn').then(setTurn, () => {})
    }
    setSending(false)
  }

  const alert = error && <p role="alert">{error}</p>
  if (!turn.places.length) {
    const others = turn.waitingFor.map((role) => `the ${ROLES[role].toLowerCase()}`)
    return (
      <>
        <div className="card">
          <h1 tabIndex={-1} ref={(title) => title?.focus()}>
            You have signed
          </h1>
          <p>{others.length ? `It is now waiting for ${others.join(' and ')}.` : 'Everyone has signed the lease.'}</p>
          <a className="button" href="lease.pdf" download>
            Download the PDF
          </a>
        </div>
        <Pages key="signed" places={[]} />
      </>
    )
  }
  if (!name) {
    return (
      <form className="card" onSubmit={send}>
        <h1>Sign as the {ROLES[turn.role].toLowerCase()}</h1>
        <label>
          Your full name, as it will be printed
          <input name="name" autoComplete="name" maxLength={60} required />
        </label>
        {alert}
        <button className="button">Read the lease</button>
      </form>
    )
  }
  return (
    <form onSubmit={send}>
      <Signer name={name} fonts={FONTS} penColor="#14286e">
        <input type="hidden" name="name" value={name} />
        <header>
          <h1>Lease of a flat</h1>
          <Progress isSending={isSending} />
          {alert}
        </header>
        <Pages places={turn.places} readOnly={isSending} />
      </Signer>
    </form>
  )
}

const root = createRoot(document.getElementById('root')!)
ask('turn').then(
  (turn) => root.render(<Lease first={turn} />),
  (error: Error) => root.render(<p role="alert">{error.message}</p>),
)
