import { checkSignature, type RefusalReason } from 'paraph/core'
import type { InternalPad } from 'paraph/core/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useEffect, useRef, useState } from 'react'
import type { RefusalCode } from '../protocol.js'
import { startSigner, type Signer, type SignerStatus } from '../signer.js'
import type { RemoteSignaturePadProps } from './props.js'

/** Why Done did not go through. */
export type Problem = RefusalReason | 'notSaved'

const PROBLEMS: Partial<Record<RefusalCode, Problem>> = { 'too-large': 'tooLarge', 'not-saved': 'notSaved' }
/** For a canvas that is not laid out. */
const USUAL_SIZE = { width: 500, height: 200 }

/** Joins a pad to its signing while it is mounted. */
export function useSigner(
  pad: InternalPad,
  props: RemoteSignaturePadProps,
  onStatus: (status: SignerStatus) => void,
): { problem: Problem | undefined; done(): void } {
  const { url, namespace, token } = props
  const [problem, setProblem] = useState<Problem>()
  const signer = useRef<Signer>(undefined)
  const latest = useRef(props)
  useCommitEffect(() => {
    latest.current = props
  })

  useEffect(() => pad.on('change', () => setProblem(undefined)), [pad])
  useEffect(() => {
    signer.current = startSigner(pad, {
      url,
      namespace,
      token,
      socketOptions: latest.current.socketOptions,
      describe: () => ({
        width: pad.canvas()?.clientWidth || USUAL_SIZE.width,
        height: pad.canvas()?.clientHeight || USUAL_SIZE.height,
        penColor: latest.current.penColor,
      }),
      changed(status) {
        if (status === 'delivered') setProblem(undefined)
        onStatus(status)
        latest.current.onStatusChange?.(status)
      },
      refused(refusal) {
        if (PROBLEMS[refusal.code]) setProblem(PROBLEMS[refusal.code])
        latest.current.onRefusal?.(refusal)
      },
    })
    return signer.current.stop
  }, [pad, url, namespace, token, onStatus])

  function done(): void {
    pad.endStroke()
    const check = checkSignature(pad.value, { minInk: props.minInk })
    setProblem(check.ok ? undefined : check.reason)
    if (check.ok) signer.current!.done()
  }

  return { problem, done }
}
