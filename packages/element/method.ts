import type { InternalPad } from 'paraph/core/internal'
import type { Method, ParaphPadElement } from './types.js'

export const METHODS: readonly Method[] = ['draw', 'type']

/** Which way to sign is shown. */
export interface MethodChoice {
  offered(): readonly Method[]
  current(): Method
  choose(method: Method): void
  /** Turns to the way that suits a signature that has arrived, from the page or by undo. */
  follow(): void
}

export function createMethodChoice(host: ParaphPadElement, pad: InternalPad): MethodChoice {
  let chosen: Method | undefined
  let followed = pad.signature

  function offered(): readonly Method[] {
    const known = host.methods?.filter((method) => METHODS.includes(method))
    return known?.length ? [...new Set(known)] : METHODS
  }

  return {
    offered,
    current() {
      if (host.readOnly) return 'draw'
      const methods = offered()
      return methods.find((method) => method === chosen) ?? methods[0]
    },
    choose(method) {
      chosen = method
    },
    follow() {
      if (followed === pad.signature) return
      followed = pad.signature
      if (!pad.isEmpty) chosen = followed.kind === 'typed' ? 'type' : 'draw'
    },
  }
}
