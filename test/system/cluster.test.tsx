// @vitest-environment jsdom
import { cleanup } from '@testing-library/react'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { measure } from 'paraph/core'
import { sampleSignature, sign } from 'paraph/testing'
import { expect, it, onTestFinished } from 'vitest'
import { forkRelay } from '../support/fork-relay.js'
import { freeAddress } from '../support/free-address.js'
import { line } from '../support/generated.js'
import { openDesktop, openPhone, until } from '../support/live-ends.js'
import { startRedis } from '../support/redis.js'

async function startCluster() {
  const redis = await startRedis()
  const [here, there] = [await freeAddress(), await freeAddress()]
  const relays = [await forkRelay(here, redis.url), await forkRelay(there, redis.url)]
  onTestFinished(() => (cleanup(), relays.forEach((relay) => relay.kill())))
  return { redis, here, there, relays }
}

it('signs across two relay processes on Redis, through the restart of one', async () => {
  const { redis, here, there, relays } = await startCluster()
  const seenByServer: { ink?: string; value?: string }[] = []
  relays[0].on('message', (message) => seenByServer.push(message as never))

  const desktop = await openDesktop({ url: here })
  const phone = openPhone(there, desktop.token)
  await phone.says('ready')
  const rival = openPhone(here, desktop.token)
  await rival.says('busy')
  rival.unmount()

  relays[0].send({ watch: desktop.now().id })
  relays[0].send({ put: [desktop.now().id, sampleSignature()] })
  await desktop.shows({ ink: sampleSignature() })
  phone.pointer('down', [{ x: 20, y: 20 }])
  phone.pointer('move', line(20, 20, 200, 20))
  await until(() =>
    expect([desktop.now().ink, seenByServer.at(-1)?.ink].map((ink) => measure(ink).strokes)).toEqual([5, 5]),
  )

  relays[1].kill('SIGKILL')
  await once(relays[1], 'exit')
  phone.pointer('up', [{ x: 300, y: 20 }])
  await sign(phone.canvas, [line(20, 190, 300, 190)])
  phone.press('Done')
  relays[1] = await forkRelay(there, redis.url)

  await phone.says('delivered')
  await desktop.shows({ status: 'done', value: phone.value() })
  await until(() => expect(seenByServer.at(-1)).toEqual({ value: phone.value() }))
  expect(measure(phone.value()).strokes).toBe(6)
  desktop.unmount()
  for (const url of [here, there]) await openPhone(url, desktop.token).says('refused')
})

it('outlives a Redis that is away for longer than its client waits by default', async () => {
  const { redis, here, there, relays } = await startCluster()
  const desktop = await openDesktop({ url: here })
  const phone = openPhone(there, desktop.token)
  await phone.says('ready')

  await redis.restart(async () => {
    await sign(phone.canvas, [line(20, 100, 300, 100)])
    phone.press('Done')
    await setTimeout(7000)
    await phone.says('sending')
  })

  expect(relays.map((relay) => relay.exitCode)).toEqual([null, null])
  await phone.says('delivered')
  await desktop.shows({ status: 'done', value: phone.value() })
})
