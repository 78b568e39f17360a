import { Canvas, Clear, Description, Error, Hint, Label, Methods, Panel, Redo, Undo } from 'paraph/parts'
import { FieldRoot, NameInput, useField, type ShownField } from 'paraph/parts/internal'
import type { ReactElement, ReactNode } from 'react'
import { StyleElement } from './style-element.js'
import { useDarkPage } from './use-dark-page.js'

interface WidgetProps {
  field: ShownField
  styleSheet(): string
  /** Whether the widget has colours of its own to choose, besides that of an error. */
  followsPage?: boolean
  children: ReactNode
}

/** The styled field around a pad or a dialog's button: its label, its styles, its description and its error. */
export function Widget({ field, styleSheet, followsPage, children }: WidgetProps): ReactElement {
  const { label, description, className, disabled, nonce } = field.props
  const isOnDarkPage = useDarkPage(field.root, field.invalid || !!followsPage)
  const attributes = {
    className: className ? `paraph ${className}` : 'paraph',
    disabled,
    // Or Firefox brings back its `disabled` state after Back.
    autoComplete: 'off',
    'data-dark': isOnDarkPage ? '' : undefined,
  }
  const content = (
    <>
      {label && (
        <Label asChild>
          <legend className="paraph-label">{label}</legend>
        </Label>
      )}
      <StyleElement nonce={nonce} styleSheet={styleSheet} />
      {children}
      {description && <Description className="paraph-description">{description}</Description>}
      <Error className="paraph-error" />
    </>
  )
  return <FieldRoot field={field} tag="fieldset" attributes={attributes} given={{ children: content }} />
}

/** The drawing area, its buttons, and the panel of the chosen way to sign. */
export function PadBody(): ReactElement {
  const { method, readOnly } = useField('PadBody')
  return (
    <>
      <div className="paraph-area">
        <div className="paraph-baseline" aria-hidden>
          <Hint className="paraph-hint" />
        </div>
        <Canvas className="paraph-canvas" />
      </div>
      {!readOnly && (
        <div className="paraph-toolbar">
          <Methods className="paraph-modes" button={<button className="paraph-button" />} />
          <div className="paraph-actions">
            <Undo className="paraph-button" />
            <Redo className="paraph-button" />
            <Clear className="paraph-button" />
          </div>
        </div>
      )}
      {method === 'type' ? <NameInput as={<input className="paraph-name" />} /> : <Panel className="paraph-panel" />}
    </>
  )
}
