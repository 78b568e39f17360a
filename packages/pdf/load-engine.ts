import type * as Engine from './engine.js'

/** Jest's jsdom hides these from Node, and the library needs them as it loads. */
function restoreTextCodecs(): void {
  if (typeof TextEncoder !== 'undefined') return
  const util = globalThis.process?.getBuiltinModule?.('node:util')
  Object.assign(globalThis, { TextEncoder: util?.TextEncoder, TextDecoder: util?.TextDecoder })
}

export async function withEngine<Result>(work: (engine: typeof Engine) => Promise<Result>): Promise<Result> {
  restoreTextCodecs()
  const engine = await import('./engine.js')
  return work(engine).catch(engine.asRefusal)
}
