import { useCallback, useState, type RefObject } from 'react'
import { useCommitEffect } from 'paraph/hooks/internal'

/** What a native control takes from the page around it: a disabled fieldset, and the text of its labels. */
export function useSurroundings(input: RefObject<HTMLInputElement | null>): {
  inDisabledFieldset: boolean
  outsideLabel: string
} {
  const [inDisabledFieldset, setInDisabledFieldset] = useState(false)
  const [outsideLabel, setOutsideLabel] = useState('')

  const lookAtFieldsets = useCallback((): void => {
    const root = input.current?.parentElement
    setInDisabledFieldset(!!root?.parentElement?.closest('fieldset:disabled') && input.current!.matches(':disabled'))
  }, [input])

  useCommitEffect(() => {
    const observer = new MutationObserver(lookAtFieldsets)
    for (let above = input.current?.parentElement; above; above = above.parentElement) {
      if (above.localName === 'fieldset') observer.observe(above, { attributeFilter: ['disabled'] })
    }
    lookAtFieldsets()
    return () => observer.disconnect()
  }, [input, lookAtFieldsets])

  useCommitEffect(() => {
    if (!input.current) return
    const { labels, parentElement } = input.current
    // A label that wraps the pad holds the pad's own texts too.
    const texts = [...(labels ?? [])].map((label) => label.textContent.replace(parentElement!.textContent, '').trim())
    setOutsideLabel(texts.join(' '))
  })

  return { inDisabledFieldset, outsideLabel }
}
