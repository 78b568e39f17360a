import { checkSignature, toSVG } from 'paraph/core'
import { toImage } from 'paraph/server'
import { text } from 'node:stream/consumers'

// Checks and draws the value on standard input, in a process of its own, so that its peak memory can be read.
const value = await text(process.stdin)
const start = process.cpuUsage()
checkSignature(value, { minInk: 0 })
const svg = toSVG(value)
await toImage(value, { width: 600, height: 240 })
const { user, system } = process.cpuUsage(start)
console.log(JSON.stringify([(user + system) / 1e6, process.resourceUsage().maxRSS / 1000, svg.length / 1e6]))
