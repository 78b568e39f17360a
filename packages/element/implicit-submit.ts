import { TEXT_FIELD } from 'paraph/field/internal'

/** Does what Enter does in a form's own text box. The name box is in a shadow root, so it belongs to no form. */
export function submitImplicitly(form: HTMLFormElement): void {
  const root = form.getRootNode() as ParentNode
  // Not `form.elements`, which leaves image buttons out.
  const controls = [...root.querySelectorAll<HTMLInputElement>('input,button')].filter((one) => one.form === form)
  const button = controls.find(({ type }) => type === 'submit' || type === 'image')
  if (button) button.click()
  else if (!controls.some(({ type }) => TEXT_FIELD.test(type))) form.requestSubmit()
}
