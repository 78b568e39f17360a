#!/usr/bin/env node
import { run } from './run.js'

// A reader such as `head` may go before it has read everything.
process.stdout.on('error', () => process.exit(1))
void run(process.argv.slice(2)).then((code) => {
  process.exitCode = code
})
