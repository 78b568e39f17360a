import { useMemo, type ReactElement } from 'react'
import { encode } from 'uqr'
import { CODE, CODE_SIDE } from './styles.js'

/** The blank modules around a code that the standard asks for. */
const QUIET_ZONE = 4
/** In px. A camera at arm's length cannot tell smaller ones apart. */
const MIN_MODULE = 3

function pathOf(rows: boolean[][]): string {
  return rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('')
}

/** A QR code of a text, as inline SVG, which any Content Security Policy allows. */
export function QrCode({ text, label }: { text: string; label: string }): ReactElement {
  const { size, path } = useMemo(() => {
    const code = encode(text, { border: QUIET_ZONE, boostEcc: true })
    return { size: code.size, path: pathOf(code.data) }
  }, [text])
  // Whole pixels keep the modules equal.
  const side = size * Math.max(MIN_MODULE, Math.round(CODE_SIDE / size))
  return (
    <svg role="img" aria-label={label} viewBox={`0 0 ${size} ${size}`} width={side} height={side} style={CODE}>
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" shapeRendering="crispEdges" />
    </svg>
  )
}
