import { cleanup } from '@testing-library/react'
import { version } from 'react'
import { afterEach, expect } from 'vitest'
import './quiet-console.js'

expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR)
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

afterEach(() => {
  cleanup()
  localStorage.clear()
  sessionStorage.clear()
})
