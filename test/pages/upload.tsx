import { SignatureDialog, SignaturePad } from 'paraph'
import { de } from 'paraph/locales'
import * as Signature from 'paraph/parts'
import { upload } from 'paraph/upload'
import { SigningDrawer } from 'recipe:drawer'

const heard = (window.heard = [])
const note = (event) => heard.push(`${event.type} ${event.target.type}`)

function Form({ children }) {
  return (
    <main>
      <title>Upload</title>
      <h1>Agreement</h1>
      <form method="post" onInput={note} onChange={note} onSubmit={note}>
        {children}
        <button>Send</button>
      </form>
    </main>
  )
}

const field = () => ({ name: 'signature', methods: [upload(), 'draw'] })

export const Pad = ({ german, ...props }) => (
  <Form>
    <SignaturePad label="Signature" messages={german && de} {...field()} {...props} />
  </Form>
)

export const Dialog = (props) => (
  <Form>
    <SignatureDialog label="Signature" {...field()} {...props} />
  </Form>
)

export const Parts = () => (
  <Form>
    <Signature.Root {...field()}>
      <Signature.Label>Signature</Signature.Label>
      <Signature.Canvas style={{ width: 300, height: 120 }} />
      <Signature.Panel />
    </Signature.Root>
  </Form>
)

export const Drawer = () => <SigningDrawer {...field()} />
