import type { Meta, StoryObj } from '@storybook/react-vite'
import { useGlobals } from 'storybook/preview-api'
import { findRelay } from '../frame/find-relay.js'
import { Playground as Page } from './playground.js'

export default { title: 'Playground' } satisfies Meta

export const Playground: StoryObj = {
  loaders: [findRelay],
  parameters: { isOwnPage: true },
  render: function Render(_, { loaded }) {
    const [{ language, theme }, setGlobals] = useGlobals()
    return <Page language={language} theme={theme} relay={loaded.url} setGlobals={setGlobals} />
  },
}
