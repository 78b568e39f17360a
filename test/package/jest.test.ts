import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import manifest from '../../package.json'
import { createProject, fontFile } from './consumer.js'

const OTHERS = ['react-dom', '@hookform/resolvers', '@testing-library/react', '@testing-library/dom']

describe.each(['29.7.0', '30.5.2'])('Jest %s with no configuration', (version) => {
  const project = createProject('commonjs')

  beforeAll(() => {
    const jest = [`jest@${version}`, `jest-environment-jsdom@${version}`]
    project.install(project.pack(), ...jest, ...Object.keys(manifest.peerDependencies), ...OTHERS)
    // Jest 29 finds no test in a .cjs file.
    for (const name of ['values', 'pad'])
      copyFileSync(`test/package/programs/${name}.spec.cjs`, join(project.folder, `${name}.spec.js`))
    copyFileSync(fontFile(), join(project.folder, 'font.woff2'))
    copyFileSync('test/fixtures/pdfs/box-under-field.pdf', join(project.folder, 'form.pdf'))
  }, 900_000)

  it.each([
    ['node', ['values.spec.js']],
    ['jsdom', ['values.spec.js', 'pad.spec.js']],
  ])('passes in %s', (environment, files) => {
    const report = project.run('npx', 'jest', '--json', '--runInBand', `--env=${environment}`, ...files)
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTestSuites: files.length })
  })
})
