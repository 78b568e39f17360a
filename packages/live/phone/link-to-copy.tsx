import { UNSEEN } from 'paraph/field/internal'
import { Icon } from 'paraph/parts/internal'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import type { Texts } from './messages.js'
import { BUTTON, ICON_LINK, LINK_IN_FULL } from './styles.js'

const CONFIRMATION_MS = 3000
const OPEN_ICON = 'M8.5 4H4v12h12v-4.5M12 4h4v4m0-4-6.5 6.5'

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

/** The link itself, for a signer who cannot scan it. It is written out only if it cannot be copied. */
export function LinkToCopy({ href, texts }: { href: string; texts: Texts }): ReactElement {
  const link = useRef<HTMLAnchorElement>(null)
  const [isCopied, setCopied] = useState(false)
  const [cannotCopy, setCannotCopy] = useState(false)
  async function onClick(): Promise<void> {
    const didCopy = await copy(link.current!)
    setCopied(didCopy)
    setCannotCopy(!didCopy)
  }
  useEffect(() => {
    if (!isCopied) return
    const timer = setTimeout(setCopied, CONFIRMATION_MS, false)
    return () => clearTimeout(timer)
  }, [isCopied])

  return (
    <>
      <button
        type="button"
        className="paraph-button paraph-choice"
        data-action="copy"
        style={BUTTON}
        aria-live="polite"
        onClick={onClick}
      >
        {isCopied ? texts.linkCopied : texts.copyLink}
      </button>
      <a
        ref={link}
        href={href}
        title={href}
        target="_blank"
        rel="noreferrer"
        dir="ltr"
        translate="no"
        style={cannotCopy ? LINK_IN_FULL : ICON_LINK}
      >
        {!cannotCopy && <Icon path={OPEN_ICON} />}
        <span style={cannotCopy ? undefined : UNSEEN}>{href}</span>
      </a>
    </>
  )
}
