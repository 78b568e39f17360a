import { createTypedSignature, encode, type Pad, type Sample } from 'paraph/core'
import { clamp } from 'paraph/core/ink/internal'
import { MAX_SIDE, type InternalPad } from 'paraph/core/internal'
import { findAccepted } from './checksum.js'
import { connect, isPassing, randomId, type ConnectionOptions } from './connection.js'
import { createInkSender } from './ink-sender.js'
import { isOvertaken, NOT_SAVED, PROTOCOL, type JoinAnswer, type PadSnapshot, type Refusal } from './protocol.js'
import { watchForSilence } from './silence.js'
import { openSignerMemory } from './signer-memory.js'

/** Where a signing stands on the phone. The last four are final. */
export type SignerStatus =
  'connecting' | 'busy' | 'ready' | 'sending' | 'delivered' | 'cancelled' | 'expired' | 'refused'

export interface SignerOptions extends ConnectionOptions {
  token: string
  /** The canvas's size in CSS px, and the pen's colour. */
  describe(): { width: number; height: number; penColor?: string }
  changed(status: SignerStatus): void
  refused(refusal: Refusal): void
  /** No screen has answered for a while, or one has again. */
  unheard?(isUnheard: boolean): void
}

export interface Signer {
  done(): void
  stop(): void
}

/** Two copies of a tab take the seat from each other within this time. */
const RIVALRY_MS = 10_000

/** Whether the signing is still to be done, and Done has not been pressed. */
export const isOpen = (status: SignerStatus): boolean => /^(connecting|busy|ready)$/.test(status)

