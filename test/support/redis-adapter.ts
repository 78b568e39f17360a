import { createAdapter } from '@socket.io/redis-adapter'
import { Redis } from 'ioredis'

/** The adapter as docs/guides/relay.md sets it up, but quiet about the outages that tests make. Waits until Redis answers. */
export async function createRedisAdapter(url: string): Promise<ReturnType<typeof createAdapter>> {
  const connectRedis = () => new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {})
  const [publisher, subscriber] = [connectRedis(), connectRedis()]
  await Promise.all([publisher.ping(), subscriber.ping()])
  return createAdapter(publisher, subscriber)
}
