/** Prints rows as a Markdown table. Numbers get three significant digits. */
export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const line = (cells: unknown[]): string =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('en', { maximumSignificantDigits: 3 }) : cell)).join(' | ')} |`
  const names = Object.keys(rows[0])
  console.log(
    [
      '',
      `## ${title}`,
      '',
      line(names),
      line(names.map(() => '---')),
      ...rows.map((row) => line(Object.values(row))),
    ].join('\n'),
  )
}
