import { createTypedSignature, encode, type Pad, type Sample } from 'paraph/core'
import { clamp, MAX_SIDE, type InternalPad } from 'paraph/core/internal'
import { MAX_BATCH_SAMPLES, writeBatch } from './batch.js'
import { connect, isPassing, randomId, type ConnectionOptions } from './connection.js'
import { PROTOCOL, type PadSnapshot, type Refusal } from './protocol.js'

/** Where a signing stands on the phone. The last four are final. */
export type SignerStatus =
  'connecting' | 'busy' | 'ready' | 'sending' | 'delivered' | 'cancelled' | 'expired' | 'refused'

export interface SignerOptions extends ConnectionOptions {
  token: string
  /** The canvas's size in CSS px, and the pen's colour. */
  describe(): { width: number; height: number; penColor?: string }
  changed(status: SignerStatus): void
  refused(refusal: Refusal): void
}

export interface Signer {
  done(): void
  stop(): void
}

const FRAME_MS = 17
/** An idle pad repeats its snapshot, which heals any loss that neither end noticed. */
const HEARTBEAT_MS = 2000

/** Sends a pad's ink to a signing. The pad is the one source of truth, so nothing has to be queued or replayed. */
export function startSigner(pad: Pad, options: SignerOptions): Signer {
  const signer = randomId()
  let seat: string | undefined
  let link: SignerStatus = 'connecting'
  let snapshot: PadSnapshot = { revision: 0, value: '', width: 1, height: 1, done: false }
  let lastReported: SignerStatus | undefined
  let viewport = { x: 0, y: 0, scale: 1 }
  let wet: Sample[] = []
  /** How many of the wet samples are sent, or nothing while the snapshot is not. */
  let sent: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let resting = true
  let relayReadsOutlines = true

  const isOver = (): boolean => !/^(connecting|busy|ready)$/.test(link)

  function setLink(next: SignerStatus): void {
    link = next
    if (isOver()) stop()
    const status = snapshot.done && !isOver() ? 'sending' : link
    if (status === lastReported) return
    lastReported = status
    options.changed(status)
  }

  /** Sends what is due, then waits a frame; or, with nothing due, rests until the heartbeat. */
  function flush(): void {
    clearTimeout(timer)
    resting = sent === wet.length
    if (sent === undefined) connection.send('snapshot', snapshot)
    const offset = sent ?? 0
    const samples = wet.slice(offset, offset + MAX_BATCH_SAMPLES)
    sent = offset + samples.length
    if (samples.length)
      connection.send('samples', writeBatch({ revision: snapshot.revision, offset, samples }, snapshot))
    timer = setTimeout(resting ? resend : flush, resting ? HEARTBEAT_MS : FRAME_MS)
  }

  function wake(): void {
    if (resting && !isOver()) flush()
  }

  function resend(): void {
    sent = undefined
    wake()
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

  function revise(changes?: Partial<PadSnapshot>): void {
    const box = options.describe()
    // Samples are in the canvas's px, and the value in those of the pad that it began on.
    viewport = (pad as InternalPad).viewport()
    const farCorner = onSheet({ x: box.width, y: box.height })
    const [width, height] = [farCorner.x, farCorner.y].map((side) => clamp(Math.round(side), 1, MAX_SIDE))
    snapshot = {
      ...snapshot,
      revision: snapshot.revision + 1,
      value: valueToSend(),
      width,
      height,
      penColor: box.penColor,
      ...changes,
    }
    wet = []
    resend()
  }

  function add(samples: readonly Sample[]): void {
    for (const sample of samples) wet.push(onSheet(sample))
    wake()
  }

  const connection = connect(options, {
    join: () => ({ protocol: PROTOCOL, role: 'signer', token: options.token, signer }),
    answered(answer) {
      const { refusal } = answer
      if (answer.delivered) setLink('delivered')
      else if (!refusal) {
        seat = answer.seat
        setLink('ready')
        resend()
      } else if (isPassing(refusal)) setLink(refusal.code === 'busy' ? 'busy' : 'connecting')
      else {
        setLink(refusal.code === 'expired' || refusal.code === 'cancelled' ? refusal.code : 'refused')
        options.refused(refusal)
      }
    },
    dropped: () => setLink('connecting'),
  })

  connection.on('sync', resend)
  connection.on('closed', (closing) =>
    setLink(closing.reason !== 'accepted' ? closing.reason : closing.seat === seat ? 'delivered' : 'refused'),
  )
  connection.on('put', ({ id, value }) => {
    if (snapshot.done || id === snapshot.put) return
    snapshot.put = id
    // A clear can be undone, in case it crossed with new ink.
    if (value) pad.setValue(value)
    else pad.clear()
    revise()
  })
  connection.on('refused', (refusal) => {
    // A relay from before format version 2 can still pass on a name without its outlines.
    if (pad.signature.kind === 'typed' && /format version/.test(refusal.message)) {
      if (!relayReadsOutlines) return
      relayReadsOutlines = false
      return revise()
    }
    // The signer gets the pad back, to make the value smaller.
    if (refusal.code === 'too-large' && snapshot.done) {
      snapshot.done = false
      setLink(link)
    }
    options.refused(refusal)
  })

  let first: Sample
  let seen = pad.getState()
  const stops = [
    pad.on('beginStroke', ({ sample }) => {
      first = sample
    }),
    pad.on('updateStroke', ({ samples }) => add(samples)),
    pad.subscribe(() => {
      const before = seen
      seen = pad.getState()
      if (snapshot.done || (seen.value === before.value && seen.isDrawing === before.isDrawing)) return
      revise()
      if (seen.isDrawing) add([first])
    }),
  ]

  function stop(): void {
    for (const unbind of stops) unbind()
    clearTimeout(timer)
    connection.close()
  }

  revise()
  return {
    done() {
      pad.endStroke()
      if (isOver() || snapshot.done || pad.isEmpty) return
      // At once, since the next thing a signer does is lock the phone.
      resting = true
      revise({ done: true })
      setLink(link)
    },
    stop,
  }
}
