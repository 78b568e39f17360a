/** Far more than any viewer can have open at once. */
const MAX_DEPTH = 1000

/** Saved states, text objects, and marked content, which may belong to a hidden layer. */
const CLOSER_OF = new Map([
  ['q', 'Q'],
  ['BT', 'ET'],
  ['BMC', 'EMC'],
  ['BDC', 'EMC'],
])

/** The position after a string whose opening bracket is just before `start`. Brackets nest. */
function endOfString(content: string, start: number): number {
  let depth = 1
  let at = start
  while (depth && at < content.length) {
    const character = content[at]
    if (character === '(') depth++
    if (character === ')') depth--
    at += character === '\\' ? 2 : 1
  }
  return at
}

/** The position after an inline image. Its data states no length and may spell EI, so text must follow the real end. */
function endOfImage(content: string, start: number): number {
  const end = /[\s>]EI(?=\s(?:[\t\n\r -~]{10}|[\t\n\r -~]*$))/g
  end.lastIndex = start
  return end.test(content) ? end.lastIndex : start
}

/**
 * The operators that close all that a content stream leaves open, innermost first. It gives nothing after a Q that
 * has no q, where viewers differ, and some draw no more.
 */
export function findClosers(content: string): string[] | undefined {
  // A comment, the start of a string, or a name, number or operator.
  const tokens = /%[^\r\n]*|\(|\/?[^\0\t\n\f\r ()<>[\]{}/%]+/g
  const openedAt = new Map<string, number[]>([...CLOSER_OF.values()].map((closer) => [closer, []]))

  for (let match = tokens.exec(content); match; match = tokens.exec(content)) {
    const [token] = match
    const closer = CLOSER_OF.get(token)
    if (closer) {
      if (openedAt.get(closer)!.push(match.index) > MAX_DEPTH) return undefined
    } else if (token === '(') tokens.lastIndex = endOfString(content, tokens.lastIndex)
    else if (token === 'ID') tokens.lastIndex = endOfImage(content, tokens.lastIndex)
    else if (token === 'Q' && !openedAt.get('Q')!.length) return undefined
    else openedAt.get(token)?.pop()
  }

  const open = [...openedAt].flatMap(([closer, positions]) => positions.map((position) => ({ closer, position })))
  open.sort((one, other) => other.position - one.position)
  return open.map(({ closer }) => closer)
}
