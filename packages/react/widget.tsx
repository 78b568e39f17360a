import { barWidthFor, followPageTheme, ICONS } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { Canvas, Clear, Description, Error, Hint, Label, Methods, Panel, Redo, Undo } from 'paraph/parts'
import { Captioned, FieldRoot, Icon, NameInput, useField, type ShownField } from 'paraph/parts/internal'
import type { ReactElement, ReactNode, RefObject } from 'react'
import { StyleElement } from './style-element.js'

interface WidgetProps {
  field: ShownField
  styleSheet(): string
  children: ReactNode
}

const ACTIONS = [
  ['undo', Undo],
  ['redo', Redo],
  ['clear', Clear],
] as const

/** Has an element say whether it is on a light page or a dark one. */
export function usePageTheme(ref: RefObject<HTMLElement | null>): void {
  useCommitEffect(() => followPageTheme(ref.current!), [ref])
}

/** The styled field around a pad or a dialog's button: its label, its styles, its description and its error. */
export function Widget({ field, styleSheet, children }: WidgetProps): ReactElement {
  const { label, description, className, disabled, nonce } = field.props
  usePageTheme(field.root)
  const attributes = {
    className: className ? `paraph ${className}` : 'paraph',
    disabled,
    // Or Firefox brings back its `disabled` state after Back.
    autoComplete: 'off',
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

function Bar(): ReactElement {
  const { methods, messages } = useField('Bar')
  return (
    <div className="paraph-toolbar" data-width={barWidthFor(methods.map(({ label }) => label))}>
      <Methods className="paraph-modes" icons button={<button className="paraph-button" />} />
      <div className="paraph-actions">
        {ACTIONS.map(([action, Button]) => (
          <Button key={action} className="paraph-button" title={messages[action]}>
            <Captioned icon={<Icon path={ICONS[action]} />} caption={messages[action]} />
          </Button>
        ))}
      </div>
    </div>
  )
}

/** The bar, and under it the chosen way to sign with what the field holds. */
export function Card(): ReactElement {
  const { method, readOnly, disabled, isEmpty } = useField('Card')
  const hasPanel = method !== 'draw' && method !== 'type' && !disabled
  const shared = hasPanel && isEmpty ? 'empty' : ''
  return (
    <div className="paraph-card">
      {!readOnly && <Bar />}
      <div className="paraph-body" data-shared={method === 'draw' ? undefined : shared}>
        {hasPanel && <Panel className="paraph-panel" />}
        <div className="paraph-area">
          <div className="paraph-baseline" aria-hidden>
            <Hint className="paraph-hint" />
          </div>
          <Canvas className="paraph-canvas" />
        </div>
        {method === 'type' && (
          <div className="paraph-typing">
            <NameInput as={<input className="paraph-name" />} />
          </div>
        )}
      </div>
    </div>
  )
}
