import type { Args, ArgTypes, Decorator, Parameters, StoryContext } from '@storybook/react-vite'
import tables from 'virtual:props'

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

const withControls = (table: ArgTypes): ArgTypes =>
  Object.fromEntries(Object.entries(table).map(([name, row]) => [name, { ...row, ...CONTROLS[name] }]))

export const padControls: ArgTypes = withControls(tables.pad)
export const viewControls: ArgTypes = withControls(tables.view)
export const rootControls: ArgTypes = withControls(tables.root)
export const fieldControls: ArgTypes = withControls(tables.field)

/** Gives a field the width that it would have in a form. */
export const narrow: Decorator = (Story) => (
  <div className="narrow">
    <Story />
  </div>
)

/** The parameters of a story that shows a file of `examples/`, so that the source on its page is what runs. */
export function example(code: string): Parameters {
  return { controls: { disable: true }, docs: { source: { code, language: 'tsx' } } }
}

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return name
  return typeof value === 'string' && !/["&]/.test(value) ? `${name}="${value}"` : `${name}={${JSON.stringify(value)}}`
}

/** The parameters of a story with controls. `write` gives a whole file, from their values as JSX attributes. */
export function liveSource(write: (attributes: string) => string): Parameters {
  const attributesOf = (args: Args): string =>
    Object.entries(args)
      .filter(([, value]) => value !== undefined && typeof value !== 'function')
      .map(attribute)
      .join(' ')
  const transform = (_: string, { args }: StoryContext): string => write(attributesOf(args))
  return { docs: { canvas: { sourceState: 'shown' }, source: { language: 'tsx', transform } } }
}

/** `liveSource` for a component of `paraph` on its own. */
export const liveSourceOf = (name: string): Parameters =>
  liveSource(
    (attributes) =>
      `import { ${name} } from 'paraph'\n\nexport const Example = () => (\n  <${name} ${attributes} />\n)`,
  )
