'use client'

import { lazyField, type LazyField } from './lazy-field.js'

export { lazyField, type LazyFieldProps } from './lazy-field.js'

/** `SignaturePad`, with a light first load. It is a real field at once, and fetches the rest when it is needed. */
export const SignaturePad: LazyField = /* @__PURE__ */ lazyField(() => import('./full.js'))
