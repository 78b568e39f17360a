import { defineElement } from './define.js'
import type { ParaphPadElement } from './types.js'

export type { ParaphPadElement }

declare global {
  interface HTMLElementTagNameMap {
    'paraph-pad': ParaphPadElement
  }
}

defineElement(() => import('paraph/trace/internal'))
