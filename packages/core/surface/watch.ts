import { listen } from '../input/listen.js'

/**
 * Calls `check` whenever the canvas's size or pixel ratio may have changed, and `restore` when its context comes back.
 * Nothing is bound on the window or the document.
 */
export function watchCanvas(
  canvas: HTMLCanvasElement,
  view: Window & typeof globalThis,
  check: (snapped?: ResizeObserverSize) => void,
  restore: () => void,
): () => void {
  // Two observers, since a change of either box can leave the other as it was.
  const observers = (['content-box', 'device-pixel-content-box'] as const).map((box) => {
    const observer = new view.ResizeObserver(([entry]) => check(entry.devicePixelContentBoxSize?.[0]))
    try {
      observer.observe(canvas, { box })
    } catch {
      // Safari has no device-pixel box.
    }
    return observer
  })

  // A query tells only of leaving the present ratio, so each change needs a new one.
  function watchRatio(): () => void {
    return listen(view.matchMedia(`(resolution:${view.devicePixelRatio}dppx)`), {
      change() {
        unwatchRatio()
        unwatchRatio = watchRatio()
        check()
      },
    })
  }
  let unwatchRatio = watchRatio()
  const unlisten = listen(canvas, { contextrestored: restore })

  return () => {
    for (const observer of observers) observer.disconnect()
    unwatchRatio()
    unlisten()
  }
}
