// What outlasts a reload, and no more. Where storage is blocked or full, signing works without it.

/** The record under a name, if there is one. Its fields are still to be checked. */
export function readRecord(name: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(sessionStorage.getItem(name) ?? '{}')) as Record<string, unknown>
  } catch {
    return {}
  }
}

export function removeRecord(name: string): void {
  try {
    sessionStorage.removeItem(name)
  } catch {
    // Then nothing was stored either.
  }
}

export function writeRecord(name: string, record: object): void {
  try {
    sessionStorage.setItem(name, JSON.stringify(record))
  } catch {
    // An older record must not come back in place of this one.
    removeRecord(name)
  }
}

/** The names of the records that begin with `prefix`. */
export function recordNames(prefix: string): string[] {
  try {
    return Object.keys(sessionStorage).filter((name) => name.startsWith(prefix))
  } catch {
    return []
  }
}
