import { SignaturePad, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { createRef, StrictMode, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { vi } from 'vitest'

let cleanups: (() => void)[] = []

export const frames = async (count = 2) => {
  while (count--) await new Promise(requestAnimationFrame)
}

/** Adds a 500 px wide element to the page, until the test ends. */
export function addHost(css = '', parent: ParentNode = document.body) {
  const host = document.createElement('div')
  host.style.cssText = `width:500px;margin:60px;${css}`
  parent.append(host)
  cleanups.push(() => host.remove())
  return host
}

/** Renders in StrictMode, as an app does: with no `act`, so that real events meet React's real scheduling. */
export function show(content: ReactNode, host: HTMLElement = addHost()) {
  const root = createRoot(host)
  const render = (next: ReactNode) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>))
  cleanups.unshift(() => root.unmount())
  render(content)
  return { host, render, canvas: host.querySelector('canvas')! }
}

/** Shows a `SignaturePad` whose ink is red, which nothing else on the page is. */
export async function showPad(props: SignaturePadProps = {}, host?: HTMLElement) {
  const ref = createRef<SignaturePadHandle>()
  const onChange = vi.fn()
  const pad = (more?: SignaturePadProps) => (
    <SignaturePad ref={ref} penColor="#f00" onChange={onChange} {...props} {...more} />
  )
  const shown = show(pad(), host)
  await frames()
  return {
    ...shown,
    onChange,
    pad: ref.current!.pad,
    handle: ref.current!,
    update: (more?: SignaturePadProps) => shown.render(pad(more)),
  }
}

export function clearStage() {
  cleanups.forEach((cleanup) => cleanup())
  cleanups = []
  scrollTo(0, 0)
}
