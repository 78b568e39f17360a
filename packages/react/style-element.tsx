import { useRef, useState, type ReactElement } from 'react'
import { useCommitEffect } from './layout-effect.js'
import { styleSheet } from 'paraph/core/internal'

const adopted = /* @__PURE__ */ new WeakSet<Node>()

/** A Content Security Policy that blocks a style element still lets a script make a sheet. */
function adoptIfBlocked(element: HTMLStyleElement): void {
  const root = element.getRootNode() as Document | ShadowRoot
  if (element.sheet || !root.adoptedStyleSheets || adopted.has(root)) return
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet()
  sheet.replaceSync(element.textContent)
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets]
  adopted.add(root)
}

/** The widget's styles. They go with each widget, so that they reach shadow roots and other documents. */
export function StyleElement({ nonce }: { nonce: string | undefined }): ReactElement {
  const element = useRef<HTMLStyleElement>(null)
  const [text] = useState(styleSheet)
  useCommitEffect(() => {
    if (element.current!.isConnected) adoptIfBlocked(element.current!)
  }, [])
  return (
    <style ref={element} nonce={nonce} suppressHydrationWarning>
      {text}
    </style>
  )
}
