import type { StorybookConfig } from '@storybook/react-vite'
import tailwind from '@tailwindcss/vite'

import { narrowSource } from './narrow-source.ts'
import { propTables } from './props.ts'
import { relay } from './relay.ts'

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  typescript: { reactDocgen: false },
  viteFinal: (vite) => ({
    ...vite,
    plugins: [...(vite.plugins ?? []), relay(), propTables(), narrowSource(), tailwind()],
  }),
}

export default config
