import { SignatureView } from 'paraph'
import { renderToStaticMarkup } from 'react-dom/server'
import type { ConsentRecord } from './records.js'

/** A stored consent as a page, with no script in it. */
export function recordPage(id: string, record: ConsentRecord & { intact: boolean }): string {
  const page = (
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Signed consent</title>
        <link rel="stylesheet" href="/style.css" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <main>
          <h1>Signed by {record.signerName}</h1>
          <p>{record.terms}</p>
          <SignatureView value={record.signature} height={140} />
          <p>{record.intact ? 'The receipt matches.' : 'This record does not match its receipt.'}</p>
          <a href={`/consents/${id}.pdf`}>Download the signed PDF</a>
          <pre tabIndex={0}>{JSON.stringify(record.receipt, null, 2)}</pre>
        </main>
      </body>
    </html>
  )
  return `<!doctype html>${renderToStaticMarkup(page)}`
}
