import { SignaturePad } from 'paraph'
import { upload } from 'paraph/upload'
import { createRoot } from 'react-dom/client'

/** From the choice of a file to its result, and the longest that the main thread was held up meanwhile. */
export interface PhotoTiming {
  ms: number
  longestMs: number
}

function result(): Promise<void> {
  return new Promise((resolve, reject) => {
    new MutationObserver(() => {
      if (document.querySelector('.paraph-result svg')) resolve()
      if (document.querySelector('.paraph-upload [role=alert]')) reject(new Error('The photo was refused.'))
    }).observe(document.body, { childList: true, subtree: true })
  })
}

/** Times the next file that is chosen. A bare decode takes the file before the panel hears of it. */
function timeNextFile(isBare: boolean): Promise<PhotoTiming> {
  return new Promise((resolve, reject) => {
    async function time(event: Event): Promise<PhotoTiming> {
      const start = performance.now()
      let lastTick = start
      let longestMs = 0
      function tick(): void {
        longestMs = Math.max(longestMs, performance.now() - lastTick)
        lastTick = performance.now()
      }
      const timer = setInterval(tick, 4)
      if (isBare) event.stopPropagation()
      await (isBare ? createImageBitmap((event.target as HTMLInputElement).files![0]) : result())
      tick()
      clearInterval(timer)
      return { ms: performance.now() - start, longestMs }
    }
    addEventListener('change', (event) => time(event).then(resolve, reject), { capture: true, once: true })
  })
}

Object.assign(window, { timeNextFile })
createRoot(document.body.appendChild(document.createElement('div'))).render(<SignaturePad methods={[upload()]} />)
