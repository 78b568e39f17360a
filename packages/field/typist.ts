import { SignatureError, type Signature, type TypedSignature } from 'paraph/core'
import { BLANK, listen, stopAll } from 'paraph/core/internal'
import { isFontReady, loadFonts } from './fonts.js'
import { withHosts } from './leaving.js'
import type { Lifetime } from './lifetime.js'
import type { SigningGround } from './signing.js'
import { canTrace } from './tracer.js'

/** Signs a pad with typed names, and sees that each has its outlines by the time it leaves. */
export interface Typist {
  /** `font` is in place of the pad's own. Names that follow each other are one step to undo, unless `isNewStep`. */
  type(text: string, how?: { font?: string | undefined; isNewStep?: boolean }): void
  /** The name is being sent. It gets the outlines of the letters on screen, and keeps them. */
  finish(): void
  /** Whether the name on the pad was typed here, and has no outlines yet. */
  isUnfinished(): boolean
}

/** A longer name is traced once the typing pauses, since tracing it at every key would be felt. */
const LONGEST_TRACED_AT_ONCE = 24
const PAUSE_MS = 200
/** A font's style sheet may come after the name. Safari has no event for that, so it is looked for. */
const LOOK_FOR_FONTS_MS = 500
const LOOKS_FOR_FONTS = 60
/** Its outline would be a plain disc. */
const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u

const pause = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms))

export function createTypist({ pad, tracer, update }: SigningGround, lifetime: Lifetime): Typist {
  /** The names that were typed in this signing and not yet sent. No other is ever traced. */
  const unsent = new WeakSet<Signature>()
  let run = {}
  let followed: Signature | undefined
  let stopListening: (() => void) | undefined

  const owner = (): Document => pad.canvas()?.ownerDocument ?? document
  const isShown = (name: Signature): boolean => !lifetime.hasEnded() && pad.signature === name && unsent.has(name)
  const isUnfinished = (): boolean => isShown(pad.signature) && !(pad.signature as TypedSignature).outlines

  function refuse({ text }: TypedSignature): void {
    update({ notice: 'badLetters' })
    pad.report(new SignatureError('invalid', `"${text}" has an emoji, or a letter that this device has no font for.`))
  }

  function traceShown(): void {
    const name = pad.signature as TypedSignature
    const loaded = tracer.loaded()
    if (!loaded || !isShown(name) || pad.isDrawing) return
    if (!loaded.hasLetters(name, owner())) {
      pad.amend(BLANK)
      return refuse(name)
    }
    const outlined = loaded.outlineName(name, owner())
    if (!outlined) return
    unsent.add(outlined)
    pad.amend(outlined)
  }

  function traceIfUnfinished(): void {
    if (isUnfinished()) traceShown()
  }

  function finish(): void {
    traceIfUnfinished()
    if (!isUnfinished()) unsent.delete(pad.signature)
  }

  async function traceWhenReady(name: TypedSignature): Promise<void> {
    let isDue = !name.outlines || !isFontReady(name, owner())
    let [fonts] = await Promise.all([loadFonts(name, owner()), tracer.load()])
    if (name.text.length > LONGEST_TRACED_AT_ONCE) await pause(PAUSE_MS)
    for (let look = 0; look < LOOKS_FOR_FONTS && isShown(name); look++) {
      if (isDue) traceShown()
      await pause(LOOK_FOR_FONTS_MS)
      const before = fonts
      fonts = await loadFonts(name, owner())
      isDue = fonts !== before
    }
  }

  /** On the whole page, since the box and the button that sends may be the app's. iOS blurs no box for a button. */
  function listenForLeaving(): () => void {
    const canvas = pad.canvas()
    const roots = canvas ? withHosts(canvas).map((inner) => inner.getRootNode()) : [document]
    function keydown({ key }: KeyboardEvent): void {
      if (key === 'Enter') traceIfUnfinished()
    }
    const listeners = { keydown, focusout: traceIfUnfinished, pointerdown: traceIfUnfinished, submit: finish }
    return stopAll(...roots.map((root) => listen(root, listeners, { capture: true })))
  }

  function follow(): void {
    if (followed === pad.signature) return
    followed = pad.signature
    stopListening?.()
    if (!isShown(followed) || !canTrace()) return
    stopListening = listenForLeaving()
    void traceWhenReady(followed as TypedSignature)
  }

  /** The name as it goes onto the pad, or nothing if it is refused. */
  function prepare(name: TypedSignature): TypedSignature | void {
    const ready = isFontReady(name, owner()) ? tracer.loaded() : undefined
    if (EMOJI.test(name.text) || ready?.hasLetters(name, owner()) === false) return refuse(name)
    const outlined = name.text.length > LONGEST_TRACED_AT_ONCE ? undefined : ready?.outlineName(name, owner())
    const prepared = outlined ?? name
    unsent.add(prepared)
    return prepared
  }

  function isOnPad(name: TypedSignature): boolean {
    const shown = pad.signature
    return shown.kind === 'typed' && shown.text === name.text && shown.font === name.font && shown.color === name.color
  }

  lifetime.atEnd(pad.subscribe(follow))
  lifetime.atEnd(() => stopListening?.())
  return {
    finish,
    isUnfinished,
    type(text, { font, isNewStep } = {}) {
      const name = pad.nameFor(text, font)
      if (!name || (name.kind === 'typed' && isOnPad(name))) return
      const signature = name.kind === 'typed' ? prepare(name) : name
      // An empty pad stays in the history, or Undo would step over it to what an earlier signer left.
      if (isNewStep || pad.isEmpty) run = {}
      if (signature) pad.put(signature, { reason: 'type', run })
    },
  }
}
