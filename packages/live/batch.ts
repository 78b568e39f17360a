import type { Sample } from 'paraph/core'
import { clamp } from 'paraph/core/ink/internal'

/** Samples of the stroke under the pen, from number `offset` on. */
export interface Batch {
  revision: number
  offset: number
  samples: Sample[]
}

export const MAX_BATCH_SAMPLES = 256
const HEADER_BYTES = 8
const SAMPLE_BYTES = 7
/** A position is a signed share of the area, so it has room for a pen that is outside. */
const UNITS = 16384
const PRESSURE_LEVELS = 200
const MAX_INT16 = 32767

type Area = { width: number; height: number }

export function isBatch(data: unknown): data is Uint8Array {
  const count = ArrayBuffer.isView(data) ? (data.byteLength - HEADER_BYTES) / SAMPLE_BYTES : 0
  return Number.isInteger(count) && count >= 1 && count <= MAX_BATCH_SAMPLES
}

export function writeBatch({ revision, offset, samples }: Batch, { width, height }: Area): Uint8Array {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + SAMPLE_BYTES * samples.length))
  const share = (value: number, side: number): number =>
    clamp(Math.round((value * UNITS) / side), -MAX_INT16 - 1, MAX_INT16)
  view.setUint32(0, revision)
  view.setUint32(4, offset)
  samples.forEach(({ x, y, t = 0, pressure = 0 }, index) => {
    const at = HEADER_BYTES + SAMPLE_BYTES * index
    view.setInt16(at, share(x, width))
    view.setInt16(at + 2, share(y, height))
    view.setUint16(at + 4, Math.round(t))
    view.setUint8(at + 6, Math.round(pressure * PRESSURE_LEVELS))
  })
  return new Uint8Array(view.buffer)
}

export function readBatch(data: Uint8Array | ArrayBuffer, { width, height }: Area): Batch {
  const view = new DataView(new Uint8Array(data).buffer)
  const samples = Array.from({ length: (view.byteLength - HEADER_BYTES) / SAMPLE_BYTES }, (_, index) => {
    const at = HEADER_BYTES + SAMPLE_BYTES * index
    return {
      x: (view.getInt16(at) * width) / UNITS,
      y: (view.getInt16(at + 2) * height) / UNITS,
      t: view.getUint16(at + 4),
      pressure: Math.min(1, view.getUint8(at + 6) / PRESSURE_LEVELS),
    }
  })
  return { revision: view.getUint32(0), offset: view.getUint32(4), samples }
}
