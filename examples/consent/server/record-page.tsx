import { SignatureView } from 'paraph'
import type { ReactElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { signedOn, type FoundRecord } from './records.js'

function Intact({ record }: { record: FoundRecord }): ReactElement {
  return (
    <>
      <h1>Signed by {record.signerName}</h1>
      <p>{record.terms}</p>
      <SignatureView value={record.signature} height={120} className="signature" />
      <dl>
        <dt>Signed on</dt>
        <dd>{signedOn(record)}</dd>
        <dt>Record</dt>
        <dd>{record.id}</dd>
        <dt>Check</dt>
        <dd>The receipt matches. The name, the words and the signature are as they were signed.</dd>
      </dl>
      <p>
        <a href={`/consents/${record.id}.pdf`}>Download the signed PDF</a>
      </p>
      <details>
        <summary>The receipt</summary>
        <pre tabIndex={0}>{JSON.stringify(record.receipt, null, 2)}</pre>
      </details>
    </>
  )
}

/** Nothing in such a record can be trusted, so none of it is shown. */
function Altered({ id }: { id: string }): ReactElement {
  return (
    <>
      <h1>This record has been changed</h1>
      <p role="alert">Record {id} does not match its receipt. Do not rely on it as a consent.</p>
    </>
  )
}

/** A stored consent as a page, with no script in it. */
export function recordPage(record: FoundRecord): string {
  const page = (
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Consent record</title>
        <link rel="stylesheet" href="/style.css" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <main>
          {record.intact ? <Intact record={record} /> : <Altered id={record.id} />}
          <a className="main" href="/">
            Next person
          </a>
        </main>
      </body>
    </html>
  )
  return `<!doctype html>${renderToStaticMarkup(page)}`
}
