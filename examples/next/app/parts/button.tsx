import type { ComponentProps, ReactElement } from 'react'

/** Stands for a design system's button. Like many of those, it has no 'use client'. */
export function Button(props: ComponentProps<'button'>): ReactElement {
  return <button style={{ minHeight: 44, padding: '0 16px' }} {...props} />
}
