import { useState, type ReactElement } from 'react'

/** A comment, a string, a keyword or a tag. */
const TOKEN =
  /((?<!:)\/\/.*|\/\*[^]*?\*\/)|('[^'\n]*'|"[^"\n]*"|`[^`]*`)|\b(import|from|export|function|const|return|async|await|type|interface|if|new)\b|(?<=<\/?)([A-Za-z][\w.-]*)/g
const CLASSES = ['comment', 'string', 'keyword', 'tag']

function highlight(code: string): (string | ReactElement)[] {
  const pieces: (string | ReactElement)[] = []
  let end = 0
  for (const match of code.matchAll(TOKEN)) {
    const className = CLASSES[match.slice(1).findIndex(Boolean)]
    pieces.push(
      code.slice(end, match.index),
      <span key={match.index} className={className}>
        {match[0]}
      </span>,
    )
    end = match.index + match[0].length
  }
  return [...pieces, code.slice(end)]
}

/** The code that makes what is on screen. */
export function Source({ code }: { code: string }): ReactElement {
  const [copied, setCopied] = useState('')
  return (
    <section className="source" lang="en" dir="ltr" aria-label="Source">
      <button type="button" onClick={() => navigator.clipboard.writeText(code).then(() => setCopied(code))}>
        {copied === code ? 'Copied' : 'Copy'}
      </button>
      <pre>{highlight(code.trim())}</pre>
    </section>
  )
}
