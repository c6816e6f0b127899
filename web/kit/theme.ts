import { createTheme } from '@mantine/core';
import type { CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: "Inter, system-ui, 'Noto Sans', sans-serif",
  headings: { fontWeight: '600' },
  fontSizes: { xs: '0.75rem', sm: '0.84rem', md: '0.875rem', lg: '1rem', xl: '1.2rem' },
  primaryColor: 'accent',
  primaryShade: { light: 7, dark: 6 },
  colors: {
    accent: [
      '#e7f6f3',
      '#cfece7',
      '#a3d9d0',
      '#74c6b9',
      '#4fb5a5',
      '#2aa08f',
      '#0f8174',
      '#0b7268',
      '#085d55',
      '#054842',
    ],
    dark: [
      '#dfe3e6',
      '#b9c0c5',
      '#98a1a8',
      '#6b747b',
      '#3a4147',
      '#2f353a',
      '#252a2e',
      '#1b1f22',
      '#16191c',
      '#101214',
    ],
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Menu: {
      defaultProps: { shadow: 'md', position: 'bottom-end', transitionProps: { duration: 0 } },
    },
    Modal: {
      defaultProps: { centered: true, transitionProps: { duration: 0 } },
      styles: { title: { fontWeight: 600, fontSize: '1rem' } },
    },
    Select: {
      defaultProps: {
        allowDeselect: false,
        checkIconPosition: 'right',
        comboboxProps: { shadow: 'md' },
      },
    },
    Tooltip: { defaultProps: { openDelay: 400, multiline: true, maw: 340 } },
    Badge: { styles: { root: { textTransform: 'none', fontWeight: 600, letterSpacing: 0 } } },
  },
});

/** Mantine's own dimmed text is too pale to read in a bright hall. */
export const variables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5c666e',
    '--mantine-color-text': '#1a2024',
    '--mantine-color-error': '#c42b2b',
  },
  dark: { '--mantine-color-dimmed': '#9ba5ad', '--mantine-color-error': '#ff8f8f' },
});
