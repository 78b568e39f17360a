import { createBus } from 'paraph/core'
import { expect, it, vi } from 'vitest'

function setUp() {
  const onError = vi.fn()
  const heard: string[] = []
  return {
    bus: createBus<{ ping: number; other: undefined }>({ onError }),
    onError,
    heard,
    note: (name: string) => () => void heard.push(name),
  }
}

it('calls listeners by priority, then in the order they were bound', () => {
  const { bus, heard, note } = setUp()
  bus.on('ping', note('a'))
  bus.on('ping', note('b'), { priority: 2 })
  bus.on('ping', note('c'))
  bus.on('other', note('d'))
  bus.emit('ping', 1)
  expect(heard).toEqual(['b', 'a', 'c'])
})

it('unbinds by the returned function, by once and by signal', () => {
  const { bus, heard, note } = setUp()
  const abort = new AbortController()
  const off = bus.on('ping', note('off'))
  bus.on('ping', note('once'), { once: true })
  bus.on('ping', note('signal'), { signal: abort.signal })
  bus.on('ping', note('never'), { signal: AbortSignal.abort() })
  bus.emit('ping', 1)
  off()
  abort.abort()
  expect(bus.emit('ping', 2)).toBe(false)
  expect(heard).toEqual(['off', 'once', 'signal'])
})

it('is safe to bind and unbind during an emit', () => {
  const { bus, heard, note } = setUp()
  bus.on('ping', () => (off(), bus.on('ping', note('late'))), { once: true })
  const off = bus.on('ping', note('unbound'))
  bus.on('ping', note('kept'))
  bus.emit('ping', 1)
  bus.emit('ping', 2)
  expect(heard).toEqual(['kept', 'kept', 'late'])
})

it('reports a listener that throws, and goes on', () => {
  const { bus, heard, note, onError } = setUp()
  bus.on('ping', () => JSON.parse('{'))
  bus.on('ping', note('after'))
  bus.emit('ping', 1)
  expect(heard).toEqual(['after'])
  expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError), 'ping')
})

it('promises the next payload', async () => {
  const { bus } = setUp()
  const next = bus.next('ping')
  bus.emit('ping', 7)
  bus.emit('ping', 8)
  expect(await next).toBe(7)
})

it('keeps only persistent listeners through reset', () => {
  const { bus, heard, note } = setUp()
  bus.on('ping', note('plain'))
  bus.on('ping', note('persistent'), { persistent: true })
  bus.reset()
  bus.emit('ping', 1)
  expect(heard).toEqual(['persistent'])
})
