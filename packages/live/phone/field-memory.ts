// A phone may be holding ink out to its signing. So a field resumes a signing only where it is sure to be the same
// field, for the same signer: in its own pad until that is reset, and straight after a reload.
import type { Signing } from 'paraph/field/internal'
import type { ShownField } from 'paraph/parts/internal'
import { storedMemory, type DesktopMemory, type Resumption } from '../desktop-memory.js'
import type { PhoneOptions } from './options.js'

type Persist = PhoneOptions['persist']

/** The memory of a field's panel. */
export interface FieldMemory extends DesktopMemory {
  /** The panel is closing. Says whether its signing is over, or only waits for the panel to be shown again. */
  leave(): boolean
}

/** The signing of each pad, which lasts while the signer looks at another way to sign. */
const byPad = /* @__PURE__ */ new WeakMap<object, Resumption & { signing: Signing }>()

/** Tells a field from the others of its page. The pad in a dialog goes by the field that opened it. */
function placeOf(root: HTMLElement): string | undefined {
  const field = root.closest('.paraph-dialog')?.parentElement ?? root
  const fields = [...document.querySelectorAll('[data-mode]')].filter((other) => !other.closest('.paraph-dialog'))
  const place = [location.pathname + location.search, field.querySelector('input')?.name, fields.indexOf(field)]
  // One in a shadow root or another frame has no place here.
  return fields.includes(field) ? `paraph-phone:${JSON.stringify(place)}` : undefined
}

function storageOf(root: HTMLElement, persist: Persist): DesktopMemory | undefined {
  const name = persist ?? placeOf(root)
  return name ? storedMemory(name) : undefined
}

/** Whether the page has come back by itself. A field that a click has brought up may be for another document. */
function isJustReloaded(): boolean {
  const [navigation] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  const counts = performance.eventCounts
  const wasTouched = counts
    ? counts.get('pointerdown') || counts.get('keydown')
    : navigator.userActivation?.hasBeenActive
  return navigation?.type === 'reload' && !wasTouched
}

/** The signing that the last page left in a storage. One that may be another signer's is dropped. */
function resumptionIn(storage: DesktopMemory | undefined, persist: Persist): Resumption | undefined {
  const resumption = storage?.read()
  if (!resumption || persist || isJustReloaded()) return resumption
  storage!.forget(resumption.key)
}

/** The signing that the last page left for this field. */
export function resumptionOf(root: HTMLElement, persist: Persist): Resumption | undefined {
  return resumptionIn(storageOf(root, persist), persist)
}

export function createFieldMemory({ pad, root, signing }: ShownField, persist: Persist): FieldMemory {
  let element: HTMLElement | null = null
  let storage: DesktopMemory | undefined

  function held(): Resumption | undefined {
    const resumption = byPad.get(pad)
    return resumption?.signing === signing ? resumption : undefined
  }

  return {
    read() {
      element = root.current
      storage = element ? storageOf(element, persist) : undefined
      const stored = resumptionIn(storage, persist)
      if (stored && !byPad.has(pad)) byPad.set(pad, { ...stored, signing })
      return held()
    },
    write(resumption) {
      byPad.set(pad, { ...resumption, signing })
      storage?.write(resumption)
    },
    forget(key) {
      if (held()?.key === key) byPad.delete(pad)
      storage?.forget(key)
    },
    leave() {
      storage?.forget(held()?.key)
      return signing.lifetime.hasEnded() || !element?.isConnected
    },
  }
}
