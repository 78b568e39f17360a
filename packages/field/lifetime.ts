/** A span of time, which stops what was started in it when it ends. */
export interface Lifetime {
  hasEnded(): boolean
  atEnd(stop: () => void): void
  end(): void
}

export function createLifetime(): Lifetime {
  let stops: (() => void)[] | undefined = []
  return {
    hasEnded: () => !stops,
    atEnd(stop) {
      stops?.push(stop)
    },
    end() {
      const due = stops
      stops = undefined
      due?.forEach((stop) => stop())
    },
  }
}
