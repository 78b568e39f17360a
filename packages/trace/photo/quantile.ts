/** The byte that a `share` of the whole lies at or below, given how much there is of each byte. */
export function quantile(amounts: Uint32Array, share: number): number {
  let remaining = 0
  for (let value = 0; value < amounts.length; value++) remaining += amounts[value] * share
  for (let value = 0; value < amounts.length; value++) {
    remaining -= amounts[value]
    if (remaining <= 0) return value
  }
  return amounts.length - 1
}
