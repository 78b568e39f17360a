import { afterAll } from 'vitest'
import { browser } from './browser.js'

afterAll(() => Promise.all(browser.contexts().map((context) => context.close())))
