import { checkSignature, type RefusalReason } from 'paraph/core'
import type { OwnedPad } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { useEffect, useRef, useState } from 'react'
import type { Refusal } from '../protocol.js'
import { startSigner, type Signer, type SignerStatus } from '../signer.js'
import type { RemoteSignaturePadProps } from './props.js'

/** Why Done did not go through. */
export type Problem = RefusalReason | 'notSaved' | 'invalid'

function problemOf({ code, message }: Refusal): Problem | undefined {
  if (code === 'too-large') return 'tooLarge'
  if (code === 'not-saved') return 'notSaved'
  // Every release of the relay names the reason of its check in the message.
  if (code === 'malformed') return message.includes('tooLittleInk') ? 'tooLittleInk' : 'invalid'
}

/** For a canvas that is not laid out. */
const USUAL_SIZE = { width: 500, height: 200 }

/** Joins a pad to its signing while it is mounted. */
export function useSigner(
  owned: OwnedPad,
  props: RemoteSignaturePadProps,
  onStatus: (status: SignerStatus) => void,
): { problem: Problem | undefined; isUnheard: boolean; done(): void } {
  const { pad } = owned
  const { url, namespace, token } = props
  const [problem, setProblem] = useState<Problem>()
  const [isUnheard, setUnheard] = useState(false)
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
      unheard: setUnheard,
      refused(refusal) {
        setProblem((before) => problemOf(refusal) ?? before)
        latest.current.onRefusal?.(refusal)
      },
    })
    return signer.current.stop
  }, [pad, url, namespace, token, onStatus])

  function done(): void {
    pad.endStroke()
    owned.signing().typist.finish()
    const check = checkSignature(pad.value, { minInk: props.minInk })
    setProblem(check.ok ? undefined : check.reason)
    if (check.ok) signer.current!.done()
  }

  return { problem, isUnheard, done }
}
