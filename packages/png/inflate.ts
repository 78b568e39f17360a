import { Unzlib } from 'fflate/browser'
import { joinBytes } from 'paraph/core/codec/internal'

/** A piece unpacks to at most a thousand times this. */
const PIECE_BYTES = 8192

/** Unpacks zlib data, or gives nothing as soon as it is longer than `limit`. Damaged data throws. */
export function inflate(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const pieces: Uint8Array[] = []
  let size = 0
  const stream = new Unzlib((piece) => {
    pieces.push(piece)
    size += piece.length
  })
  for (let at = 0; at < packed.length && size <= limit; at += PIECE_BYTES)
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length)
  return size <= limit ? joinBytes(pieces) : undefined
}
