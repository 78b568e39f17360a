'use client'

import type { SignaturePadHandle, SignaturePadProps } from 'paraph'
import * as Signature from 'paraph/parts'
import { forwardRef, type ReactElement } from 'react'

const focusRing = 'outline-ring focus-visible:outline-2 focus-visible:-outline-offset-2'
const control = `${focusRing} relative inline-flex h-8.5 min-w-8.5 items-center justify-center gap-1.5 rounded-md text-sm font-medium transition-colors disabled:opacity-40 pointer-coarse:h-11 pointer-coarse:min-w-11`
const action = `${control} enabled:hover:bg-accent enabled:hover:text-accent-foreground`
// In a narrow card only the chosen way to sign shows its caption, and in the narrowest none does.
const captions = '@max-lg:not-aria-pressed:[&_.paraph-icon+span]:sr-only @max-sm:[&_.paraph-icon+span]:sr-only'
const toggle = `${control} ${captions} px-2 text-foreground/70 aria-pressed:bg-background aria-pressed:text-foreground aria-pressed:shadow-sm forced-colors:aria-pressed:border dark:aria-pressed:bg-input`

const ACTIONS = [
  { name: 'undo', Part: Signature.Undo, icon: 'M6 2.5 2.5 6 6 9.5M2.5 6h7.25a3.75 3.75 0 0 1 0 7.5H7' },
  { name: 'redo', Part: Signature.Redo, icon: 'M10 2.5 13.5 6 10 9.5M13.5 6H6.25a3.75 3.75 0 0 0 0 7.5H9' },
  { name: 'clear', Part: Signature.Clear, icon: 'M2.5 4.5h11M6 4.5V2h4v2.5M4 4.5l.6 9.5h6.8l.6-9.5' },
] as const

function Toolbar(): ReactElement | null {
  const { messages, readOnly } = Signature.useSignatureContext()
  if (readOnly) return null
  return (
    <div className="@container flex flex-wrap items-center gap-y-1 border-b border-input p-1 print:hidden">
      <Signature.Methods
        icons
        className="flex flex-wrap rounded-lg bg-muted p-0.5"
        button={<button className={toggle} />}
      />
      <div className="ms-auto flex">
        {ACTIONS.map(({ name, Part, icon }) => (
          <Part key={name} className={action} aria-label={messages[name]} title={messages[name]}>
            <svg viewBox="0 0 16 16" aria-hidden className="size-4 fill-none stroke-current rtl:-scale-x-100">
              <path d={icon} strokeWidth={1.4} strokeLinecap="round" strokeLinejoin="round" />
            </svg>
          </Part>
        ))}
      </div>
    </div>
  )
}

/** The chosen way to sign shares the pad's height with what the field holds. */
function Body(): ReactElement {
  const { method, isEmpty } = Signature.useSignatureContext()
  const isCovered = isEmpty && method !== 'draw' && method !== 'type'
  return (
    <div className={`relative flex min-h-48 ${method === 'type' ? 'flex-col-reverse' : 'flex-col'}`}>
      <Signature.Panel
        className={`grid gap-1.5 p-2 text-sm print:hidden [&_.paraph-choice]:rounded-md [&_.paraph-choice]:border [&_.paraph-choice]:border-input [&_.paraph-choice]:px-3 [&_.paraph-choice]:aria-pressed:border-foreground ${isCovered ? 'flex-1' : ''}`}
        nameInput={
          <input
            className={`${focusRing} h-11 w-full rounded-md border border-input px-3 text-base placeholder:text-muted-foreground dark:bg-input/30`}
          />
        }
      />
      <div
        className={isCovered ? 'pointer-events-none absolute inset-0 flex opacity-0' : 'relative flex min-h-20 flex-1'}
      >
        <div className="pointer-events-none absolute inset-x-6 top-3/4 truncate border-t border-muted-foreground/50 pt-1.5 text-center text-sm text-muted-foreground">
          <Signature.Hint className="print:hidden" />
        </div>
        <Signature.Canvas
          className={`${focusRing} relative w-full min-w-0 contain-size aspect-auto rounded-b-lg text-foreground data-[mode=draw]:not-data-disabled:not-data-readonly:cursor-crosshair`}
        />
      </div>
    </div>
  )
}

/** A signature field in the app's theme. It takes the props of Paraph's own `SignaturePad`. */
export const SignaturePad = forwardRef<SignaturePadHandle, SignaturePadProps>(function SignaturePad(
  { label, description, className = '', ...props },
  ref,
) {
  return (
    <Signature.Root ref={ref} data-slot="signature-pad" className={`group/pad grid gap-2 ${className}`} {...props}>
      {label && (
        <Signature.Label className="text-sm font-medium group-data-invalid/pad:text-destructive">
          {label}
        </Signature.Label>
      )}
      <div className="rounded-lg border border-input shadow-xs group-data-disabled/pad:opacity-50 group-data-invalid/pad:border-destructive dark:bg-input/30 print:border-0 print:shadow-none">
        <Toolbar />
        <Body />
      </div>
      {description && (
        <Signature.Description className="text-sm text-muted-foreground">{description}</Signature.Description>
      )}
      <Signature.Error className="text-sm text-destructive" />
    </Signature.Root>
  )
})
