import type { Signature } from 'paraph/core'
import { useCommitEffect } from 'paraph/hooks/internal'
import type { ShownField } from 'paraph/parts/internal'
import { useRef } from 'react'
import type { PhotoState } from './use-photo.js'

/** Makes each tracing the field's value at once. All the tracings of one photo are one step to undo. */
export function useSigningWith({ store, signing, method, pad }: ShownField, photo: PhotoState): void {
  const { choice, signature, problem, isBusy, open } = photo
  /** What the pad held before this photo, once the photo has replaced it. */
  const replaced = useRef<{ by: object; signature: Signature }>(undefined)

  useCommitEffect(() => {
    if (!choice || isBusy || signing.lifetime.hasEnded()) return
    if (signature) {
      if (replaced.current?.by !== choice) replaced.current = { by: choice, signature: pad.signature }
      store.sign(signing, method, signature, choice)
    } else if (replaced.current?.by === choice) {
      pad.put(replaced.current.signature, { reason: 'stroke', method, run: choice })
    }
  }, [choice, signature, problem, isBusy])

  // After Undo or Clear, the editor would show what the field no longer holds.
  useCommitEffect(() => pad.on('change', (change) => change.method === method || open()), [pad, method, open])
}
