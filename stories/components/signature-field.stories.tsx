import type { Meta, StoryObj } from '@storybook/react-vite'
import { SignatureField, type SignatureFieldProps } from 'paraph/form'
import type { ReactElement } from 'react'
import { useForm } from 'react-hook-form'
import { example, fieldControls, liveSource, propsOf } from '../frame/parameters.js'
import { useSend } from '../frame/frame.js'
import { DialogForm } from '../examples/field-dialog.js'
import fieldDialog from '../examples/field-dialog.tsx?raw'
import { PartsForm } from '../examples/field-parts.js'
import fieldParts from '../examples/field-parts.tsx?raw'

/** A signature as a react-hook-form field, from `paraph/form`. It shows the form's error, and follows its resets. */
const meta: Meta<SignatureFieldProps> = {
  title: 'Components/SignatureField',
  tags: ['autodocs'],
  argTypes: fieldControls,
}
export default meta

function Form(props: SignatureFieldProps): ReactElement {
  const form = useForm()
  return (
    <form onSubmit={form.handleSubmit(useSend())}>
      <SignatureField control={form.control} {...props} />
      <button type="submit">Send</button>
    </form>
  )
}

export const Basic: StoryObj<SignatureFieldProps> = {
  args: { name: 'signature', label: 'Signature', required: true },
  render: (args, context) => <Form {...propsOf(args, context)} />,
  parameters: liveSource(
    (attributes) => `import { SignatureField } from 'paraph/form'
import { useForm } from 'react-hook-form'

export function Example() {
  const form = useForm()
  return (
    <form onSubmit={form.handleSubmit((data) => console.log(data))}>
      <SignatureField control={form.control} ${attributes} />
      <button type="submit">Send</button>
    </form>
  )
}`,
  ),
}

/** `as` chooses the widget. Here a zod schema checks the value. */
export const AsDialog: StoryObj = {
  name: 'As a dialog',
  ...example(DialogForm, fieldDialog),
}

/** `useSignatureField` binds the parts to the form. */
export const OnTheParts: StoryObj = {
  name: 'On the parts',
  ...example(PartsForm, fieldParts),
}
