import { decode, type SignatureError } from 'paraph/core'
import { checkColor, MAX_SIDE, refusalOf } from 'paraph/core/internal'
import { isBatch } from '../batch.js'
import type { Press, Closing, PadSnapshot, Put } from '../protocol.js'
import { refuse } from './refusal.js'

/** Checks one connection's messages. Each check gives a copy with only the known fields, or throws a refusal. */
export interface Guard {
  maxValueSize: number
  /** Takes from the connection's allowance, or refuses when that is used up. */
  admit(cost: number): void
  value(value: unknown): string
  snapshot(data: unknown): PadSnapshot
  batch(data: unknown): Uint8Array
  put(data: unknown): Put
  press(data: unknown): Press
  closing(data: unknown): Closing
}

/** Costs are counted in messages. */
const BAD_VALUE_COST = 50
const CHARACTERS_A_MESSAGE = 2000
const POINTS_A_MESSAGE = 200
/** More than any whole batch takes. */
const OVERSIZED_BATCH_BYTES = 2000
const MAX_REVISION = 2 ** 32 - 1

const malformed = (what: string): never => refuse('malformed', `The message has no valid ${what}.`)
const fieldsOf = (data: unknown): Record<string, unknown> =>
  typeof data === 'object' && data ? (data as never) : malformed('fields')

export function checkId(id: unknown, name: string): string {
  return typeof id === 'string' && /^[\w-]{16,64}$/.test(id) ? id : malformed(name)
}

function checkWhole(number: unknown, name: string, max: number): number {
  return Number.isInteger(number) && (number as number) >= 1 && (number as number) <= max
    ? (number as number)
    : malformed(name)
}

export function checkAttempt(attempt: unknown): number | undefined {
  return attempt === undefined ? undefined : checkWhole(attempt, 'attempt', MAX_REVISION)
}

function colorOf(color: unknown): string | undefined {
  try {
    checkColor(color, 'penColor')
    return color as string | undefined
  } catch {
    // It only tints the preview.
    return undefined
  }
}

export function createGuard(maxValueSize: number, maxRate: number, minInk: number): Guard {
  let allowance = 2 * maxRate
  let filledAt = Date.now()

  function value(given: unknown, mustBeSigned?: boolean): string {
    if (typeof given !== 'string') return malformed('value')
    if (given.length > maxValueSize) refuse('too-large', `A value may have at most ${maxValueSize} characters.`)
    let signature
    try {
      signature = decode(given)
    } catch (error) {
      // How much work it took to fail is not known.
      allowance -= BAD_VALUE_COST
      return refuse('malformed', (error as SignatureError).message)
    }
    // A short value can hold many points, and decoding them is the cost.
    const lines =
      signature.kind === 'drawn' ? signature.strokes.map(({ points }) => points) : signature.outlines?.contours
    const points = lines?.reduce((sum, { length }) => sum + length, 0) ?? 0
    allowance -= given.length / CHARACTERS_A_MESSAGE + points / POINTS_A_MESSAGE
    const reason = mustBeSigned && refusalOf(signature, { minInk })
    if (reason === 'tooLarge') refuse('too-large', 'The signature has more ink than can be drawn.')
    return reason ? malformed(`signature (${reason})`) : given
  }

  return {
    maxValueSize,
    admit(cost) {
      allowance = Math.min(2 * maxRate, allowance + (maxRate * Math.max(0, Date.now() - filledAt)) / 1000)
      filledAt = Date.now()
      if (allowance <= 0) refuse('too-frequent', `A connection may send about ${maxRate} messages a second.`)
      allowance -= cost
    },
    value,
    snapshot(data) {
      const fields = fieldsOf(data)
      return {
        revision: checkWhole(fields.revision, 'revision', MAX_REVISION),
        width: checkWhole(fields.width, 'width', MAX_SIDE),
        height: checkWhole(fields.height, 'height', MAX_SIDE),
        penColor: colorOf(fields.penColor),
        done: fields.done === true,
        attempt: checkAttempt(fields.attempt),
        canRetry: fields.canRetry === true || undefined,
        put: fields.put === undefined ? undefined : checkId(fields.put, 'put'),
        value: value(fields.value, fields.done === true),
      }
    },
    batch(data) {
      if (isBatch(data)) return data
      return ArrayBuffer.isView(data) && data.byteLength > OVERSIZED_BATCH_BYTES
        ? refuse('too-large', 'A batch may have at most 256 samples.')
        : malformed('batch of samples')
    },
    put: (data) => ({ id: checkId(fieldsOf(data).id, 'id'), value: value(fieldsOf(data).value) }),
    press(data) {
      const { seat, revision } = fieldsOf(data)
      return { seat: checkId(seat, 'seat'), revision: checkWhole(revision, 'revision', MAX_REVISION) }
    },
    closing(data) {
      const fields = fieldsOf(data)
      const again = fields.again === true || undefined
      if (fields.reason === 'cancelled') return { reason: 'cancelled', again }
      if (fields.reason !== 'accepted') return malformed('reason')
      const seat = checkId(fields.seat, 'seat')
      return {
        reason: 'accepted',
        seat,
        value: value(fields.value, true),
        attempt: checkAttempt(fields.attempt),
        again,
      }
    },
  }
}
