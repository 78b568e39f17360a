import { useState, type RefObject } from 'react'
import { useCommitEffect } from './layout-effect.js'

/** What a native control takes from the page around it: a disabled fieldset, and the text of its labels. */
export function useSurroundings(input: RefObject<HTMLInputElement | null>): {
  inDisabledFieldset: boolean
  outsideLabel: string
} {
  const [inDisabledFieldset, setInDisabledFieldset] = useState(false)
  const [outsideLabel, setOutsideLabel] = useState('')

  useCommitEffect(() => {
    const root = input.current!.parentElement!
    const look = (): void =>
      setInDisabledFieldset(!!root.parentElement?.closest('fieldset:disabled') && root.matches(':disabled'))
    const observer = new MutationObserver(look)
    for (let above = root.parentElement; above; above = above.parentElement) {
      if (above.localName === 'fieldset') observer.observe(above, { attributeFilter: ['disabled'] })
    }
    look()
    return () => observer.disconnect()
  }, [input])

  useCommitEffect(() => {
    const { labels, parentElement } = input.current!
    // A label that wraps the pad holds the pad's own texts too.
    setOutsideLabel(
      [...(labels ?? [])].map((label) => label.textContent.replace(parentElement!.textContent, '').trim()).join(' '),
    )
  })

  return { inDisabledFieldset, outsideLabel }
}
