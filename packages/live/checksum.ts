import { crc32, toUtf8 } from 'paraph/core/codec/internal'

/** Tells a signer's attempts apart, for a relay that keeps no ink. */
export const checksumOf = (value: string): number => crc32(toUtf8(value)) >>> 0

/** The accepted one of the values that Done was pressed on. An older relay gives no checksum, and means the last. */
export function findAccepted(values: readonly string[], checksum: number | undefined): string | undefined {
  return checksum === undefined ? values.at(-1) : values.find((value) => checksumOf(value) === checksum)
}
