import * as Signature from 'paraph/parts'
import type { ReactElement } from 'react'

const button = 'min-h-11 rounded-xl px-3 text-sm font-medium enabled:hover:bg-indigo-500/10 disabled:opacity-40'

export function TailwindSignature(props: Signature.RootProps): ReactElement {
  return (
    <Signature.Root {...props} className="grid gap-2">
      <Signature.Label className="font-semibold">Signature</Signature.Label>
      <div className="relative">
        <Signature.Canvas className="h-48 w-full cursor-crosshair rounded-xl bg-indigo-500/5 text-indigo-900 ring ring-indigo-400 data-disabled:opacity-50 data-invalid:ring-2 data-invalid:ring-red-500 dark:text-indigo-100" />
        <Signature.Hint className="pointer-events-none absolute inset-0 grid place-items-center text-indigo-700 dark:text-indigo-300" />
      </div>
      <div className="flex flex-wrap justify-between">
        <Signature.Methods
          className="flex gap-1"
          button={<button className={`${button} aria-pressed:bg-indigo-600! aria-pressed:text-white`} />}
        />
        <div className="flex">
          <Signature.Undo className={button} />
          <Signature.Clear className={button} />
        </div>
      </div>
      <Signature.Panel nameInput={<input className="h-11 w-full rounded-xl px-3 ring ring-indigo-400" />} />
      <Signature.Error className="text-sm text-red-700 dark:text-red-400" />
    </Signature.Root>
  )
}
