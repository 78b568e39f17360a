import { render, within } from '@testing-library/react'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import * as currentClient from 'paraph/live'
import * as currentServer from 'paraph/live/server'
import { StrictMode } from 'react'
import { Server } from 'socket.io'
import { expect, onTestFinished } from 'vitest'
import * as releasedServer from '../fixtures/v1/live-server.js'
import * as releasedClient from '../fixtures/v1/live.js'
import { until } from './live-ends.js'

/** The frozen first release, or the source as it is now. */
export type Version = 'released' | 'current'

const CLIENTS = { released: releasedClient, current: currentClient }
const SERVERS = { released: releasedServer, current: currentServer }

/** A relay of that version on loopback, until the test ends. Gives its address. */
export async function startRelayOf(version: Version, options: currentServer.RelayOptions): Promise<string> {
  const server = createServer()
  const io = new Server(server)
  SERVERS[version].attachRelay(io, options)
  onTestFinished(() => io.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** A desktop of that version, once it has a token. */
export async function openDesktopOf(version: Version, options: currentClient.UseLiveSignatureOptions) {
  const { useLiveSignature } = CLIENTS[version]
  let live!: currentClient.UseLiveSignature
  function Desktop() {
    live = useLiveSignature(options)
    return null
  }
  render(<Desktop />, { wrapper: StrictMode })
  const shows = (state: Partial<typeof live>) => until(() => expect(live).toMatchObject(state))
  await until(() => expect(live.token).toBeDefined())
  return { now: () => live, token: live.token!, shows }
}

/** A phone of that version. */
export function openPhoneOf(version: Version, props: currentClient.RemoteSignaturePadProps) {
  const { RemoteSignaturePad } = CLIENTS[version]
  const { container } = render(<RemoteSignaturePad {...props} />, { wrapper: StrictMode })
  const status = () => container.querySelector('.paraph-remote')!.getAttribute('data-status')
  return {
    canvas: container.querySelector('canvas')!,
    value: () => container.querySelector('input')!.value,
    pressDone: () => within(container).getByText('Done').click(),
    says: (expected: string) => until(() => expect(status()).toBe(expected)),
  }
}
