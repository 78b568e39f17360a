import { SignaturePad } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { expect, it, vi } from 'vitest'
import { line } from '../support/generated.js'
import { on, pen, send } from '../support/input.js'
import { frames, show } from '../support/stage.js'

/** Counts the listeners and observers that are bound from now on and not yet let go. */
function track() {
  let listeners: { target: EventTarget; name: string; listener: unknown }[] = []
  const observers = new Set<unknown>()
  const { addEventListener, removeEventListener } = EventTarget.prototype
  const undo = [() => Object.assign(EventTarget.prototype, { addEventListener, removeEventListener })]
  // Not spies, which would keep every target alive.
  EventTarget.prototype.addEventListener = function (name, listener, options) {
    // React binds `invalid` on each input, and leaves it to be collected with the element.
    if (!(name === 'invalid' && (listener as () => void).name.startsWith('bound ')))
      listeners.push({ target: this, name, listener })
    addEventListener.call(this, name, listener, options)
  }
  EventTarget.prototype.removeEventListener = function (name, listener, options) {
    listeners = listeners.filter((bound) => bound.target !== this || bound.name !== name || bound.listener !== listener)
    removeEventListener.call(this, name, listener, options)
  }
  for (const { prototype } of [ResizeObserver, MutationObserver]) {
    const { observe, disconnect } = prototype
    undo.push(() => Object.assign(prototype, { observe, disconnect }) as never)
    Object.assign(prototype, {
      observe(...given: never[]) {
        observers.add(this)
        Reflect.apply(observe, this, given)
      },
      disconnect() {
        observers.delete(this)
        disconnect.call(this)
      },
    })
  }
  return { listeners: () => listeners, observers, stop: () => undo.forEach((restore) => restore()) }
}

it('leaves no listeners, observers or canvases after 1,000 mounts', async ({ onTestFinished }) => {
  const { render, host } = show(<form />)
  const tracked = track()
  onTestFinished(tracked.stop)
  const value = sampleSignature()
  const canvases: WeakRef<object>[] = []
  for (let count = 0; count < 1000; count++) {
    render(
      <form>
        <SignaturePad defaultValue={value} />
      </form>,
    )
    canvases.push(new WeakRef(host.querySelector('canvas')!))
    if (count === 500) {
      expect(tracked.observers.size).toBeGreaterThan(0)
      await pen.press(on(host.querySelector('canvas')!, line(20, 20, 90, 90)))
    }
    render(<form />)
  }
  await pen.up()
  expect([tracked.listeners().map(({ name }) => name), tracked.observers.size]).toEqual([[], 0])
  await vi.waitFor(async () => {
    await frames()
    await send('HeapProfiler.collectGarbage')
    // React's previous tree and the browser's last pointer target may each hold one.
    expect(canvases.filter((canvas) => canvas.deref()).length).toBeLessThanOrEqual(2)
  }, 20_000)
})

it('has no listener on the window or the document while idle', async ({ onTestFinished }) => {
  const { render, host } = show(null)
  const tracked = track()
  onTestFinished(tracked.stop)
  render(<SignaturePad />)
  await pen.draw(on(host.querySelector('canvas')!, line(20, 20, 90, 90)))
  expect(tracked.listeners().filter(({ target }) => target === window || target === document)).toEqual([])
})
