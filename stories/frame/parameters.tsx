import type { Args, ArgTypes, Parameters, StoryContext, StoryObj } from '@storybook/react-vite'
import type { SignatureLocale } from 'paraph/locales'
import type { ComponentType, ReactElement } from 'react'
import tables from 'virtual:props'
import { useSend } from './frame.js'
import { messagesOf } from './languages.js'

const range = (min: number, max: number, step: number): ArgTypes[string] => ({
  control: { type: 'range', min, max, step },
})

/** The controls that a prop's type alone does not suggest. */
const CONTROLS: ArgTypes = {
  asChild: { control: false },
  children: { control: false },
  label: { control: 'text' },
  description: { control: 'text' },
  error: { control: 'text' },
  messages: { control: 'object' },
  shortcuts: { control: 'object' },
  methods: { control: 'inline-check', options: ['draw', 'type'] },
  pointerTypes: { control: 'inline-check', options: ['mouse', 'pen', 'touch'] },
  tolerance: range(0.1, 8, 0.05),
  minWidth: range(0.25, 4, 0.25),
  maxWidth: range(4, 20, 0.25),
  dotSize: range(1, 20, 0.5),
  velocityFilterWeight: range(0, 1, 0.05),
  minDistance: range(0, 20, 1),
  smoothing: range(0, 4, 0.25),
  minInk: range(0, 400, 10),
  splineTension: range(0, 1, 0.05),
}

/** What most people look for. */
const FIRST = 'name label required value onChange penColor minWidth maxWidth methods fonts messages'.split(' ')

const withControls = (table: ArgTypes): ArgTypes =>
  Object.fromEntries(
    [...new Set([...FIRST.filter((name) => name in table), ...Object.keys(table)])].map((name) => [
      name,
      { ...table[name], ...CONTROLS[name] },
    ]),
  )

export const padControls: ArgTypes = withControls(tables.pad)
export const viewControls: ArgTypes = withControls(tables.view)
export const rootControls: ArgTypes = withControls(tables.root)
export const fieldControls: ArgTypes = withControls(tables.field)

/** What the playground gives each file of `examples/`. */
export interface ExampleProps {
  messages: SignatureLocale
  send(values: object): void
}

/** The parameters of a story whose source is this file. */
export const sourceFile = (code: string): Parameters => ({
  controls: { disable: true },
  docs: { source: { code, language: 'tsx' } },
})

function Sending({ Example, language }: { Example: ComponentType<ExampleProps>; language: string }): ReactElement {
  return <Example messages={messagesOf(language)} send={useSend()} />
}

/** A story that runs a file of `examples/`, so that the source on its page is what runs. */
export function example(Example: ComponentType<ExampleProps>, code: string, parameters?: Parameters): StoryObj {
  return {
    render: (_, { globals }) => <Sending Example={Example} language={globals.language} />,
    parameters: { ...sourceFile(code), ...parameters },
  }
}

export function attribute([name, value]: [string, unknown]): string {
  if (value === true) return name
  return typeof value === 'string' && !/["&]/.test(value) ? `${name}="${value}"` : `${name}={${JSON.stringify(value)}}`
}

/** The props of a story with controls, in the toolbar's language. A pad with no way to sign would throw. */
export function propsOf<Props extends { methods?: readonly unknown[] | undefined }>(
  args: Props,
  { globals }: Pick<StoryContext, 'globals'>,
): Props {
  const messages = globals.language === 'en' ? undefined : messagesOf(globals.language)
  return { messages, ...args, methods: args.methods?.length ? args.methods : undefined }
}

/** The parameters of a story with controls. `write` gives a whole file, from their values as JSX attributes. */
export function liveSource(write: (attributes: string) => string): Parameters {
  function transform(_: string, context: StoryContext): string {
    const { language } = context.globals
    const { messages, ...props } = propsOf<Args>(context.args, context)
    const isLocale = !!messages && !context.args.messages
    const attributes = Object.entries({ ...props, messages: context.args.messages })
      .filter(([, value]) => value !== undefined && typeof value !== 'function')
      .map(attribute)
    const file = write([...attributes, ...(isLocale ? [`messages={${language}}`] : [])].join(' '))
    return isLocale ? `import { ${language} } from 'paraph/locales'\n${file}` : file
  }
  return { docs: { canvas: { sourceState: 'shown' }, source: { language: 'tsx', transform } } }
}

/** `liveSource` for a field of `paraph` in a form. */
export const liveSourceOf = (name: string): Parameters =>
  liveSource(
    (attributes) => `import { ${name} } from 'paraph'

export const Example = () => (
  <form method="post">
    <${name} ${attributes} />
    <button type="submit">Send</button>
  </form>
)`,
  )
