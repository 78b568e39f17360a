import { act, render, screen } from '@testing-library/react'
import { useSignature } from 'paraph'
import { createSignatureStore, type SignatureStoreOptions } from 'paraph/store'
import { sampleSignature, sign } from 'paraph/testing'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { slowStorage } from '../support/slow-storage.js'

let name = ''
let count = 0
beforeEach(() => void (name = `draft-${count++}`))

function open(options: Partial<SignatureStoreOptions> = {}) {
  const errors: string[] = []
  const store = createSignatureStore({ name, onError: ({ code }) => errors.push(code), ...options })
  return { store, errors, state: store.getState }
}
const fromAnotherTab = (key: string | null = name) => dispatchEvent(new StorageEvent('storage', { key }))

it.each(['local', 'session'] as const)('keeps a draft in %s storage, and removes it on reset', (storage) => {
  const { state } = open({ storage })
  state().setSignature('tenant', 'one')
  state().setSignature('__proto__', 'two')
  state().setSignerName('Signer')
  const later = open({ storage }).state()
  expect([Object.entries(later.signatures), later.signerName, later.hydrated]).toEqual([
    [
      ['tenant', 'one'],
      ['__proto__', 'two'],
    ],
    'Signer',
    true,
  ])
  expect(window[`${storage}Storage`]).toHaveLength(1)
  state().reset()
  expect([localStorage.length, sessionStorage.length, state().signatures]).toEqual([0, 0, {}])
})

it('forgets each entry when its time is up, in an open page and at the next load', () => {
  vi.useFakeTimers()
  const { state } = open({ maxAge: 1000 })
  state().setSignature('old', 'one')
  vi.advanceTimersByTime(600)
  state().setSignature('new', 'two')
  vi.advanceTimersByTime(600)
  expect(state().signatures).toEqual({ new: 'two' })
  vi.setSystemTime(Date.now() + 600)
  expect([open({ maxAge: 1000 }).state().signatures, localStorage.length]).toEqual([{}, 0])
})

it('lets only the stored copy expire while a page shows the draft', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  const { store: useDraft, state } = open({ maxAge: 1000 })
  state().setSignature('tenant', 'ink')
  const Page = () => <p>{useDraft().signatures.tenant}</p>
  const { container, unmount } = render(<Page />)
  act(() => void vi.advanceTimersByTime(1100))
  expect([container.textContent, state().expired, localStorage.length]).toEqual(['ink', ['tenant'], 0])
  await act(async () => unmount())
  expect(state().signatures).toEqual({})
})

describe('two tabs', () => {
  it('follow each other, removal and clearing included', () => {
    const [one, other] = [open(), open()]
    for (const remove of [
      () => (one.state().reset(), fromAnotherTab()),
      () => (localStorage.clear(), fromAnotherTab(null)),
    ]) {
      one.state().setSignature('tenant', 'ink')
      fromAnotherTab()
      expect(other.state().signatures).toEqual({ tenant: 'ink' })
      remove()
      expect(other.state().signatures).toEqual({})
    }
  })

  it("do not overwrite each other's fields", () => {
    const [one, other] = [open(), open()]
    one.state().setSignature('tenant', 'one')
    other.state().setSignature('owner', 'two')
    expect(open().state().signatures).toEqual({ tenant: 'one', owner: 'two' })
  })

  it('follow each other on a custom storage', async () => {
    const storage = slowStorage()
    const [one, other] = [open({ storage }), open({ storage })]
    await expect.poll(() => other.state().hydrated).toBe(true)
    one.state().setSignature('tenant', 'ink')
    await expect.poll(() => other.state().signatures).toEqual({ tenant: 'ink' })
  })
})

