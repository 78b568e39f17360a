import { fail } from 'paraph/core/internal'
import { ENGLISH } from 'paraph/field/internal'
import type { SigningMethod } from 'paraph/parts/internal'
import { resumeAfterReload } from './field-link.js'
import type { PhoneMethod, PhoneOptions } from './options.js'
import { PhonePanel } from './panel.js'

export type { PhoneOptions }

/** A way to sign on a phone, through a QR code. It connects only while its panel is shown. */
export function phone(options: PhoneOptions): SigningMethod {
  if (typeof options?.url !== 'string') fail('invalid', "phone() needs the relay's url. '' is the page's own origin.")
  if (typeof options.link !== 'function')
    fail('invalid', "phone() needs link, a function from a token to the address of the phone's page.")
  const method: PhoneMethod = {
    id: 'phone',
    label: ENGLISH.phone,
    Panel: PhonePanel,
    resume: (field) => resumeAfterReload(field, options),
    options,
  }
  return method
}
