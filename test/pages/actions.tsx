import { SignaturePad } from 'paraph'
import { Activity, useState } from 'react'
import { Consent } from 'recipe:failed-action'
import { Guestbook } from 'recipe:form-action'
import { save } from './backend.js'

export const WithState = () => <Guestbook save={save} />

export const Retrying = () => <Consent save={save} />

export const Plain = () => (
  <form action={save}>
    <SignaturePad name="signature" required />
    <button>Send</button>
  </form>
)

export const TwoForms = () => (
  <>
    <form id="a" action={save}>
      <input type="hidden" name="form" value="a" />
      <SignaturePad name="signature" form="b" />
      <button>Send a</button>
    </form>
    <form id="b" action={save}>
      <input type="hidden" name="form" value="b" />
      <button>Send b</button>
    </form>
  </>
)

export const NoButton = () => (
  <form action={save}>
    <input name="place" aria-label="Place" />
    <SignaturePad name="signature" />
  </form>
)

/** A step of a wizard. With `next`, the pad is controlled, and a button gives it that value. */
export function Step({ next }) {
  const [isShown, setShown] = useState(true)
  const [value, setValue] = useState('')
  return (
    <form>
      <Activity mode={isShown ? 'visible' : 'hidden'}>
        <SignaturePad name="signature" {...(next !== undefined && { value, onChange: setValue })} />
      </Activity>
      <input type="button" value={isShown ? 'Hide' : 'Show'} onClick={() => setShown(!isShown)} />
      <input type="button" value="Replace" onClick={() => setValue(next)} />
      <input type="reset" value="Reset" />
    </form>
  )
}
