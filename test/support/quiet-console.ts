import { afterEach, beforeEach, expect, vi } from 'vitest'

// A warning from React or jsdom, or an error that nobody handled, fails the test that caused it.
let complaints: unknown[][] = []

beforeEach(() => {
  complaints = []
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...parts) => void complaints.push(parts))
  }
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
  expect(complaints).toEqual([])
})
