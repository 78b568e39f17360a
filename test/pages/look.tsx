import { saved, SignatureDialog, SignaturePad, SignatureView } from 'paraph'
import * as locales from 'paraph/locales'
import { sampleSignature } from 'paraph/testing'
import { upload } from 'paraph/upload'

const methods = ['draw', 'type', upload(), saved([sampleSignature()])]

const Page = ({ children }) => (
  <main style={{ padding: 8 }}>
    <title>Lease</title>
    <h1>Lease</h1>
    {children}
  </main>
)

export const Pad = (props) => (
  <Page>
    <SignaturePad label="Signature" methods={methods} {...props} />
  </Page>
)

export const InEveryLocale = ({ ways }) => (
  <Page>
    {Object.entries(locales).map(([tag, messages]) => (
      <SignaturePad key={tag} messages={messages} methods={methods.slice(0, ways)} />
    ))}
  </Page>
)

export const Views = ({ value }) => (
  <Page>
    <SignatureView value={value} height={130} />
    <SignatureView value={value} style={{ width: 300, height: 130 }} />
    <SignatureDialog defaultValue={value} />
  </Page>
)
