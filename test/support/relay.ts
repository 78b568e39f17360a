import { createServer } from 'node:http'
import { connect, createServer as createTcpServer, type AddressInfo, type Socket } from 'node:net'
import { attachRelay, type RelayOptions } from 'paraph/live/server'
import { Server, type ServerOptions } from 'socket.io'
import { onTestFinished } from 'vitest'

/** A relay on loopback, until the test ends. `restart` gives a new one, with no memory, at the same address. */
export async function startRelay(options?: RelayOptions, serverOptions?: Partial<ServerOptions>) {
  async function start(port: number) {
    const server = createServer()
    const io = new Server(server, serverOptions)
    const relay = attachRelay(io, options)
    await new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve))
    return { io, relay, port: (server.address() as AddressInfo).port }
  }
  let running = await start(0)
  onTestFinished(() => running.io.close())
  return {
    url: `http://127.0.0.1:${running.port}`,
    relay: running.relay,
    io: running.io,
    async restart(meanwhile?: () => unknown) {
      await running.io.close()
      await meanwhile?.()
      running = await start(running.port)
    },
  }
}

/** A network between one client and a relay, which a test can break. */
export async function startNetwork(url: string) {
  const sockets = new Set<Socket>()
  let [up, deaf] = [true, false]
  const server = createTcpServer((client) => {
    if (!up) return void client.destroy()
    const relay = connect(Number(new URL(url).port), '127.0.0.1')
    client.pipe(relay)
    relay.on('data', (data) => deaf || client.write(data))
    for (const socket of [client, relay])
      sockets.add(socket.on('error', () => {}).on('close', () => (client.destroy(), relay.destroy())))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  function cut() {
    up = false
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => (cut(), void server.close()))
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    cut,
    /** Loses what the relay sends from now on. */
    deafen: () => void (deaf = true),
    mend: () => void ([up, deaf] = [true, false]),
  }
}
