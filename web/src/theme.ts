import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';

const shades = (list: string) => list.split(' ') as unknown as MantineColorsTuple;

/** From the seventh shade on, each colour has a contrast of 4.5 or more on white and on its own first two shades. */
const colors = {
  blue: shades('#f0f4ff #e1e8fd #c3d0fa #9db1f3 #7590ea #5273e0 #3558d4 #2a48b3 #233b90 #1d3072'),
  gray: shades('#f7f8fa #f0f2f5 #e4e7ec #d3d8e0 #b3bbc8 #8791a2 #5d6779 #454e5f #2c3444 #171e2c'),
  green: shades('#eefaf3 #daf3e4 #b2e5c8 #7fd1a4 #4bb87f #269960 #14753f #116336 #0e512d #0b4024'),
  red: shades('#fef3f2 #fde5e2 #fac7c2 #f59e96 #ec7066 #dd483d #bd271d #a02119 #841d17 #691914'),
  yellow: shades('#fff9eb #fdf0cd #fadf9a #f5c75d #eaab2b #c4830d #8f5a05 #784a07 #623c09 #4d300a'),
};

const FONTS = "'Inter Variable', 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', system-ui, sans-serif";

export const theme = createTheme({
  colors,
  primaryColor: 'blue',
  primaryShade: 6,
  black: colors.gray[9],
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: FONTS,
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontFamily: FONTS,
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.3125rem', lineHeight: '1.3' },
      h2: { fontSize: '0.875rem', lineHeight: '1.4' },
      h3: { fontSize: '0.8125rem', lineHeight: '1.4' },
    },
  },
  components: {
    Badge: { defaultProps: { variant: 'light', radius: 'sm' } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    Menu: { defaultProps: { shadow: 'md', position: 'bottom-end', withInitialFocusPlaceholder: false } },
    Popover: { defaultProps: { shadow: 'md' } },
    Tooltip: { defaultProps: { openDelay: 400, fz: 'xs' } },
  },
});

const tints = Object.entries(colors).flatMap(([name, shade]) => [
  [`--mantine-color-${name}-light`, shade[1]],
  [`--mantine-color-${name}-light-color`, shade[7]],
]);

export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    ...Object.fromEntries(tints),
    '--mantine-color-placeholder': '#6b7586',
    '--mantine-color-default-border': colors.gray[3],
  },
});

/** A `<style>` element needs this to pass the Content-Security-Policy. */
export const styleNonce = () => document.querySelector<HTMLElement>('meta[name=style-nonce]')?.nonce ?? '';
