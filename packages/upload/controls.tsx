import { Icon } from 'paraph/parts/internal'
import type { ReactElement, Ref } from 'react'
import { BUTTON, ICON_BUTTON, SLIDER, SLIDER_LABEL } from './styles.js'
import { usePrivateInput } from './use-private-input.js'

interface FileButtonProps {
  label: string
  /** Opens the camera in place of the files. */
  capture?: 'environment'
  buttonRef?: Ref<HTMLButtonElement>
  onFile(file: File): void
}

/** A button that asks for a picture. */
export function FileButton({ label, capture, buttonRef, onFile }: FileButtonProps): ReactElement {
  const { ref, form } = usePrivateInput((input) => {
    const file = input.files?.[0]
    // The input must not hold on to the photo, and the same one may be chosen again.
    input.value = ''
    if (file) onFile(file)
  })
  return (
    <>
      <button
        ref={buttonRef}
        type="button"
        className="paraph-button paraph-choice"
        style={BUTTON}
        onClick={() => ref.current!.click()}
      >
        {label}
      </button>
      <input ref={ref} form={form} type="file" accept="image/*" capture={capture} style={{ display: 'none' }} />
    </>
  )
}

export function IconButton({ icon, label, onClick }: { icon: string; label: string; onClick(): void }): ReactElement {
  return (
    <button
      type="button"
      className="paraph-button"
      style={ICON_BUTTON}
      title={label}
      aria-label={label}
      onClick={onClick}
    >
      <Icon path={icon} size={20} />
    </button>
  )
}

/** The slider that says how faint a mark still counts as ink. */
export function FaintInk({
  label,
  first,
  onChange,
}: {
  label: string
  first: number
  onChange(sensitivity: number): void
}): ReactElement {
  const { ref, form } = usePrivateInput((input) => onChange(input.valueAsNumber))
  return (
    <label className="paraph-description" style={SLIDER_LABEL}>
      {label}
      <input ref={ref} form={form} type="range" min={0} max={1} step={0.1} defaultValue={first} style={SLIDER} />
    </label>
  )
}
