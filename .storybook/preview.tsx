import type { Preview } from '@storybook/react-vite'
import '../stories/stories.css'

const preview: Preview = {
  decorators: [
    // A story that brings a design system asks for `bare`, and gets none of the playground's own styles.
    (Story, { globals, parameters, viewMode }) => (
      <div className={globals.theme === 'dark' ? 'page dark' : 'page'} data-view={viewMode}>
        <div className={parameters.bare ? undefined : 'story'}>
          <Story />
        </div>
      </div>
    ),
  ],
  globalTypes: {
    theme: {
      description: 'The colours of the page',
      toolbar: {
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { theme: 'light' },
  parameters: {
    // Any finding by axe fails the story's test.
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Introduction',
          'Playground',
          'Components',
          ['SignaturePad', 'SignatureDialog', 'SignatureView', 'Parts', 'SignatureField'],
        ],
      },
    },
  },
}

export default preview
