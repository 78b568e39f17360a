import { Description, Error, Label } from 'paraph/parts'
import { Icon, useField } from 'paraph/parts/internal'
import type { ReactElement, ReactNode } from 'react'
import { Card } from '../widget.js'

const TURN_ICON =
  'M3 9.5h11a1.5 1.5 0 0 1 1.5 1.5v5a1.5 1.5 0 0 1-1.5 1.5H3A1.5 1.5 0 0 1 1.5 16v-5A1.5 1.5 0 0 1 3 9.500Zm9.5 3v2M10 2.500a7 7 0 0 1 7.5 5m1.2-2.5-1.2 2.500L15 6.5'

interface SheetFrameProps {
  title: ReactNode
  /** What the signer has to read. */
  terms: ReactNode
  /** The buttons beside the title. */
  children: ReactNode
}

/** What is in a dialog, on a desktop or on the phone's page. */
export function SheetFrame({ title, terms, children }: SheetFrameProps): ReactElement {
  const { messages } = useField('SheetFrame')
  return (
    <>
      <div className="paraph-header">
        <Label asChild>
          <div className="paraph-title">{title || messages.signature}</div>
        </Label>
        <div>{children}</div>
      </div>
      {terms && <Description className="paraph-description paraph-terms">{terms}</Description>}
      <Card />
      <Error className="paraph-error" />
      <p className="paraph-turn">
        <Icon path={TURN_ICON} size={24} />
        {messages.turnPhone}
      </p>
    </>
  )
}
