import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
import { addons } from 'storybook/manager-api'
import { create } from 'storybook/theming'

const themeFor = (base: unknown): ReturnType<typeof create> =>
  create({ base: base === 'dark' ? 'dark' : 'light', brandTitle: 'Paraph' })

/** On a phone that is turned, the panel would leave a pad no height. */
const LEAST_HEIGHT_FOR_PANEL = 600

addons.setConfig({
  theme: themeFor('light'),
  layoutCustomisations: {
    // Only the stories named Basic have controls.
    showPanel: ({ storyId }, isShown) =>
      isShown && !!storyId?.endsWith('--basic') && innerHeight >= LEAST_HEIGHT_FOR_PANEL,
  },
})

addons.register('paraph/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => api.setOptions({ theme: themeFor(globals.theme) }))
})
