import { chromium } from 'playwright'
import { chromiumOptions } from './chromium.js'

/** One Chromium for all the files that a worker runs. It ends with the worker. */
export const browser = await chromium.launch(chromiumOptions())
