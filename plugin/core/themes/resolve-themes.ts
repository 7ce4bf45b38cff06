import { themes, type PrismTheme } from 'prism-react-renderer';
import { DEFAULT_THEMES } from './default-themes.js';
import type { Themes } from './stylesheet.js';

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

export const NAMED_THEMES: Record<string, PrismTheme> = {
  defaultLight: DEFAULT_THEMES.light,
  defaultDark: DEFAULT_THEMES.dark,
  ...themes,
};

export function resolveThemes(option: Exclude<ThemeOption, false> = {}): Themes {
  const resolve = (choice: ThemeChoice): PrismTheme =>
    typeof choice === 'string' ? NAMED_THEMES[choice]! : choice;
  if (typeof option === 'string' || 'plain' in option) return { light: resolve(option) };
  return {
    light: resolve(option.light ?? DEFAULT_THEMES.light),
    dark: resolve(option.dark ?? DEFAULT_THEMES.dark),
    darkSelector: option.darkSelector,
  };
}
