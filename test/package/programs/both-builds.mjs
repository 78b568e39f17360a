import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { test } from 'node:test'

const require = createRequire(import.meta.url)
const fontFiles = process.argv.slice(2)
const bothBuilds = async (name) => [await import(name), require(name)]

test('every entry has the same exports in both', async () => {
  const paths = Object.keys(require('paraph/package.json').exports).filter((path) => !path.endsWith('.json'))
  for (const path of paths) {
    const [esm, commonjs] = await bothBuilds(`paraph${path.slice(1)}`)
    assert.deepEqual(Object.keys(commonjs).sort(), Object.keys(esm), path)
  }
})

test('a SignatureError from either is an instance of both classes', async () => {
  const [esm, commonjs] = await bothBuilds('paraph/core')
  assert.notEqual(esm.SignatureError, commonjs.SignatureError)
  assert.throws(() => esm.decode('junk'), commonjs.SignatureError)
  assert.throws(() => commonjs.decode('junk'), esm.SignatureError)
})

test("autopen's errors are recognized and told apart across the two", async () => {
  const builds = await bothBuilds('paraph/compat/autopen')
  for (const [thrower, catcher] of [builds, builds.toReversed()]) {
    const error = new thrower.SignatureValidationError('No.', 'width')
    const classes = [
      catcher.SignatureError,
      catcher.SignatureValidationError,
      catcher.SignatureDeserializationError,
      require('paraph/core').SignatureError,
    ]
    assert.deepEqual(
      classes.map((type) => error instanceof type),
      [true, true, false, false],
    )
  }
})

test('a font that one registers does not stand in for a font of the other', async () => {
  const [esm, commonjs] = await bothBuilds('paraph/server')
  const name = require('paraph/core').createTypedSignature('Your Name')
  const regular = await esm.toImage(name, { fontFile: fontFiles[0] })
  const bold = await commonjs.toImage(name, { fontFile: fontFiles[1] })
  assert.notDeepEqual(bold, regular)
  assert.deepEqual(await commonjs.toImage(name, { fontFile: fontFiles[0] }), regular)
})

test("the drop-in's default export is where Babel and TypeScript look for it", () => {
  const dropIn = require('paraph/compat/react-signature-canvas')
  assert.equal(dropIn.__esModule, true)
  assert.equal(dropIn.default, dropIn.SignatureCanvas)
  assert.ok(dropIn.default.prototype instanceof require('react').Component)
})
