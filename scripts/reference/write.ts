import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { referencePages } from './pages.js'

const FOLDER = 'docs/reference/api'
rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER)
for (const [name, text] of referencePages()) writeFileSync(`${FOLDER}/${name}`, text)
