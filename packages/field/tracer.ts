import { SignatureError, type TypedSignature } from 'paraph/core'

/** What turns a name into outlines. It is a file of its own, which a page fetches after its first load. */
export interface Tracer {
  /** A name with the outlines of what the browser draws for it, if those can be had. */
  outlineName(name: TypedSignature, owner: Document): TypedSignature | undefined
  hasLetters(name: TypedSignature, owner: Document): boolean
  warmUp(): void
}

/** One pad's way to the page's tracer. */
export interface TracerSource {
  loaded(): Tracer | undefined
  /** The fetch that is under way. */
  pending(): Promise<void> | undefined
  /** Waits for that fetch, for no longer than a signer will. */
  waitBriefly(): Promise<unknown>
  /** Fetches it, unless it is there. It never rejects: a failure is reported once, and the next call tries again. */
  load(): Promise<void>
  /** The same, and has it ready for the first key. */
  warmUp(): void
}

/** jsdom has no canvas to trace. */
export const canTrace = (): boolean => typeof CanvasRenderingContext2D !== 'undefined'

const LONGEST_WAIT_MS = 3000

let tracer: Tracer | undefined

export function createTracerSource(
  fetch: () => Promise<Tracer>,
  report: (error: SignatureError) => void,
): TracerSource {
  let pending: Promise<void> | undefined
  let hasFailed = false

  async function fetchOnce(): Promise<void> {
    try {
      tracer = await fetch()
    } catch (cause) {
      const message = `The code that gives typed names their outlines could not be loaded: ${cause}`
      if (!hasFailed) report(new SignatureError('export-failed', message, { cause }))
      hasFailed = true
    } finally {
      pending = undefined
    }
  }

  async function load(): Promise<void> {
    if (tracer || !canTrace()) return
    pending ??= fetchOnce()
    await pending
  }

  return {
    loaded: () => tracer,
    pending: () => pending,
    waitBriefly: () => Promise.race([pending, new Promise((done) => setTimeout(done, LONGEST_WAIT_MS))]),
    load,
    async warmUp() {
      await load()
      tracer?.warmUp()
    },
  }
}
