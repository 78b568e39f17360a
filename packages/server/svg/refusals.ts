import { fail } from 'paraph/core/internal'

export function malformed(what: string): never {
  return fail('damaged', `The SVG signature is not well formed: ${what}.`)
}

/** Refuses what would change the picture if it were left out. */
export function unsupported(what: string): never {
  return fail('unsupported', `On a server, an SVG signature may not use ${what.slice(0, 60)}.`)
}
