import { saved, SignaturePad, type SigningMethod } from 'paraph'
import { sampleSignature } from 'paraph/testing'
import { upload } from 'paraph/upload'
import { useState, type ReactElement, type ReactNode } from 'react'
import { directionOf, LANGUAGES, messagesOf, tagOf } from '../frame/languages.js'
import { Source } from '../frame/source.js'
import { StandInPhone } from '../frame/stand-in-phone.js'
import { ValuePanel } from '../frame/value-panel.js'
import { COLORS, FONTS, PENS, sourceFor, WAYS, type Way } from './choices.js'
import './playground.css'

interface PlaygroundProps {
  language: string
  theme: string
  /** The relay's address, where there is one. */
  relay: string | undefined
  setGlobals(changes: { language?: string; theme?: string }): void
}

const METHODS = { Draw: 'draw', Type: 'type', Upload: upload(), Saved: saved([sampleSignature()]) } as const

function Choice({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div className="choice" role="group" aria-label={title}>
      <span className="quiet">{title}</span>
      <div className="row">{children}</div>
    </div>
  )
}

function Chip({
  name,
  isOn,
  onClick,
  children,
}: {
  name: string
  isOn: boolean
  onClick(): void
  children?: ReactNode
}): ReactElement {
  return (
    <button type="button" className="chip" aria-pressed={isOn} onClick={onClick}>
      {children}
      {name}
    </button>
  )
}

export function Playground({ language, theme, relay, setGlobals }: PlaygroundProps): ReactElement {
  const [value, setValue] = useState('')
  const [pen, setPen] = useState('Ballpoint')
  const [color, setColor] = useState('Default')
  const [ways, setWays] = useState<Way[]>(['Draw', 'Type', 'Upload'])
  const messages = messagesOf(language)
  const penOptions = { ...PENS[pen], penColor: COLORS[color] }
  const offered = (Object.keys(WAYS) as Way[]).filter((way) => relay || way !== 'Phone')

  function toggle(way: Way): void {
    const next = offered.filter((other) => ways.includes(other) !== (other === way))
    // A pad needs at least one way to sign.
    if (next.length) setWays(next)
  }

  const pad = (_link?: unknown, byPhone?: SigningMethod): ReactElement => (
    <SignaturePad
      label={messages.signature}
      lang={tagOf(language)}
      dir={directionOf(language)}
      messages={messages}
      methods={ways.map((way) => (way === 'Phone' ? byPhone! : METHODS[way]))}
      fonts={FONTS}
      value={value}
      onChange={setValue}
      {...penOptions}
    />
  )

  return (
    <div className="playground">
      <header>
        <h1>Paraph</h1>
        <p className="quiet">
          A signature field for React. Its value is one short string, which draws the same ink on a screen, on a server
          and in a PDF.
        </p>
      </header>
      <div className="beside-source">
        <div className="stack">
          {relay ? (
            <StandInPhone url={relay} messages={messages}>
              {pad}
            </StandInPhone>
          ) : (
            pad()
          )}
          <div className="choices">
            <Choice title="Pen">
              {Object.keys(PENS).map((name) => (
                <Chip key={name} name={name} isOn={name === pen} onClick={() => setPen(name)} />
              ))}
            </Choice>
            <Choice title="Colour">
              {Object.entries(COLORS).map(([name, ink]) => (
                <Chip key={name} name={name} isOn={name === color} onClick={() => setColor(name)}>
                  <i style={{ background: ink ?? 'var(--text)' }} />
                </Chip>
              ))}
            </Choice>
            <Choice title="Ways to sign">
              {offered.map((way) => (
                <Chip key={way} name={way} isOn={ways.includes(way)} onClick={() => toggle(way)} />
              ))}
            </Choice>
            <Choice title="Page">
              <Chip name="Light" isOn={theme !== 'dark'} onClick={() => setGlobals({ theme: 'light' })} />
              <Chip name="Dark" isOn={theme === 'dark'} onClick={() => setGlobals({ theme: 'dark' })} />
              <select
                className="chip"
                aria-label="Language"
                value={language}
                onChange={({ target }) => setGlobals({ language: target.value })}
              >
                {LANGUAGES.map(({ value, title }) => (
                  <option key={value} value={value}>
                    {title}
                  </option>
                ))}
              </select>
            </Choice>
          </div>
        </div>
        <div className="stack">
          {value ? (
            <ValuePanel title="The value, and its picture" value={value} />
          ) : (
            <div className="waiting">
              <p className="quiet">Sign, and the value and its picture appear here.</p>
              <button type="button" onClick={() => setValue(sampleSignature(penOptions))}>
                Sign for me
              </button>
            </div>
          )}
          <Source code={sourceFor({ pen, color, ways, language }, messages.signature)} />
        </div>
      </div>
    </div>
  )
}
