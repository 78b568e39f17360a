import type { Preview } from '@storybook/react-vite'
import '../stories/stories.css'

const preview: Preview = {
  decorators: [
    (Story) => (
      <div className="story">
        <Story />
      </div>
    ),
  ],
  parameters: {
    // Any finding by axe fails the story's test.
    a11y: { test: 'error' },
    controls: { expanded: true },
    options: { storySort: { order: ['Playground'] } },
  },
}

export default preview
