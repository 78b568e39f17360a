import { SignaturePad } from 'paraph'
import { useRef } from 'react'
import { SigningDialog } from 'recipe:dialog'

export const Radix = () => <SigningDialog name="signature" />

export function Native() {
  const dialog = useRef(null)
  return (
    <>
      <button onClick={() => dialog.current.showModal()}>Sign</button>
      <dialog ref={dialog} closedby="any" style={{ width: 400 }}>
        <input aria-label="Place" />
        <SignaturePad name="signature" />
      </dialog>
    </>
  )
}
