import { paintPlainly, type Context } from './context.js'

export type Side = 'width' | 'height'
export const SIDES = ['width', 'height'] as const

/** What an app does to a canvas behind the pad's back. */
export interface AppListener {
  /** It asked for the context. */
  tookContext(): void
  /** It set a side, which wipes the canvas. It may not have finished resizing. */
  resized(side: Side): void
  /** It is about to paint. With `coversAll`, nothing that is there will show. */
  willPaint(coversAll: boolean): void
}

/** A canvas that both the pad and the app use. */
export interface SharedCanvas {
  /** The context, if there is one and it has been opened. */
  context(): Context | undefined
  /** Opens the context, and says whether it is new. */
  open(): boolean
  /** Tells the listener now of sides that the app has set. */
  poll(): void
  /** Runs the pad's own changes, of which the listener hears nothing. */
  quietly<T>(change: () => T): T
  paint(paint: (context: Context) => void): void
}

const PAINTING_METHODS = [
  'clearRect',
  'drawImage',
  'fill',
  'fillRect',
  'fillText',
  'putImageData',
  'reset',
  'stroke',
  'strokeRect',
  'strokeText',
] as const

/** Calls `before` ahead of one object's method. A proxy, so that a test's mock function stays one. */
function intercept(object: object, name: string, before: (args: number[]) => void): void {
  const method: unknown = Reflect.get(object, name)
  if (typeof method !== 'function') return
  const value = new Proxy(method, {
    apply(target, self, args) {
      before(args)
      return Reflect.apply(target, self, args)
    },
  })
  Object.defineProperty(object, name, { value, configurable: true, writable: true })
}

function coversAll(context: Context, method: string, [x, y, width, height]: number[]): boolean {
  if (method === 'reset') return true
  // A context gives an opaque colour back in hex.
  const isOpaque =
    context.globalCompositeOperation === 'source-over' && context.globalAlpha === 1 && /^#/.test(`${context.fillStyle}`)
  if (method !== 'clearRect' && !(method === 'fillRect' && isOpaque)) return false
  const { a, d, e, f } = context.getTransform()
  const spans = (start: number, end: number, side: number): boolean => start < 1 && end > side - 1
  return (
    spans(a * x + e, a * (x + width) + e, context.canvas.width) &&
    spans(d * y + f, d * (y + height) + f, context.canvas.height)
  )
}

export function shareCanvas(canvas: HTMLCanvasElement, listener: AppListener): SharedCanvas {
  let context: Context | undefined
  let isQuiet = false

  function report(records: MutationRecord[]): void {
    for (const { attributeName } of records) listener.resized(attributeName as Side)
  }
  const observer = new (canvas.ownerDocument.defaultView ?? window).MutationObserver(report)
  observer.observe(canvas, { attributeFilter: [...SIDES] })

  function poll(): void {
    if (!isQuiet) report(observer.takeRecords())
  }

  function quietly<T>(change: () => T): T {
    if (isQuiet) return change()
    poll()
    isQuiet = true
    try {
      return change()
    } finally {
      observer.takeRecords()
      isQuiet = false
    }
  }

  function open(): boolean {
    if (context) return false
    const opened = quietly(() => canvas.getContext('2d')) as Context | null
    // A test's stand-in for a context often has only the few methods that signature_pad calls.
    if (!opened?.getTransform) return false
    context = opened
    for (const name of PAINTING_METHODS) {
      intercept(opened, name, (args) => {
        if (isQuiet) return
        poll()
        listener.willPaint(coversAll(opened, name, args))
      })
    }
    return true
  }

  intercept(canvas, 'getContext', () => {
    if (isQuiet) return
    poll()
    listener.tookContext()
  })

  return {
    context: () => context,
    open,
    poll,
    quietly,
    paint: (paint) => quietly(() => context && paintPlainly(context, paint)),
  }
}
