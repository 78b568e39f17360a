// Places to sign, held in each way that an app holds a value.
import { Signer, SignHere, useSigner } from 'paraph'
import { SignatureField } from 'paraph/form'
import { useEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { FormProvider, useForm } from 'react-hook-form'

const PLACES = [
  { name: 'one', kind: 'initials', required: true },
  { name: 'two', kind: 'initials', required: true },
  { name: 'three', required: true },
  { name: 'four' },
].map((place) => ({ ...place, label: place.name }))
const EMPTY = { one: '', two: '', three: '', four: '' }
const sent = (window.sent = [])

function Controls({ moves, onReset }) {
  const { remaining, next, reset, ...adopted } = useSigner()
  useEffect(() => {
    window.adopted = adopted
    window.moves = {
      'reset()': () => (reset(), onReset?.()),
      'form.reset()': () => document.forms[0].reset(),
      ...moves,
    }
  })
  return (
    <p>
      <output>{remaining}</output>
      <button type="button" onClick={next}>
        Next
      </button>
      <button>Send</button>
    </p>
  )
}

function post(event) {
  event.preventDefault()
  sent.push(Object.fromEntries(new FormData(event.target)))
}

function Page({ place, places = PLACES, moves, onSubmit = post, onReset, ...props }) {
  const [{ name, penColor }, setSigner] = useState({ name: 'Ada Lovelace' })
  const become = (changes) => flushSync(() => setSigner((signer) => ({ ...signer, ...changes })))
  window.become = become
  return (
    <main>
      <title>Places</title>
      <h1>Places</h1>
      <form onSubmit={onSubmit} onReset={onReset}>
        {' '}
        <Signer name={name} penColor={penColor} {...props}>
          <Controls moves={{ 'another name': () => become({ name: `${name}x` }), ...moves }} />
          {places.map((props) => (
            <div key={props.name} style={{ width: 160, height: 50, margin: 24 }}>
              {place(props)}
            </div>
          ))}
        </Signer>
      </form>
    </main>
  )
}

export const Native = (props) => <Page place={(props) => <SignHere {...props} />} {...props} />

/** It merges each change into the values of its last render, as many apps do. */
export function Controlled() {
  const [values, setValues] = useState(EMPTY)
  const empty = () => setValues(EMPTY)
  const place = (props) => (
    <SignHere
      {...props}
      value={values[props.name]}
      onChange={(value) => setValues({ ...values, [props.name]: value })}
    />
  )
  const onSubmit = (event) => (event.preventDefault(), sent.push(values))
  return <Page place={place} moves={{ 'empty values': empty }} onReset={empty} onSubmit={onSubmit} />
}

export function HookForm() {
  const form = useForm({ defaultValues: EMPTY })
  const onSubmit = form.handleSubmit((values) => sent.push(values))
  return (
    <FormProvider {...form}>
      <Page
        place={(props) => <SignatureField as={SignHere} {...props} />}
        moves={{ 'reset of the form library': () => form.reset() }}
        onSubmit={onSubmit}
      />
    </FormProvider>
  )
}

export const Two = () => (
  <>
    <Native places={[PLACES[2]]} />
    <Native places={[PLACES[3]]} />
  </>
)
