import { build } from 'esbuild'
import { toPNG } from 'paraph/png'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { browser } from '../support/browser.js'
import { rasterOf } from '../support/raster.js'

const value = sampleSignature({ penColor: 'oklch(45% .2 260 / 70%)' })
const options = { width: 600, backgroundColor: 'ivory' }

async function bundled(contents: string) {
  const stdin = { contents, resolveDir: '.' }
  return (await build({ stdin, bundle: true, write: false, platform: 'browser', tsconfig: 'tsconfig.json' }))
    .outputFiles[0].text
}

it('makes the same file in a worker as in Node', async () => {
  const script = await bundled(
    `import { toPNG } from 'paraph/png'; onmessage = ({ data }) => toPNG(...data).then(postMessage)`,
  )
  const page = await browser.newPage()
  const bytes = await page.evaluate(
    ([script, ...given]) => {
      const worker = new Worker(URL.createObjectURL(new Blob([script])))
      worker.postMessage(given)
      return new Promise((done) => (worker.onmessage = ({ data }) => done([...data])))
    },
    [script, value, options],
  )
  expect(bytes).toEqual([...(await toPNG(value, options))])
})

it('toBlob gives a right PNG in a browser that scrambles pixels', async () => {
  const page = await browser.newPage()
  await page.evaluate(await bundled(`import { toBlob } from 'paraph/core'; window.toBlob = toBlob`))
  const bytes = await page.evaluate(
    async (given) => {
      CanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) => new ImageData(width, height)
      return [...new Uint8Array(await (await window.toBlob(...given)).arrayBuffer())]
    },
    [value, options],
  )
  const [ours, right] = [await rasterOf(Uint8Array.from(bytes)), await rasterOf(await toPNG(value, options))]
  const worst = ours.data.reduce((most, level, at) => Math.max(most, Math.abs(level - right.data[at])), 0)
  expect(ours.width).toBe(600)
  expect(worst).toBeLessThanOrEqual(2)
})

it('receipts bundle for an edge runtime, though the addon is installed', async () => {
  const script = await bundled(
    `import { createReceipt } from 'paraph/server'; globalThis.createReceipt = createReceipt`,
  )
  expect([script.includes('HMAC'), /(import|require|from) ?\(?["'](@napi-rs|node:)/.test(script)]).toEqual([
    true,
    false,
  ])
})
