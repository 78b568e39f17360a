/**
 * Makes `instanceof type` hold for the same class in any copy of Paraph, as when a program loads both the ES module
 * and the CommonJS build. `name` is what the copies know the class by, so it must never change.
 */
export function recognizeAcrossCopies(type: abstract new (...parameters: never[]) => object, name: string): void {
  const mark = Symbol.for(`paraph.${name}`)
  Object.defineProperty(type.prototype, mark, { value: true })
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      // A subclass inherits this method, and must not take every instance of its parent for its own.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, candidate)
      return mark in Object(candidate)
    },
  })
}
