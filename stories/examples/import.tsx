import { SignatureView } from 'paraph'
import { importSignature, toSignaturePadData } from 'paraph/compat'
import { encode } from 'paraph/core'
import { sampleSignature } from 'paraph/testing'
import { useState, type ReactElement } from 'react'

const EXAMPLE = JSON.stringify(toSignaturePadData(sampleSignature({ penColor: 'navy', detail: 'full' })))

function Result({ input }: { input: string | ArrayBuffer }): ReactElement {
  try {
    const signature = importSignature(input)
    const [before, after] = [new Blob([input]).size, encode(signature).length].map((size) => size.toLocaleString('en'))
    return (
      <div className="stack">
        <SignatureView value={signature} width={480} height={200} />
        <p>
          Kind: {signature.kind}. Before: {before} bytes. After: {after} bytes.
        </p>
      </div>
    )
  } catch (error) {
    return <p role="alert">{(error as Error).message}</p>
  }
}

export function Import(): ReactElement {
  const [input, setInput] = useState<string | ArrayBuffer>(EXAMPLE)
  function take(files: FileList | null, event?: { preventDefault(): void }): void {
    if (!files?.length) return
    event?.preventDefault()
    void files[0].arrayBuffer().then(setInput)
  }
  return (
    <div
      className="columns"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => take(event.dataTransfer.files, event)}
      onPaste={(event) => take(event.clipboardData.files, event)}
    >
      <div className="stack">
        <label className="field">
          Paste or drop a stored signature
          <textarea
            rows={9}
            value={typeof input === 'string' ? input : ''}
            onChange={({ target }) => setInput(target.value)}
          />
        </label>
        <input type="file" aria-label="Or choose a file" onChange={({ target }) => take(target.files)} />
        <p>
          signature_pad, react-signature-canvas, jSignature, jQuery UI Signature, jQuery Signature Pad, SignaturePanel,
          react-sketch-canvas, Zag, autopen or an image.
        </p>
      </div>
      <Result input={input} />
    </div>
  )
}
