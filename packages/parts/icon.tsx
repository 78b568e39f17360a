import { ICON_FRAME, ICON_LINE } from 'paraph/field/internal'
import type { ReactElement, ReactNode } from 'react'

/** A line drawing, from path data on a grid of 20 by 20. */
export function Icon({ path, size = 18 }: { path: string; size?: number }): ReactElement {
  return (
    <svg {...ICON_FRAME} {...ICON_LINE} width={size} height={size} aria-hidden>
      <path d={path} />
    </svg>
  )
}

/** What is inside a button that may show only its icon. */
export function Captioned({ icon, caption }: { icon: ReactNode; caption: string }): ReactElement {
  return (
    <>
      {icon && (
        <span className="paraph-icon" aria-hidden>
          {icon}
        </span>
      )}
      <span className="paraph-caption">{caption}</span>
    </>
  )
}
