import { signatureSchema } from 'paraph/zod'
import { z } from 'zod'

export const TERMS =
  'I agree to take part in the study. I know that I may withdraw at any time, without giving a reason.'

/** The form and the server check with this one schema. */
export const consentSchema = z.object({
  signerName: z.string().trim().min(1, 'Please enter your name.').max(100, 'Please shorten your name to 100 letters.'),
  signature: signatureSchema({ kinds: ['drawn', 'typed'], maxSize: 20_000 }),
})

export type Consent = z.infer<typeof consentSchema>
