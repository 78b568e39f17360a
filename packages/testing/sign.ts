import type { Sample } from 'paraph/core'
import { restingStrokes } from './sample.js'

function findCanvas(element: Element): HTMLCanvasElement {
  const scope = element.matches('canvas') ? element : (element.closest('.paraph,[role=group][data-mode]') ?? element)
  const canvas = scope.matches('canvas') ? scope : scope.querySelector('canvas')
  if (!canvas) throw new Error(`sign() found no signature pad in or around this <${element.localName}>.`)
  return canvas as HTMLCanvasElement
}

/**
 * Signs a pad with pointer events, as a user would. `element` is the canvas, any other part of the widget, or something
 * that holds it. The pad has its value when this returns; await it to let React render too.
 */
export async function sign(element: Element, strokes?: readonly (readonly Sample[])[]): Promise<void> {
  const canvas = findCanvas(element)
  const view = canvas.ownerDocument.defaultView!
  const { left, top } = canvas.getBoundingClientRect()
  const start = view.performance.now()

  function fire(type: string, { x, y, t = 0, pressure = 0.5 }: Sample): void {
    const event = new (view.PointerEvent ?? view.MouseEvent)(type, {
      bubbles: true,
      cancelable: true,
      composed: true,
      clientX: left + x,
      clientY: top + y,
      button: type === 'pointermove' ? -1 : 0,
      buttons: type === 'pointerup' ? 0 : 1,
    })
    // jsdom has no layout to work offsets out from, and no event can be given its time.
    const fields = { offsetX: x, offsetY: y, timeStamp: start + t, pressure, pointerId: 1, pointerType: 'pen' }
    for (const [name, value] of Object.entries(fields)) Object.defineProperty(event, name, { value })
    canvas.dispatchEvent(event)
  }

  // As user-event does: React renders by itself meanwhile, and has no missing act() to warn of.
  const flags = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }
  const wasActing = flags.IS_REACT_ACT_ENVIRONMENT
  flags.IS_REACT_ACT_ENVIRONMENT = false
  try {
    for (const samples of strokes ?? restingStrokes(canvas.clientWidth || 500, canvas.clientHeight || 200)) {
      samples.forEach((sample, index) => fire(index ? 'pointermove' : 'pointerdown', sample))
      if (samples.length) fire('pointerup', samples[samples.length - 1])
    }
    // Long enough for a form library's validation, and no timer, since a test's may be fake.
    for (let turn = 0; turn < 2; turn++) await nextTask(view)
  } finally {
    flags.IS_REACT_ACT_ENVIRONMENT = wasActing
  }
}

function nextTask(view: typeof globalThis): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') {
      // Jest's jsdom has no channels. Reading a file also takes a task, which fake timers do not hold up.
      const reader = new view.FileReader()
      reader.onloadend = () => resolve()
      reader.readAsText(new view.Blob([]))
      return
    }
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  })
}
