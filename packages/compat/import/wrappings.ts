const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
const isJson = (text: string): boolean => /^[[{]/.test(text)
const fromHex = (hex: string): string => String.fromCharCode(parseInt(hex, 16))

/** Ways that text gets wrapped on its way through forms, pages, databases and spreadsheets. Each undoes one. */
export const UNWRAPPERS: readonly ((text: string) => string)[] = [
  // Quotes, as CSV, SQL and Python write them.
  (text: string): string =>
    /^b?(["'])(.*)\1[,;]?$/s.exec(text)?.[2].replaceAll(text.includes('""') ? '""' : "''", (pair) => pair[0]) ?? text,
  // A URL or a form, where + in JSON was a space.
  (text: string): string =>
    (/^([\w.-]{1,40}=)?%(5B|7B)/i.test(text) ? text.replaceAll('+', ' ') : text).replace(
      /%([\da-f]{2})/gi,
      (_, hex: string) => fromHex(hex),
    ),
  // HTML or XML.
  (text: string): string =>
    text.replace(
      /&(?:(amp|lt|gt|quot|apos)|#(\d{1,3})|#x([\da-f]{1,2}));/gi,
      (_, name?: string, decimal?: string, hex?: string) =>
        name ? ENTITIES[name.toLowerCase()] : hex ? fromHex(hex) : String.fromCharCode(Number(decimal)),
    ),
  // Backslashes, from PHP's addslashes or a JSON string that lost its quotes.
  (text: string): string =>
    text.replace(/\\(?:u([\da-f]{4})|([nrt"'/\\]))/gi, (_, hex: string | undefined, mark: string) =>
      hex ? fromHex(hex) : (ESCAPES[mark] ?? mark),
    ),
  // JSON that was wrapped at a column, printed by Python or pasted through a word processor.
  (text: string): string =>
    isJson(text)
      ? text
          .replace(/[\r\n]/g, '')
          .replace(/['‘’“”]/g, '"')
          .replace(/\u00a0/g, ' ')
      : text,
  // A form body with this one field.
  (text: string): string => text.replace(/^[a-z_][\w.-]{0,40}=(?=[^=&]+={0,2}$)/i, ''),
]

/** Without what padding, editors and a misread byte-order mark leave around and in a text. */
export function tidy(text: string): string {
  const visible = text.replace(/^ï»¿|[\u200b-\u200f\u2060\ufeff\u00ad]/g, '')
  let end = visible.length
  while (end && (visible[end - 1] <= ' ' || !visible[end - 1].trim())) end--
  return visible.slice(0, end).trimStart()
}
