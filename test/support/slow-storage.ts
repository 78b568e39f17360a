/** A storage whose every answer takes a few milliseconds. */
export function slowStorage() {
  const items = new Map<string, string>()
  const later = <T>(answer: () => T) => new Promise<T>((resolve) => setTimeout(() => resolve(answer()), 5))
  return {
    items,
    getItem: (name: string) => later(() => items.get(name)),
    setItem: (name: string, value: string) => later(() => items.set(name, value)),
    removeItem: (name: string) => later(() => items.delete(name)),
  }
}
