import { readFileSync } from 'node:fs'
import { dataUrlOf } from './images.js'

/** A picture in test/fixtures/images, as a value. A `.txt` file holds a data URL. */
export function imageFixture(name: string): string {
  const file = readFileSync(new URL(`../fixtures/images/${name}`, import.meta.url))
  if (name.endsWith('.txt')) return file.toString().trim()
  return dataUrlOf(file, name.endsWith('.svg') ? 'image/svg+xml' : 'image/jpeg')
}
