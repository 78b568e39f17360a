import type { SignatureInput } from 'paraph/core'
import { fail } from 'paraph/core/internal'
import { ENGLISH, ICONS, type Messages } from 'paraph/field/internal'
import type { ComponentType, ReactNode } from 'react'
import type { ShownField } from './context.js'
import { Icon } from './icon.js'

/** What the panel of a way to sign is given. */
export interface PanelProps {
  /**
   * Replaces the signature, as one step to undo, and says whether it did. A value that cannot be opened is reported,
   * and the signature stays. Once the signing that the panel was shown in has ended, it does nothing.
   */
  sign(value: SignatureInput): boolean
}

/** A way to sign, other than drawing and typing. */
export interface SigningMethod {
  /** Different from that of every other way. The root has it as `data-mode`. */
  id: string
  /** The text of its button. */
  label: string
  /** Shown beside the label, or in its place where the bar is narrow. It has 18 by 18 px, and the text's colour. */
  icon?: ReactNode
  /** Shown while this way is chosen. */
  Panel: ComponentType<PanelProps>
}

/** A way to sign that also works while its panel is not shown. It is no promise to apps. */
export interface ResumableMethod extends SigningMethod {
  /** Called as a field appears. It shows itself if it has a signing to go on with. */
  resume?(field: ShownField): void
  /** Called for each signing on a pad that takes input. It returns the function that stops what it has started. */
  attach?(field: ShownField): () => void
}

/** One of a pad's ways to sign, with its label in the pad's language. */
export interface OfferedMethod {
  id: string
  label: string
  icon: ReactNode
  /** Unset for drawing and typing. */
  custom?: ResumableMethod
}

const USUAL = ['draw', 'type'] as const

function offer(method: string | SigningMethod, messages: Messages): OfferedMethod {
  if (method === 'draw' || method === 'type')
    return { id: method, label: messages[method], icon: <Icon path={ICONS[method]} /> }
  if (typeof method !== 'object' || !method?.id || !method.label || !method.Panel) {
    const name = typeof method === 'object' ? method?.id : method
    fail(
      'invalid',
      `Unknown method "${name}". A method is 'draw', 'type' or an object with an id, a label and a Panel.`,
    )
  }
  const key = method.id as keyof Messages
  // Paraph's own methods have English labels, which follow the pad's messages.
  const label = method.label === ENGLISH[key] ? messages[key] : method.label
  return { id: method.id, label, icon: method.icon, custom: method }
}

/** Checks the `methods` prop. */
export function offeredMethods(
  given: readonly (string | SigningMethod)[] = USUAL,
  allowTyping: boolean,
  messages: Messages,
): OfferedMethod[] {
  const offered = given.filter((method) => allowTyping || method !== 'type').map((method) => offer(method, messages))
  if (!offered.length) fail('invalid', 'methods needs at least one way to sign.')
  const repeated = offered.find(({ id }, index) => offered.findIndex((other) => other.id === id) < index)
  if (repeated) fail('invalid', `methods has "${repeated.id}" twice.`)
  return offered
}
