import { SignatureError } from 'paraph/core'

const NOT_AN_EVENT =
  "onChange is given the value, a string, not an event. Formik's getFieldProps and react-hook-form's register " +
  'cannot be spread on the pad: use setFieldValue with Formik, and SignatureField with react-hook-form.'

/** Calls `onChange`, and says what is wrong when it turns out to be a handler for DOM events. */
export function notifyOwner(
  onChange: ((value: string) => unknown) | undefined,
  value: string,
  report: (error: SignatureError) => void,
): void {
  function explain(cause: unknown): void {
    const readTheEvent = cause instanceof TypeError && /\b(target|currentTarget|name|value)\b/.test(cause.message)
    if (!readTheEvent) throw cause
    report(new SignatureError('listener-failed', `onChange threw: ${cause}. ${NOT_AN_EVENT}`, { cause }))
  }

  try {
    const result = onChange?.(value)
    // Formik takes a string for a field's name, and returns the handler for that field.
    if (typeof result === 'function') report(new SignatureError('invalid', NOT_AN_EVENT))
    else if (result instanceof Promise) result.catch(explain)
  } catch (cause) {
    explain(cause)
  }
}