describe('an asynchronous storage', () => {
  it('keeps both what was stored and what was set before hydration, and ends on the last change', async () => {
    const storage = slowStorage()
    open({ storage, sync: false }).state().setSignature('owner', 'stored')
    await expect.poll(() => storage.items.size).toBe(1)
    const { state } = open({ storage, sync: false })
    for (const value of ['a', 'b', 'c']) state().setSignature('tenant', value)
    expect(state()).toMatchObject({ hydrated: false, signatures: { tenant: 'c' } })
    await expect.poll(() => state().signatures).toEqual({ owner: 'stored', tenant: 'c' })
    await expect.poll(() => storage.items.get(name)).toContain('"c"')
  })

  it('does not bring back a draft that was reset before hydration', async () => {
    const storage = slowStorage()
    open({ storage, sync: false }).state().setSignature('owner', 'stored')
    await expect.poll(() => storage.items.size).toBe(1)
    const { state } = open({ storage, sync: false })
    state().reset()
    await expect.poll(() => [storage.items.size, state().signatures]).toEqual([0, {}])
  })

  it('reports a rejection', async () => {
    const { errors, state } = open({
      storage: { ...slowStorage(), getItem: () => Promise.reject(new Error('offline')) },
    })
    await expect.poll(() => [errors, state().hydrated]).toEqual([['storage-failed'], true])
  })
})

describe('trouble is reported, and signing goes on', () => {
  it('when the storage is full, until there is room', () => {
    const { state, errors } = open()
    state().setSignature('tenant', 'x'.repeat(6_000_000))
    fromAnotherTab()
    expect([errors, state().signatures.tenant.length]).toEqual([['storage-failed'], 6_000_000])
    state().setSignature('tenant', 'small')
    expect([state().error, open().state().signatures]).toEqual([undefined, { tenant: 'small' }])
  })

  it('when it is blocked', () => {
    vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new DOMException('Denied', 'SecurityError')
    })
    const { state, errors } = open()
    state().setSignature('tenant', 'ink')
    expect([errors, state().hydrated, state().signatures]).toEqual([['storage-failed'], true, { tenant: 'ink' }])
    vi.restoreAllMocks()
  })

  it.each([
    '{"cut',
    '',
    'null',
    '[]',
    '{"version":1,"signatures":{"a":5}}',
    '{"version":1,"signatures":{},"signerName":[]}',
  ])('when it holds %j', (text) => {
    localStorage.setItem(name, text)
    const { state, errors } = open()
    expect([errors, state().hydrated, state().signatures, localStorage.getItem(name)]).toEqual([
      ['damaged'],
      true,
      {},
      text,
    ])
    state().setSignature('tenant', 'ink')
    expect(open().state().signatures).toEqual({ tenant: 'ink' })
  })

  it('when a newer version wrote it, even after this one loaded', () => {
    const { state, errors } = open()
    localStorage.setItem(name, '{"version":2}')
    state().reset()
    state().setSignature('tenant', 'ink')
    expect([errors, state().signatures, localStorage.getItem(name)]).toEqual([
      ['newer-version'],
      { tenant: 'ink' },
      '{"version":2}',
    ])
  })
})

it('hydrates a server-rendered page as empty, then shows the draft', async () => {
  open().state().setSignerName('Signer')
  const { store: useDraft } = open()
  const Page = () => <p>{useDraft((state) => state.signerName) || 'nobody'}</p>
  const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(<Page />) })
  expect(container.textContent).toBe('nobody')
  const onRecoverableError = vi.fn()
  await act(async () => void hydrateRoot(container, <Page />, { onRecoverableError }))
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['Signer', []])
})

it('works with useSignature', async () => {
  const { store: useDraft } = open()
  function Own() {
    const { signatures, setSignature } = useDraft()
    const pad = useSignature({ value: signatures.tenant ?? '', onChange: (value) => setSignature('tenant', value) })
    return <canvas {...pad.canvasProps} />
  }
  render(<Own />)
  await sign(screen.getByRole('application'))
  expect(open().state().signatures.tenant).toBe(sampleSignature())
})
