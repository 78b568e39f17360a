// Dancing Script is in the default list of fonts for a typed name.
import '@fontsource/caveat'
import '@fontsource/dancing-script'
import '@fontsource/great-vibes'
import type { Preview } from '@storybook/react-vite'
import { framed } from '../stories/frame/frame.js'
import { LANGUAGES } from '../stories/frame/languages.js'
import '../stories/frame/stories.css'
import { ThemedDocs } from './docs-page.js'

const preview: Preview = {
  decorators: [framed],
  globalTypes: {
    language: {
      description: 'The language of the pad',
      toolbar: { icon: 'globe', items: LANGUAGES, dynamicTitle: true },
    },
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
  initialGlobals: { theme: 'light', language: 'en' },
  parameters: {
    // Any finding by axe fails the story's test.
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: { container: ThemedDocs },
    layout: 'fullscreen',
    options: {
      storySort: {
        order: [
          'Playground',
          'Components',
          ['SignaturePad', 'SignatureDialog', 'SignHere', 'SignatureView', 'Parts', 'SignatureField'],
          'Recipes',
        ],
      },
    },
  },
}

export default preview
