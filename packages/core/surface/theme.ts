import { listen, stopAll } from '../input/listen.js'
import { parentOf } from './palette.js'

/** Tells of what can change the colours around an element. */
export interface ThemeWatch {
  isPrinting(): boolean
  /** Firefox tells of printing only by an event on the window, which is heard only where it would matter. */
  listenForPrint(needed: boolean): void
  stop(): void
}

/** Calls `check` whenever an element's text colour or backdrop may have changed, and before and after printing. */
export function watchTheme(element: HTMLElement | SVGElement, check: () => void): ThemeWatch {
  const view = element.ownerDocument.defaultView!
  const print = view.matchMedia('print')
  let isBetweenPrintEvents = false

  function onPrintEvent({ type }: Event): void {
    isBetweenPrintEvents = type === 'beforeprint'
    check()
  }

  function listenForPrint(needed: boolean): void {
    for (const type of ['beforeprint', 'afterprint']) {
      if (needed) view.addEventListener(type, onPrintEvent)
      else view.removeEventListener(type, onPrintEvent)
    }
  }

  // No event tells of a new currentColor, but a transition on it does. Theme switchers often turn transitions off
  // while they change an ancestor's class, so those are watched too.
  if (!parseFloat(view.getComputedStyle(element).transitionDuration)) element.style.transition = 'color 1ms'
  const ancestors = new view.MutationObserver(() => check())
  for (let above = parentOf(element); above; above = parentOf(above))
    ancestors.observe(above, { attributeFilter: ['class', 'data-theme'] })
  ancestors.observe(element.ownerDocument.documentElement, { attributes: true })

  const queries = [print, view.matchMedia('(prefers-color-scheme:dark)'), view.matchMedia('(forced-colors:active)')]
  return {
    isPrinting: () => isBetweenPrintEvents || print.matches,
    listenForPrint: (needed) => listenForPrint(needed || isBetweenPrintEvents),
    stop: stopAll(
      ...queries.map((query) => listen(query, { change: () => check() })),
      listen(element, { transitionend: () => check(), pointerenter: () => check() }),
      () => ancestors.disconnect(),
      () => listenForPrint(false),
    ),
  }
}
