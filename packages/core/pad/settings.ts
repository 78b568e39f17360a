import { resolvePen, type Pen } from '../ink/pen.js'
import { fail } from '../model/errors.js'
import { BLANK } from '../model/signature.js'
import { frameOf } from '../render/frame.js'
import type { PadOptions } from './types.js'

/** A pad's options, checked. */
export interface Settings {
  options(): PadOptions
  pen(): Pen
  isLocked(): boolean
  /** Bad options throw and change nothing. */
  change(changes: PadOptions): void
}

const FORMATS = ['compact', 'png', 'jpeg', 'svg']

function checkedPen(options: PadOptions): Pen {
  if (!FORMATS.includes(options.format ?? 'compact'))
    fail('invalid', "format must be 'compact', 'png', 'jpeg' or 'svg'.")
  // Now, and not when a stroke ends and would be lost to them.
  if (options.exportOptions) frameOf(BLANK, options.exportOptions)
  return resolvePen(options)
}

export function createSettings(initial: PadOptions): Settings {
  let options = { ...initial }
  let pen = checkedPen(options)
  return {
    options: () => options,
    pen: () => pen,
    isLocked: () => !!(options.disabled || options.readOnly),
    change(changes) {
      const next = { ...options, ...changes }
      pen = checkedPen(next)
      options = next
    },
  }
}
