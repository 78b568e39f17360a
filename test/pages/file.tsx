import { SignaturePad } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const files: FormDataEntryValue[] = []
const errors: string[] = []
Object.assign(window, { files, errors })

const posting = query.has('to')
  ? { action: query.get('to')!, method: 'post', encType: query.get('encType') ?? 'multipart/form-data' }
  : { action: (data: FormData) => void files.push(data.get('signature')!) }

createRoot(document.getElementById('root')!).render(
  <form {...posting} style={{ width: 500 }}>
    <SignaturePad
      name="signature"
      required={!query.has('optional')}
      defaultValue={query.has('signed') ? sampleSignature() : undefined}
      format={(query.get('format') ?? 'png') as 'png'}
      submitAs="file"
      exportOptions={{ contentFit: true, width: 600 }}
      onError={({ message }) => errors.push(message)}
    />
    <button>Send</button>
  </form>,
)
