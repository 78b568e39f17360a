// What is around every story: the theme, the language, what its form has sent, and its source.
import type { Decorator, StoryContext } from '@storybook/react-vite'
import {
  createContext,
  useContext,
  useLayoutEffect,
  useState,
  type FormEvent,
  type ReactElement,
  type ReactNode,
} from 'react'
import { directionOf, tagOf } from './languages.js'
import { Source } from './source.js'
import { ValuePanel } from './value-panel.js'

type Send = (values: object) => void

const SendContext = createContext<Send>(() => {})

/** Stands in for a server. */
export const useSend = (): Send => useContext(SendContext)

function Frame({ context, children }: { context: StoryContext; children: ReactNode }): ReactElement {
  const { globals, parameters, viewMode } = context
  const [sent, setSent] = useState<object>()
  useLayoutEffect(() => {
    document.documentElement.classList.toggle('dark', globals.theme === 'dark')
  }, [globals.theme])

  function onSubmit(event: FormEvent): void {
    if (event.defaultPrevented) return
    event.preventDefault()
    setSent(Object.fromEntries(new FormData(event.target as HTMLFormElement)))
  }

  const { code = '', transform } = parameters.docs?.source ?? {}
  const source: string = viewMode === 'story' && (transform?.(code, context) ?? code)
  const about = viewMode === 'story' && parameters.docs?.description?.story
  return (
    <div className="page" data-view={viewMode}>
      <div className={source ? 'beside-source' : undefined}>
        <div className="stack">
          {about && <p className="quiet">{about.replaceAll('`', '')}</p>}
          {/* A story that brings a design system asks for `bare`, and gets none of the playground's own styles. */}
          <div
            className={parameters.bare ? undefined : 'story'}
            lang={parameters.isOwnPage ? undefined : tagOf(globals.language)}
            dir={parameters.isOwnPage ? undefined : directionOf(globals.language)}
            onSubmit={onSubmit}
          >
            <SendContext.Provider value={setSent}>{children}</SendContext.Provider>
          </div>
          {sent && (
            <section className="card stack">
              <h2>What was sent</h2>
              {Object.entries(sent).map(([name, value]) => (
                <ValuePanel key={name} title={name} value={`${value}`} />
              ))}
            </section>
          )}
        </div>
        {source && <Source code={source} />}
      </div>
    </div>
  )
}

export const framed: Decorator = (Story, context) => (
  <Frame context={context}>
    <Story />
  </Frame>
)
