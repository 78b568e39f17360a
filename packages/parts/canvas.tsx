import { sendToNameBox } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { forwardRef, useRef, type KeyboardEvent } from 'react'
import { useField } from './context.js'
import { useDeclaredProps, usePart, type Part, type PartProps } from './slot.js'

/** The drawing area. Its size is yours to set, in CSS. With any other way to sign, it shows the signature. */
export const Canvas: Part<PartProps<'canvas'>, HTMLCanvasElement> = /* @__PURE__ */ forwardRef(
  function Canvas(given, ref) {
    const field = useField('Canvas')
    const { pad, canvasProps } = field
    const canvas = useRef<HTMLCanvasElement>(null)
    // Not by the ref itself, which React sets afresh whenever the app's ref is a new function, in mid-stroke too.
    useCommitEffect(() => pad.setCanvas(canvas.current))
    useCommitEffect(() => () => pad.setCanvas(null), [pad])

    const own = {
      ...canvasProps,
      ...field.naming,
      ...field.describing,
      ...(field.marksCanvas && field.dataAttributes),
      onClick: field.method === 'type' ? field.focus : undefined,
      // In the capture phase, to be ahead of the pad's own shortcuts.
      onKeyDownCapture: (event: KeyboardEvent) => sendToNameBox(event, field.store),
    }
    const element = usePart({ tag: 'canvas', own, given, refs: [ref, canvas] })
    useDeclaredProps(canvas, element)
    return element
  },
)
