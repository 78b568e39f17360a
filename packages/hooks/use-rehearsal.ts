import { whenIdle } from 'paraph/core/internal'
import { useEffect } from 'react'

let isRehearsed = false

/** Renders once more while the page is idle, so that React's code for an update is not first compiled at pen-down. */
export function useRehearsal(render: () => void): void {
  useEffect(() => {
    // In a test, React would warn of an update outside act().
    if (isRehearsed || 'IS_REACT_ACT_ENVIRONMENT' in globalThis) return
    return whenIdle(() => {
      isRehearsed = true
      render()
    })
  }, [render])
}
