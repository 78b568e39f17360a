const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
const PYTHON_WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null' }
/** How JSON, markup, a media type and a path start once a form has encoded them. In these, a plus was a space. */
const FORM_TEXT = /^([\w.-]{1,40}=)?(%5B|%7B|%3C|(data%3A)?image%2Fsvg|M[-\d.]+%2C)/i

function characterOf(hex: string): string {
  return String.fromCharCode(parseInt(hex, 16))
}

/** Undoes percent-encoding, and leaves a percent sign that is no part of it. */
export function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, '%25'))
  } catch {
    // Not UTF-8, so each byte is a character, as `escape` writes them.
    return text.replace(/%([\da-f]{2})/gi, (_, hex: string) => characterOf(hex))
  }
}

/** Quotes, as CSV, SQL and Python write them. */
function unquote(text: string): string {
  const match = /^b?(["'])(.*)\1[,;]?$/s.exec(text)
  if (!match) return text
  const [, quote, inner] = match
  return inner.replaceAll(quote + quote, quote)
}

/** A code fence, from a ticket or a chat. */
function unfence(text: string): string {
  return /^```\w*\r?\n(.*)```$/s.exec(text)?.[1] ?? text
}

function decodeUrl(text: string): string {
  return decodePercents(FORM_TEXT.test(text) ? text.replaceAll('+', ' ') : text)
}

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,3})|#x([\da-f]{1,2}));/gi,
    (_, name?: string, decimal?: string, hex?: string) => {
      if (name) return ENTITIES[name.toLowerCase()]
      return hex ? characterOf(hex) : String.fromCharCode(Number(decimal))
    },
  )
}

/** Backslashes, from PHP's addslashes or a JSON string that lost its quotes. */
function stripSlashes(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|([nrt"'/\\]))/gi, (_, hex: string | undefined, mark: string) =>
    hex ? characterOf(hex) : (ESCAPES[mark] ?? mark),
  )
}

/** JSON that was wrapped at a column, printed by Python or pasted through a word processor. */
function repairJson(text: string): string {
  if (!/^[[{]/.test(text)) return text
  const unbroken = text.replace(/[\r\n]/g, '').replace(/\u00a0/g, ' ')
  // Double quotes inside Python's single ones are an SVG's.
  const escaped = /^[[{]\s*'/.test(unbroken) ? unbroken.replaceAll('"', '\\"') : unbroken
  return escaped.replace(/['‘’“”]/g, '"').replace(/(?<=": ?)(True|False|None)\b/g, (word) => PYTHON_WORDS[word])
}

/** A form body with this one field. Markup holds more equals signs, so it is told by its start. */
function dropFieldName(text: string): string {
  return text.replace(/^[a-z_][\w.-]{0,40}=(?=[^=&]+={0,2}$|<[?s]|\["image\/|(data:)?image\/svg)/i, '')
}

/** Ways that text gets wrapped on its way through forms, pages, databases and spreadsheets. Each undoes one. */
export const UNWRAPPERS: readonly ((text: string) => string)[] = [
  unquote,
  unfence,
  decodeUrl,
  decodeEntities,
  stripSlashes,
  repairJson,
  dropFieldName,
]

function isPadding(character: string): boolean {
  return character <= ' ' || !character.trim()
}

/** Without what padding, editors and a misread byte-order mark leave around and in a text. */
export function tidy(text: string): string {
  const visible = text.replace(/^ï»¿|[\u200b-\u200f\u2060\ufeff\u00ad]/g, '')
  let end = visible.length
  while (end && isPadding(visible[end - 1])) end--
  return visible.slice(0, end).trimStart()
}
