/** A loader for the address of the relay that the dev server runs. A built playground has none. */
export async function findRelay(): Promise<{ url?: string }> {
  const text = await (await fetch('/relay-url')).text()
  return text.startsWith('http') ? { url: text } : {}
}
