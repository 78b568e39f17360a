'use server'

import { toImage } from 'paraph/server'
import { schema } from '../schema'

/** What the page shows after a submit. */
export interface Outcome {
  /** The signature as the server drew it, as a data URL. */
  picture?: string
  error?: string
}

export async function signWaiver(_previous: Outcome, form: FormData): Promise<Outcome> {
  const { data, error } = schema.safeParse({ signature: form.get('signature') })
  if (error) return { error: error.issues[0].message }
  // Store data.signature here. This answers with its picture.
  const png = await toImage(data.signature, { width: 600 })
  return { picture: `data:image/png;base64,${Buffer.from(png).toString('base64')}` }
}
