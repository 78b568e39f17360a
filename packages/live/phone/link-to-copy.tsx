import { useEffect, useRef, useState, type ReactElement } from 'react'
import type { Texts } from './messages.js'
import { BUTTON, LINK, ROW } from './styles.js'

const CONFIRMATION_MS = 3000

/** Copies a link's text, and says whether it could. If not, the text is left selected. */
async function copy(link: HTMLAnchorElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(link.textContent)
    return true
  } catch {
    // A page on plain HTTP has no clipboard, and a frame may be denied it.
    link.ownerDocument.getSelection()?.selectAllChildren(link)
    return !!link.ownerDocument.execCommand?.('copy')
  }
}

/** The link itself, for a signer who cannot scan it. */
export function LinkToCopy({ href, texts }: { href: string; texts: Texts }): ReactElement {
  const link = useRef<HTMLAnchorElement>(null)
  const [isCopied, setCopied] = useState(false)
  useEffect(() => {
    if (!isCopied) return
    const timer = setTimeout(setCopied, CONFIRMATION_MS, false)
    return () => clearTimeout(timer)
  }, [isCopied])

  return (
    <div style={ROW}>
      <a ref={link} href={href} target="_blank" rel="noreferrer" dir="ltr" translate="no" style={LINK}>
        {href}
      </a>
      <button
        type="button"
        className="paraph-button paraph-choice"
        data-action="copy"
        style={BUTTON}
        aria-live="polite"
        onClick={async () => setCopied(await copy(link.current!))}
      >
        {isCopied ? texts.linkCopied : texts.copyLink}
      </button>
    </div>
  )
}
