import { useRef, useState, type ReactElement } from 'react'
import { useCommitEffect } from 'paraph/hooks/internal'

/** The sheets that each root has been given. */
const adopted = /* @__PURE__ */ new WeakMap<Node, string[]>()

/** A Content Security Policy that blocks a style element still lets a script make a sheet. */
function adoptIfBlocked(element: HTMLStyleElement): void {
  const root = element.getRootNode() as Document | ShadowRoot
  const texts = adopted.get(root) ?? []
  if (element.sheet || !root.adoptedStyleSheets || texts.includes(element.textContent)) return
  const sheet = new element.ownerDocument.defaultView!.CSSStyleSheet()
  sheet.replaceSync(element.textContent)
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets]
  adopted.set(root, [...texts, element.textContent])
}

/** The widget's styles. They go with each widget, so that they reach shadow roots and other documents. */
export function StyleElement({ nonce, styleSheet }: { nonce: string | undefined; styleSheet(): string }): ReactElement {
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
