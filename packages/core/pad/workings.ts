import type { Bus } from '../bus/bus.js'
import type { SignatureError } from '../model/errors.js'
import type { ActiveStroke } from './active-stroke.js'
import type { Attachment } from './attachment.js'
import type { Display } from './display.js'
import type { Ledger } from './ledger.js'
import type { Settings } from './settings.js'
import type { ChangeReason, InternalEvents, PadEvents } from './types.js'

export type PadBus = Bus<PadEvents & InternalEvents>

/** What a pad's actions work on. Each member owns its state, and the actions have none. */
export interface Workings {
  settings: Settings
  ledger: Ledger
  stroke: ActiveStroke
  display: Display
  attachment: Attachment
  bus: PadBus
  report(error: SignatureError): void
  /** Tells subscribers of the new state, if it is new. */
  publish(): void
  /** Shows the ledger's current entry, and emits `change`. `before` runs once the state is up to date. */
  announce(reason: ChangeReason, before?: () => void): void
}
