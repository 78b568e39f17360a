import { cpus } from 'node:os'
import { benchBundles } from './bundles.js'
import { benchConversions } from './conversions.js'
import { benchDearest } from './dearest.js'
import { benchDrawing, benchLongStroke } from './drawing.js'
import { benchLive } from './live.js'
import { benchPdf } from './pdf.js'
import { benchPen } from './pen.js'
import { benchPhoto } from './photo.js'
import { benchPng } from './png.js'
import { benchScaling } from './scaling.js'
import { benchServer } from './server.js'
import { benchSizes, chartSizes } from './sizes.js'
import { benchTyping } from './typing.js'
import { source } from './traces.js'

const USUAL = {
  sizes: benchSizes,
  pen: benchPen,
  conversions: benchConversions,
  png: benchPng,
  drawing: benchDrawing,
  typing: benchTyping,
  scaling: benchScaling,
  bundles: benchBundles,
}
const ALL: Record<string, () => unknown> = {
  ...USUAL,
  stroke: benchLongStroke,
  server: benchServer,
  pdf: benchPdf,
  dearest: benchDearest,
  live: benchLive,
  photo: benchPhoto,
  chart: chartSizes,
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(ALL, name))
if (unknown) throw new Error(`There is no benchmark named ${unknown}. Choose from: ${Object.keys(ALL).join(', ')}.`)

console.log(`${source}\nNode ${process.version} on ${cpus().length} x ${cpus()[0].model}.`)
for (const name of asked.length ? asked : Object.keys(USUAL)) await ALL[name]()
