import type { TypedSignature } from 'paraph/core'
import { TEXT_SIZE } from 'paraph/core/ink/internal'
import type { InternalPad } from 'paraph/core/internal'
import { DEFAULT_FONT } from 'paraph/core/render/internal'

/** Gives a name the outlines of what the browser draws for it, if it can. */
export type OutlineName = (name: TypedSignature, owner: Document) => TypedSignature | undefined

/** Signs a pad with typed names, and adds their outlines as soon as the tracer and the font are there. */
export interface Typist {
  /** Starts loading the tracer. */
  prepare(): void
  /** `font` is in place of the pad's own. */
  type(text: string, font?: string): void
  /** Traces the name again, for a font that has arrived since. */
  retrace(): void
}

/** A longer name is traced once the typing pauses, since tracing it at every key would be felt. */
const LONGEST_TRACED_AT_ONCE = 24
const PAUSE_MS = 200

const cssFontOf = ({ font = DEFAULT_FONT }: TypedSignature): string => `${TEXT_SIZE}px ${font}`

function isFontReady(name: TypedSignature, { fonts }: Document): boolean {
  try {
    return fonts.check(cssFontOf(name), name.text)
  } catch {
    // A font list that does not parse has nothing to wait for.
    return true
  }
}

export function createTypist(pad: InternalPad, loadTracer: () => Promise<OutlineName>): Typist {
  let outline: OutlineName | undefined
  let loading: Promise<void> | undefined
  /** The name that was typed last, and what the pad held then. Only that is ever given outlines later. */
  let last: { name: TypedSignature; shown: unknown; signingNumber: number } | undefined

  const owner = (): Document => pad.canvas()?.ownerDocument ?? document
  const isStillShown = (typed: typeof last): boolean =>
    !!typed && typed === last && typed.shown === pad.signature && typed.signingNumber === pad.signingNumber()

  function load(): Promise<void> {
    // jsdom has no canvas to trace.
    if (typeof CanvasRenderingContext2D === 'undefined') return Promise.resolve()
    loading ??= loadTracer().then(
      (loaded) => {
        outline = loaded
        // The first tracing is several times as slow as the rest, so it is spent before the first key.
        outline({ kind: 'typed', text: 'Signature' }, owner())
      },
      () => {
        // The name is valid as it is, and the next key tries again.
        loading = undefined
      },
    )
    return loading
  }

  function show(name: TypedSignature, outlined: TypedSignature | undefined): void {
    const shown = outlined ?? name
    const valueBefore = pad.value
    pad.setName(shown)
    // Tracing again may give the same value, and then the pad keeps what it had.
    const isSame = isStillShown(last) && last!.name === name && pad.value === valueBefore
    if (!isSame) last = { name, shown, signingNumber: pad.signingNumber() }
  }

  async function traceLater(): Promise<void> {
    const typed = last!
    const { name } = typed
    const font = owner().fonts?.load(cssFontOf(name), name.text)
    // A font that fails to load leaves its fallback, which is then what the signer sees.
    await Promise.allSettled([load(), font])
    if (outline && name.text.length > LONGEST_TRACED_AT_ONCE) await new Promise((done) => setTimeout(done, PAUSE_MS))
    const outlined = isStillShown(typed) && !pad.isDrawing ? outline?.(name, owner()) : undefined
    if (outlined) show(name, outlined)
  }

  return {
    prepare() {
      void load()
    },
    type(text, font) {
      const name = pad.nameFor(text, font)
      if (name?.kind !== 'typed') return pad.setName(name)
      const { signature } = pad
      // A space after a name changes nothing.
      const isSame = (key: 'text' | 'font' | 'color'): boolean => (signature as TypedSignature)[key] === name[key]
      if (signature.kind === 'typed' && isSame('text') && isSame('font') && isSame('color')) return
      const canTraceNow = outline && name.text.length <= LONGEST_TRACED_AT_ONCE && isFontReady(name, owner())
      show(name, canTraceNow ? outline!(name, owner()) : undefined)
      if (!canTraceNow && pad.signature === name) void traceLater()
    },
    retrace() {
      if (isStillShown(last)) void traceLater()
    },
  }
}
