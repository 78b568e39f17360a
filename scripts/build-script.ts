// Writes the file that `unpkg` and `jsdelivr` point to.
import { writeFileSync } from 'node:fs'
import { bundleSingleScript } from './single-script.js'

writeFileSync('dist/paraph-pad.js', await bundleSingleScript())
