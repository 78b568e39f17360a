import { fireEvent, render } from '@testing-library/react'
import SignatureCanvas, {
  type ReactSignatureCanvasProps,
  type SignatureCanvasProps,
} from 'paraph/compat/react-signature-canvas'
import { createRef, type CanvasHTMLAttributes } from 'react'
import { expect, expectTypeOf, it, vi } from 'vitest'

/** A point as @types/signature_pad 2 declares it. */
interface DeclaredPoint {
  x: number
  y: number
  time: number
  color?: string | undefined
  velocityFrom(start: DeclaredPoint): number
  distanceTo(start: DeclaredPoint): number
}

it("has the original's types", () => {
  expectTypeOf<ReactSignatureCanvasProps>().toEqualTypeOf<SignatureCanvasProps>()
  expectTypeOf<SignatureCanvas.ReactSignatureCanvasProps>().toEqualTypeOf<SignatureCanvasProps>()
  expectTypeOf<{ canvasProps: CanvasHTMLAttributes<HTMLCanvasElement> }>().toExtend<SignatureCanvasProps>()
  expectTypeOf<ReturnType<SignatureCanvas['toData']>>().toExtend<DeclaredPoint[][]>()
  expectTypeOf<DeclaredPoint[][]>().toExtend<Parameters<SignatureCanvas['fromData']>[0]>()
  expectTypeOf<SignatureCanvas['_sigPad']['penColor']>().toEqualTypeOf<string>()
  expectTypeOf<SignatureCanvas['_sigPad']['minWidth']>().toEqualTypeOf<number>()
})

it('is signed with mouse events where there is no canvas, and can be read after it unmounts', () => {
  const ref = createRef<SignatureCanvas>()
  const onEnd = vi.fn()
  const { unmount } = render(<SignatureCanvas ref={ref} onEnd={onEnd} />)
  const api = ref.current!
  fireEvent.mouseDown(api.getCanvas(), { clientX: 10, clientY: 10 })
  fireEvent.mouseMove(api.getCanvas(), { clientX: 40, clientY: 50 })
  fireEvent.mouseUp(api.getCanvas())
  unmount()
  const [[first, second]] = api.toData()
  expect([api.isEmpty(), onEnd.mock.calls.length, second.distanceTo(first)]).toEqual([false, 1, 50])
  expect(atob(api.toDataURL('image/svg+xml').split(',')[1])).toContain('<path')
})
