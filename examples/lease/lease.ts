import type { PdfField } from 'paraph/pdf'

/** Who signs. Each one's fields in the PDF have names that start with their key, as in `tenant1.signature`. */
export const ROLES = { tenant1: 'First tenant', tenant2: 'Second tenant', landlord: 'Landlord' } as const
export type Role = keyof typeof ROLES

/** What a signer's link shows. */
export interface Turn {
  role: Role
  /** The fields that they have yet to sign. */
  places: PdfField[]
  waitingFor: Role[]
}

export const kindOf = (field: string): 'signature' | 'initials' =>
  field.includes('.initials') ? 'initials' : 'signature'
