import { listen } from '../input/listen.js'

/**
 * Calls `check` whenever the canvas's size, pixel ratio or text colour may have changed, and `restore` when its
 * context comes back. Nothing is bound on the window or the document.
 */
export function watchCanvas(
  canvas: HTMLCanvasElement,
  view: Window & typeof globalThis,
  check: (snapped?: ResizeObserverSize) => void,
  restore: () => void,
): () => void {
  const recheck = (): void => check()
  // Two observers, since a change of either box can leave the other as it was.
  const observers: { disconnect(): void }[] = (['content-box', 'device-pixel-content-box'] as const).map((box) => {
    const observer = new view.ResizeObserver(([entry]) => check(entry.devicePixelContentBoxSize?.[0]))
    try {
      observer.observe(canvas, { box })
    } catch {
      // Safari has no device-pixel box.
    }
    return observer
  })

  let unlistenMedia: (() => void)[] = []
  function watchMedia(): void {
    unlistenMedia.forEach((unlisten) => unlisten())
    unlistenMedia = [
      `resolution:${view.devicePixelRatio}dppx`,
      'prefers-color-scheme:dark',
      'forced-colors:active',
    ].map((query) =>
      listen(view.matchMedia(`(${query})`), {
        change() {
          watchMedia()
          check()
        },
      }),
    )
  }
  watchMedia()

  // No event tells of a new currentColor, but a transition on it does. Theme switchers often turn transitions off
  // while they change the root's class, so that is watched too.
  if (!parseFloat(view.getComputedStyle(canvas).transitionDuration)) canvas.style.transition = 'color 1ms'
  const theme = new view.MutationObserver(recheck)
  theme.observe(canvas.ownerDocument.documentElement, { attributes: true })
  const unlisten = listen(canvas, { transitionend: recheck, pointerenter: recheck, contextrestored: restore })

  return () => {
    for (const observer of [...observers, theme]) observer.disconnect()
    for (const stop of [...unlistenMedia, unlisten]) stop()
  }
}
