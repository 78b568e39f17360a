import type { Signature, SignatureInput } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import type { OwnedPad } from 'paraph/hooks/internal'
import { useCallback, useState } from 'react'
import type { OfferedMethod } from './methods.js'

/** Which way to sign is shown. */
export interface MethodChoice {
  method: string
  choose(id: string): void
  sign(value: SignatureInput): boolean
  /** Whether the last value that a panel gave could not be opened. */
  wasRefused: boolean
}

const isSameName = (one: Signature, other: Signature): boolean =>
  one.kind === 'typed' && other.kind === 'typed' && one.text === other.text

/** The signer chooses, and the choice also follows a signature that arrives, by props or by undo. */
export function useMethod({ pad, state, signingNumber }: OwnedPad, methods: readonly OfferedMethod[]): MethodChoice {
  const { signature, isEmpty } = state
  const isOffered = (id: string | undefined): boolean => methods.some((method) => method.id === id)
  const natural = signature.kind === 'typed' ? 'type' : 'draw'
  const [chosen, setChosen] = useState(isEmpty ? undefined : natural)
  const [followed, setFollowed] = useState({ signature, signingNumber })
  const [refusedAt, setRefusedAt] = useState<Signature>()
  const method = isOffered(chosen) ? chosen! : methods[0].id

  if (followed.signature !== signature || followed.signingNumber !== signingNumber) {
    const isNewSigning = followed.signingNumber !== signingNumber
    // What the shown panel gave, or the outlines of the name that was there, is no reason to leave that panel.
    const isExpected = !isNewSigning && (pad.method() === method || isSameName(followed.signature, signature))
    setFollowed({ signature, signingNumber })
    setRefusedAt(undefined)
    if (!isEmpty && !isExpected && isOffered(natural)) setChosen(natural)
    // The next signer starts afresh, and does not find the last one's panel open.
    else if (isEmpty && isNewSigning && chosen !== 'type') setChosen(undefined)
  }

  const sign = useCallback(
    (value: SignatureInput): boolean => {
      if (pad.signingNumber() !== signingNumber) return false
      const signed = pad.sign(value, method)
      setRefusedAt(signed ? undefined : pad.signature)
      return signed
    },
    [pad, signingNumber, method],
  )

  return {
    method,
    choose(id) {
      if (!isOffered(id))
        fail('invalid', `Unknown method "${id}". This pad has: ${methods.map((one) => one.id).join(', ')}.`)
      setChosen(id)
      setRefusedAt(undefined)
    },
    sign,
    wasRefused: refusedAt === signature,
  }
}
