import { render, waitFor, within } from '@testing-library/react'
import {
  RemoteSignaturePad,
  useLiveSignature,
  type RemoteSignaturePadProps,
  type UseLiveSignature,
  type UseLiveSignatureOptions,
} from 'paraph/live'
import type { Sample } from 'paraph/core'
import { StrictMode } from 'react'
import { expect, vi } from 'vitest'

/** Waits for the network. Meanwhile React renders by itself, as in an app. */
export const until = (check: () => unknown) => waitFor(check, { timeout: 20_000, interval: 10 })

export async function openDesktop(options: UseLiveSignatureOptions) {
  let live!: UseLiveSignature
  const onComplete = vi.fn()
  function Desktop() {
    live = useLiveSignature({ onComplete, ...options })
    return null
  }
  const { unmount } = render(<Desktop />, { wrapper: StrictMode })
  await until(() => expect(live.status).not.toBe('connecting'))
  return {
    now: () => live,
    token: live.token!,
    onComplete,
    unmount,
    shows: (state: Partial<UseLiveSignature>) => until(() => expect(live).toMatchObject(state)),
  }
}

export function openPhone(url: string, token: string, props?: Partial<RemoteSignaturePadProps>) {
  const { container, unmount } = render(<RemoteSignaturePad url={url} token={token} {...props} />, {
    wrapper: StrictMode,
  })
  const canvas = container.querySelector('canvas')!
  const status = () => container.firstElementChild!.getAttribute('data-status')
  return {
    canvas,
    unmount,
    status,
    text: () => container.textContent,
    alert: () => container.querySelector('[role=alert]')?.textContent,
    value: () => container.querySelector('input')!.value,
    press: (name: string) => within(container).getByText(name).click(),
    says: (expected: string) => until(() => expect(status()).toBe(expected)),
    /** One pointer event for each sample, for a stroke that stays under way. */
    pointer(type: 'down' | 'move' | 'up', samples: Sample[]) {
      for (const { x, y } of samples)
        canvas.dispatchEvent(
          new PointerEvent(`pointer${type}`, { clientX: x, clientY: y, buttons: +(type !== 'up'), bubbles: true }),
        )
    },
  }
}
