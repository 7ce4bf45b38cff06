import type * as Renderer from 'prism-react-renderer';
import type { PrismTheme } from 'prism-react-renderer';
import { DEFAULT_THEMES } from '../../core/themes/default-themes.js';
import type { Themes } from '../../core/themes/stylesheet.js';
import { requireLate } from '../require-late.js';

/** The name of one of prism-react-renderer's themes, `defaultLight`, `defaultDark`, or a theme object. */
export type ThemeChoice = string | PrismTheme;

export type ThemeOption =
  | ThemeChoice
  | false
  | {
      light?: ThemeChoice;
      dark?: ThemeChoice;
      /** Matches an ancestor in dark mode, such as `.dark`. Without it a usual switch counts, or else the system. */
      darkSelector?: string;
    };

const OWN_THEMES: Record<string, PrismTheme> = {
  defaultLight: DEFAULT_THEMES.light,
  defaultDark: DEFAULT_THEMES.dark,
};

export const allNamedThemes = (): Record<string, PrismTheme> => ({
  ...OWN_THEMES,
  ...(requireLate('prism-react-renderer') as typeof Renderer).themes,
});

export function namedTheme(name: string): PrismTheme | undefined {
  const themes = Object.hasOwn(OWN_THEMES, name) ? OWN_THEMES : allNamedThemes();
  return Object.hasOwn(themes, name) ? themes[name] : undefined;
}

export function resolveThemes(option: Exclude<ThemeOption, false> = {}): Themes {
  const resolve = (choice: ThemeChoice): PrismTheme =>
    typeof choice === 'string' ? namedTheme(choice)! : choice;
  if (typeof option === 'string' || 'plain' in option) return { light: resolve(option) };
  return {
    light: resolve(option.light ?? DEFAULT_THEMES.light),
    dark: resolve(option.dark ?? DEFAULT_THEMES.dark),
    darkSelector: option.darkSelector,
  };
}
