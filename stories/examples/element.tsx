import 'paraph/element'
import type { SignatureLocale } from 'paraph/locales'
import { createElement, type ReactElement } from 'react'

// In plain HTML, this is:
// <script src="paraph-pad.js"></script>
// <paraph-pad name="signature" label="Signature" required></paraph-pad>
export function WithElement({ messages }: { messages: SignatureLocale }): ReactElement {
  return (
    <form method="post">
      {createElement('paraph-pad', { name: 'signature', label: messages.signature, required: true, messages })}
      <button type="submit">Send</button>
    </form>
  )
}
