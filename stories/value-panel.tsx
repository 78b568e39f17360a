import { decode, encodeBytes, toSVG } from 'paraph/core'
import type { ReactElement } from 'react'

/** A value, its size, and the SVG that is drawn back from it. */
export function ValuePanel({ value }: { value: string }): ReactElement {
  if (!value) return <p>Sign, and the value appears here.</p>
  const bytes = encodeBytes(decode(value)).length
  return (
    <div className="stack">
      <h2>
        The value: {value.length.toLocaleString('en')} characters, {bytes.toLocaleString('en')} bytes
      </h2>
      <code className="value">{value.length > 900 ? `${value.slice(0, 900)}…` : value}</code>
      <h2>Drawn back from it as SVG</h2>
      <img className="picture" alt="The signature" src={`data:image/svg+xml,${encodeURIComponent(toSVG(value))}`} />
    </div>
  )
}
