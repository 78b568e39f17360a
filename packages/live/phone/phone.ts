import { fail } from 'paraph/core/internal'
import { ENGLISH } from 'paraph/field/internal'
import { Icon, type SigningMethod } from 'paraph/parts/internal'
import { createElement } from 'react'
import { resumeAfterReload } from './field-link.js'
import type { PhoneMethod, PhoneOptions } from './options.js'
import { PhonePanel } from './panel.js'

export type { PhoneOptions }

const PHONE_ICON =
  'M7 2.5h6A1.5 1.5 0 0 1 14.5 4v12a1.5 1.5 0 0 1-1.5 1.5H7A1.5 1.5 0 0 1 5.5 16V4A1.5 1.5 0 0 1 7 2.5Zm2 12h2'

/** A way to sign on a phone, through a QR code. It connects only while its panel is shown. */
export function phone(options: PhoneOptions): SigningMethod {
  if (typeof options?.url !== 'string') fail('invalid', "phone() needs the relay's url. '' is the page's own origin.")
  if (typeof options.link !== 'function')
    fail('invalid', "phone() needs link, a function from a token to the address of the phone's page.")
  const method: PhoneMethod = {
    id: 'phone',
    label: ENGLISH.phone,
    icon: createElement(Icon, { path: PHONE_ICON }),
    Panel: PhonePanel,
    resume: (field) => resumeAfterReload(field, options),
    options,
  }
  return method
}
