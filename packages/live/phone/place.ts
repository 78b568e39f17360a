// A phone may be holding ink out to its signing. So a field resumes a signing only where it is sure to be the same
// field, for the same signer.
import { storedMemory, type DesktopMemory } from '../desktop-memory.js'
import type { PhoneOptions } from './options.js'

type Entry = { key: string; url: string }

/** The part of the Navigation API that tells how a page came to be shown. */
interface Navigation {
  activation?: { navigationType: string; from: Entry | null; entry: Entry }
}

/** Tells a field from the others of its page. */
function placeOf(field: HTMLElement): string | undefined {
  const fields = [...document.querySelectorAll('[data-mode]')].filter((other) => !other.closest('.paraph-dialog'))
  const place = [location.pathname + location.search, field.querySelector('input')?.name, fields.indexOf(field)]
  // One in a shadow root or another frame has no place here.
  return fields.includes(field) ? `paraph-phone:${JSON.stringify(place)}` : undefined
}

/** Where a field keeps its signing through a reload, if anywhere. */
export function storageOf(root: HTMLElement | null, persist: PhoneOptions['persist']): DesktopMemory | undefined {
  const name = persist ?? (root && placeOf(root))
  return name ? storedMemory(name) : undefined
}

/**
 * Chromium does not call it a reload when it has shown its own error page in between. It says that the page has replaced
 * itself, but under another key, which a real replacement keeps.
 */
function followsErrorPage(): boolean {
  const { navigationType, from, entry } = (globalThis as { navigation?: Navigation }).navigation?.activation ?? {}
  return navigationType === 'replace' && !!from && from.url === entry?.url && from.key !== entry.key
}

/** Whether the page has come back by itself. A field that a click has brought up may be for another document. */
export function isJustReloaded(): boolean {
  const [navigation] = (performance.getEntriesByType?.('navigation') ?? []) as PerformanceNavigationTiming[]
  const counts = performance.eventCounts
  const wasTouched = counts
    ? counts.get('pointerdown') || counts.get('keydown')
    : navigator.userActivation?.hasBeenActive
  return (navigation?.type === 'reload' || followsErrorPage()) && !wasTouched
}
