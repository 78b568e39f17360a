import type { CaptureOptions } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import { createAdoption, type Adoption } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import type { SignaturePadProps } from 'paraph/parts/internal'
import {
  createContext,
  useContext,
  useRef,
  useState,
  useSyncExternalStore,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react'
import { StyleElement } from '../style-element.js'
import { placesStyleSheet } from './styles.js'

type Shared = 'methods' | 'fonts' | 'allowTyping' | 'autoComplete' | 'messages' | 'nonce' | 'onError'

/** The props of `Signer`. All but `name` are the defaults of each `SignHere` inside it. */
export interface SignerProps extends CaptureOptions, Pick<SignaturePadProps, Shared> {
  /** The signer's name, which Type starts with. Another name is another signer. */
  name?: string | undefined
  /** The document, with its places to sign. */
  children?: ReactNode
}

/** What `useSigner` returns. */
export interface UseSigner {
  /** The signature that was adopted, as a value, or `''`. */
  signature: string
  /** The initials that were adopted, as a value, or `''`. */
  initials: string
  /** How many required places are empty. */
  remaining: number
  /** Scrolls to the first required place that is empty and focuses it, and says whether there was one. */
  next(): boolean
  /** Forgets what was adopted, and resets every place that is not read-only. */
  reset(): void
}

interface SignerValue {
  adoption: Adoption
  name: string
  defaults: Omit<SignerProps, 'name' | 'children'>
}

const SignerContext: Context<SignerValue | null> = /* @__PURE__ */ createContext<SignerValue | null>(null)

export function useSignerValue(user: string): SignerValue {
  return useContext(SignerContext) ?? fail('invalid', `${user} must be used inside a Signer.`)
}

/** One person, who adopts a signature and initials once and then signs each `SignHere` inside with a press. */
export function Signer({ name = '', children, ...defaults }: SignerProps): ReactElement {
  const [adoption] = useState(createAdoption)
  const lastName = useRef(name)
  useCommitEffect(() => {
    if (name !== lastName.current) adoption.endSigning()
    lastName.current = name
  }, [name, adoption])
  return (
    <SignerContext.Provider value={{ adoption, name, defaults }}>
      <StyleElement nonce={defaults.nonce} styleSheet={placesStyleSheet} />
      {children}
    </SignerContext.Provider>
  )
}

/** What the `Signer` above has adopted, and what is left for them to sign. */
export function useSigner(): UseSigner {
  const { subscribe, state, next, reset } = useSignerValue('useSigner').adoption
  return { ...useSyncExternalStore(subscribe, state, state), next, reset }
}
