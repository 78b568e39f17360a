import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'
import { setTimeout } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

interface Link {
  name: string
  client: Socket
  relay: Socket
}

/** A TCP balancer on loopback, until the test ends. It is sticky by the `name` in a client's query. */
export async function startBalancer(relayUrls: string[]) {
  const links = new Set<Link>()
  const routes = new Map<string, number>()
  const relayOf = (name: string) => routes.get(name) ?? 0
  const reroute = (name: string) => routes.set(name, (relayOf(name) + 1) % relayUrls.length)

  function forward(client: Socket, request: Buffer) {
    const name = /[?&]name=([\w-]+)/.exec(request.toString())?.[1] ?? ''
    const relay = connect({ host: '127.0.0.1', port: Number(new URL(relayUrls[relayOf(name)]).port), noDelay: true })
    const link = { name, client, relay }
    links.add(link)
    relay.write(request)
    client.pipe(relay).pipe(client)
    relay.on('error', () => reroute(name)).on('close', () => client.end())
    client.on('close', () => {
      relay.destroy()
      links.delete(link)
    })
  }

  const server = createServer({ noDelay: true }, (client) => {
    client.on('error', () => {}).once('data', (request) => forward(client, request))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const { client } of links) client.destroy()
    server.close()
  })

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    relayOf,
    route: (name: string, relay: number) => void routes.set(name, relay),
    /** As a mobile network fails: what the relay sends is lost for a while, and then the connection is. */
    async drop(name: string, deafMs: number) {
      const dropped = [...links].filter((link) => link.name === name)
      for (const { client, relay } of dropped) relay.unpipe(client).resume()
      await setTimeout(deafMs)
      reroute(name)
      for (const { client } of dropped) client.destroy()
    },
  }
}
