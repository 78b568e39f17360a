import { SignatureError } from 'paraph/core'
import { expect, it, vi } from 'vitest'

it("takes another copy's errors for its own, and still tells a subclass apart", async () => {
  vi.resetModules()
  const { SignatureError: OtherError } = await import('paraph/core')
  class AppError extends SignatureError {}
  const errors = [new SignatureError('invalid', ''), new OtherError('invalid', ''), new AppError('invalid', '')]
  expect(OtherError).not.toBe(SignatureError)
  expect(errors.map((error) => error instanceof SignatureError)).toEqual([true, true, true])
  expect(errors.map((error) => error instanceof OtherError)).toEqual([true, true, true])
  expect(errors.map((error) => error instanceof AppError)).toEqual([false, false, true])
})

it.each([null, undefined, 'SignatureError', new Error(), { name: 'SignatureError', code: 'invalid' }])(
  'does not take %s for a SignatureError',
  (thrown) => expect(thrown instanceof SignatureError).toBe(false),
)
