// One form around each of the widgets, with every way in which an app moves on to the next signer.
import { saved, SignatureDialog, SignaturePad, useSignature } from 'paraph'
import 'paraph/element'
import { SignatureField } from 'paraph/form'
import { SignaturePad as LazyPad } from 'paraph/lazy'
import * as Signature from 'paraph/parts'
import { createSignatureStore } from 'paraph/store'
import { sampleSignature } from 'paraph/testing'
import { upload } from 'paraph/upload'
import { useEffect, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { useForm } from 'react-hook-form'

const log = Object.assign(window, { sent: [], errors: [] })
const methods = ['draw', 'type', saved([sampleSignature({ penColor: 'navy' })]), upload()]
const common = { name: 'signature', label: 'Signature', methods, onError: (error) => log.errors.push(error.message) }

/** A test gives each signer a pen of their own. */
function usePen() {
  const [penColor, setPen] = useState()
  window.setPen = (color) => flushSync(() => setPen(color))
  return penColor
}

function post(event) {
  event.preventDefault()
  log.sent.push(new FormData(event.target).get('signature'))
}

/** "Next" empties the value, as an app does that knows nothing of the widget. `moves` are for a script to call. */
function Page({ handle, empty, onSubmit = post, onReset, moves, children }) {
  const form = useRef(null)
  useEffect(() => {
    window.handle = handle.current
    window.moves = {
      'form.reset()': () => form.current.reset(),
      'reset()': () => (handle.current.reset(), onReset?.()),
      'clear()': () => handle.current.clear(),
      ...moves,
    }
  })
  return (
    <form ref={form} onSubmit={onSubmit} onReset={onReset} style={{ width: 500 }}>
      <button>Send</button>
      <button type="button" onClick={empty}>
        Next
      </button>
      {children}
    </form>
  )
}

function Controlled({ as: Widget, defaultValue = '', ...props }) {
  const handle = useRef(null)
  const [value, setValue] = useState(defaultValue)
  return (
    <Page handle={handle} empty={() => setValue('')} onReset={() => setValue(defaultValue)}>
      <Widget ref={handle} {...common} penColor={usePen()} value={value} onChange={setValue} {...props} />
    </Page>
  )
}

const parts = (
  <>
    <Signature.Label>Signature</Signature.Label>
    <Signature.Canvas style={{ display: 'block', width: '100%', height: 200 }} />
    <Signature.Methods />
    <Signature.Undo />
    <Signature.Redo />
    <Signature.Clear />
    <Signature.Panel />
    <Signature.Error />
  </>
)

function Provider({ value, onChange, onError, disabled, readOnly, penColor, ...props }) {
  delete props.label
  const signature = useSignature({ value, onChange, onError, disabled, readOnly, penColor })
  return <Signature.RootProvider value={signature} {...props} />
}

export const Pad = (props) => <Controlled as={SignaturePad} {...props} />
export const Dialog = (props) => <Controlled as={SignatureDialog} {...props} />
export const Lazy = (props) => <Controlled as={LazyPad} {...props} />
export const LazyField = (props) => <Field as={LazyPad} {...props} />
export const Provided = (props) => <Controlled as={Provider} children={parts} {...props} />

export function Parts(props) {
  const handle = useRef(null)
  return (
    <Page handle={handle} empty={() => handle.current.clear()}>
      <Signature.Root ref={handle} {...common} penColor={usePen()} children={parts} {...props} />
    </Page>
  )
}

const store = createSignatureStore({ name: 'widgets' })

export function Field({ defaultValue = '', ...props }) {
  const handle = useRef(null)
  const form = useForm({ defaultValues: { signature: defaultValue } })
  const moves = {
    'reset of the form library': () => form.reset(),
    'reset to other values': () => form.reset({ name: 'next' }),
    resetField: () => form.resetField('signature', { defaultValue: '' }),
  }
  const send = form.handleSubmit(({ signature = '' }) => log.sent.push(signature))
  return (
    <Page handle={handle} empty={store.getState().reset} onSubmit={send} moves={moves}>
      <SignatureField ref={handle} control={form.control} store={store} {...common} penColor={usePen()} {...props} />
    </Page>
  )
}

export function Element({ defaultValue, readOnly, autoComplete, ...props }) {
  const handle = useRef(null)
  useEffect(() => {
    Object.assign(handle.current, { defaultValue, readOnly, autocomplete: autoComplete, ...props })
    handle.current.addEventListener('error', (event) => (event.preventDefault(), common.onError(event)))
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the props of a scene never change
  }, [])
  return (
    <Page handle={handle} empty={() => (handle.current.value = '')}>
      <paraph-pad ref={handle} name="signature" label="Signature" penColor={usePen()} />
    </Page>
  )
}
