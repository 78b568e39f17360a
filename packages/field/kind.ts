import type { Messages } from './messages.js'

/** What a field asks for. */
export type MarkKind = 'signature' | 'initials'

/** In px of line. One small letter has about this much. */
const MIN_INK_OF_INITIALS = 20

/** The texts and the ink rule of a field of this kind. */
export function termsFor(
  { kind, minInk }: { kind?: MarkKind | undefined; minInk?: number | undefined },
  messages: Messages,
): { messages: Messages; minInk: number | undefined } {
  if (kind !== 'initials') return { messages, minInk }
  return {
    minInk: minInk ?? MIN_INK_OF_INITIALS,
    messages: {
      ...messages,
      pad: messages.initials,
      signature: messages.initials,
      hint: messages.initialsHint,
      open: messages.initialsHint,
      typeName: messages.typeInitials,
      required: messages.initialsRequired,
      tooLittleInk: messages.initialsRequired,
    },
  }
}

/** The first letter of each part of a name, so that Jean-Luc de Vries gives JLV. */
export function initialsOf(name: string): string {
  const letters = name.normalize().match(/(?<![\p{L}\p{M}'’])\p{L}\p{M}*/gu) ?? []
  const isSmall = (letter: string): boolean => /\p{Ll}/u.test(letter)
  const chosen = letters.every(isSmall)
    ? letters.map((letter) => letter.toUpperCase())
    : letters.filter((letter) => !isSmall(letter))
  // Arabic letters would join into a word.
  return chosen.join(/\p{sc=Arab}/u.test(name) ? ' ' : '')
}
