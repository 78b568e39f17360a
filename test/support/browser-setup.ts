import { afterEach } from 'vitest'
import { liftAll } from './input.js'
import './quiet-console.js'
import { clearStage } from './stage.js'

afterEach(async () => {
  await liftAll()
  clearStage()
})
