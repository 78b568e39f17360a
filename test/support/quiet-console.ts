import { afterEach, beforeEach, expect, vi } from 'vitest'

// A warning from React or jsdom, or an error that nobody handled, fails the test that caused it.
let complaints: string[] = []

beforeEach(() => {
  complaints = []
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...parts) => void complaints.push(parts.join(' ').slice(0, 200)))
  }
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.useRealTimers()
  expect(complaints).toEqual([])
})