/** Sends a pad's ink to a signing. The pad is the one source of truth, so nothing has to be queued or replayed. */
export function startSigner(pad: Pad, options: SignerOptions): Signer {
  const memory = openSignerMemory(options.token)
  if (memory.wasDelivered) {
    options.changed('delivered')
    return { done() {}, stop: memory.release }
  }
  const { progress } = memory
  if (progress.value && pad.isEmpty) pad.setValue(progress.value)
  let { signer, offered } = progress
  /** The id that it joins with, which becomes `signer` once it is let in. */
  let applicant = signer
  let unseatedAt = -Infinity
  let seat: string | undefined
  let link: SignerStatus = 'connecting'
  let snapshot: PadSnapshot = {
    revision: progress.revision,
    value: '',
    width: 1,
    height: 1,
    done: progress.done && !pad.isEmpty,
    attempt: progress.attempt,
    put: progress.put,
    canRetry: true,
  }
  let lastReported: SignerStatus | undefined
  let viewport = { x: 0, y: 0, scale: 1 }
  let maxValueSize = Infinity
  let relayReadsOutlines = true
  /** An older desktop or relay says nothing until the end. */
  let screenAnswers = false
  const silence = watchForSilence((isUnheard) => options.unheard?.(isUnheard))

  function setLink(next: SignerStatus): void {
    link = next
    if (!isOpen(link)) disconnect()
    else silence.expectAnswer(link === 'connecting' || (link === 'ready' && (snapshot.done || screenAnswers)))
    const status = snapshot.done && isOpen(link) ? 'sending' : link
    if (status === lastReported) return
    lastReported = status
    options.changed(status)
  }

  function finish(status: SignerStatus, checksum?: number): void {
    memory.end(status === 'delivered')
    setLink(status)
    // A save can succeed after the signer has got the pad back, and the pad must show what was delivered.
    const delivered = status === 'delivered' && findAccepted(offered, checksum)
    if (delivered && pad.value !== delivered) pad.setValue(delivered)
  }

  function onSheet(sample: Sample): Sample {
    const { x, y, scale } = viewport
    return { ...sample, x: x + sample.x / scale, y: y + sample.y / scale }
  }

  function valueToSend(): string {
    const { signature, value } = pad
    if (relayReadsOutlines || signature.kind !== 'typed') return value
    return encode(createTypedSignature(signature.text, signature))
  }

  function revise(done = snapshot.done): void {
    const box = options.describe()
    // Samples are in the canvas's px, and the value in those of the pad that it began on.
    viewport = (pad as InternalPad).viewport()
    const farCorner = onSheet({ x: box.width, y: box.height })
    const [width, height] = [farCorner.x, farCorner.y].map((side) => clamp(Math.round(side), 1, MAX_SIDE))
    const revision = snapshot.revision + 1
    snapshot = { ...snapshot, revision, value: valueToSend(), width, height, penColor: box.penColor, done }
    memory.write({ signer, value: pad.value, revision, done, attempt: snapshot.attempt, offered, put: snapshot.put })
    // Done goes at once, since the next thing a signer does is lock the phone.
    sender.show(snapshot, done)
  }

  /** Gives the signer the pad back, if Done was pressed. */
  function reopen(refusal: Refusal): void {
    if (snapshot.done) revise(false)
    setLink(link)
    options.refused(refusal)
  }

  /** A phone that has been turned away does not get the pad back just because the relay is gone. */
  function lostLink(): void {
    if (link !== 'busy') setLink('connecting')
  }

  function answered(answer: JoinAnswer): void {
    const { refusal } = answer
    if (answer.delivered) return finish('delivered', answer.checksum)
    if (!refusal) {
      seat = answer.seat
      if (signer !== applicant) {
        signer = applicant
        revise()
      }
      if (!snapshot.done) silence.heard()
      maxValueSize = answer.maxValueSize ?? Infinity
      setLink('ready')
      return sender.resend()
    }
    const { code } = refusal
    // If the seat does come free, its ink is sent only at another press of Done.
    if (code === 'busy' && snapshot.done) revise(false)
    if (code === 'busy') return setLink('busy')
    if (isPassing(refusal)) return lostLink()
    if (code === 'expired' || code === 'cancelled') finish(code)
    else if (code === 'spent') finish('refused')
    // The app may let the signer in after a reload, so the ink is remembered.
    else setLink('refused')
    options.refused(refusal)
  }

  function refused(refusal: Refusal): void {
    if (refusal.code === 'busy') {
      // A copy of this tab has the same id. Unless one gives way, they would take turns for ever.
      if (Date.now() - unseatedAt < RIVALRY_MS) applicant = randomId()
      unseatedAt = Date.now()
      return
    }
    // A relay from before format version 2 can still pass on a name without its outlines.
    if (pad.signature.kind === 'typed' && /format version/.test(refusal.message)) {
      if (!relayReadsOutlines) return
      relayReadsOutlines = false
      return revise()
    }
    if (refusal.code === 'too-large' || refusal.code === 'malformed') reopen(refusal)
    else options.refused(refusal)
  }

  const connection = connect(options, {
    join: () => ({
      protocol: PROTOCOL,
      role: 'signer',
      token: options.token,
      signer: applicant,
      attempt: snapshot.attempt,
    }),
    answered,
    dropped: lostLink,
  })
  const sender = createInkSender((name, ...payload) => {
    if (snapshot.value.length <= maxValueSize) return connection.send(name, ...payload)
    // Socket.IO drops a connection that sends far too much, and says nothing.
    const refusal: Refusal = { code: 'too-large', message: `A value may have at most ${maxValueSize} characters.` }
    if (name === 'snapshot') queueMicrotask(() => refused(refusal))
  })

  connection.on('sync', sender.resend)
  connection.on('refused', refused)
  connection.on('listening', () => {
    screenAnswers = true
    silence.heard()
    setLink(link)
  })
  connection.on('declined', (press) => {
    if (press.seat === seat && press.revision === snapshot.revision) reopen(NOT_SAVED)
  })
  connection.on('closed', (closing) => {
    if (closing.seat === seat && isOvertaken(closing, snapshot.attempt)) return
    if (closing.reason !== 'accepted') finish(closing.reason)
    // This can come ahead of the answer that tells a reloaded page its seat. It is said again after that.
    else if (seat) finish(closing.seat === seat ? 'delivered' : 'refused', closing.checksum)
  })
  connection.on('put', ({ id, value }) => {
    if (snapshot.done || id === snapshot.put) return
    snapshot.put = id
    // A clear can be undone, in case it crossed with new ink.
    if (value) pad.setValue(value)
    else pad.clear()
    revise()
  })

  let first: Sample
  let seen = pad.getState()
  const stops = [
    pad.on('beginStroke', ({ sample }) => {
      first = sample
    }),
    pad.on('updateStroke', ({ samples }) => sender.add(samples.map(onSheet))),
    pad.subscribe(() => {
      const before = seen
      seen = pad.getState()
      if (snapshot.done || (seen.value === before.value && seen.isDrawing === before.isDrawing)) return
      revise()
      if (seen.isDrawing) sender.add([onSheet(first)])
    }),
  ]

  function disconnect(): void {
    for (const unbind of stops) unbind()
    sender.stop()
    connection.close()
    silence.stop()
  }

  revise()
  if (snapshot.done) setLink(link)
  silence.expectAnswer(true)
  return {
    done() {
      pad.endStroke()
      if (!isOpen(link) || link === 'busy' || snapshot.done || pad.isEmpty) return
      offered = [...offered.filter((value) => value !== pad.value), pad.value]
      snapshot.attempt = (snapshot.attempt ?? 0) + 1
      revise(true)
      setLink(link)
    },
    stop() {
      disconnect()
      memory.release()
    },
  }
}
