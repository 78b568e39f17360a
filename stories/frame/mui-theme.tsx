import { createTheme, ThemeProvider } from '@mui/material'
import type { Decorator } from '@storybook/react-vite'

const light = createTheme()
const dark = createTheme({ palette: { mode: 'dark' } })

/** Makes MUI follow the toolbar's theme. */
export const muiTheme: Decorator = (Story, { globals }) => (
  <ThemeProvider theme={globals.theme === 'dark' ? dark : light}>
    <Story />
  </ThemeProvider>
)
