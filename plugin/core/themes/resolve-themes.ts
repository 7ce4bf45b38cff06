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
      /** Matches an ancestor in dark mode, such as `.dark`. Without it the system's setting counts. */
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

/** A site's own Prism stylesheet may style anything. */
export function stylesTokenType(option: ThemeOption | undefined, type: string): boolean {
  if (option === false) return true;
  const { light, dark = light } = resolveThemes(option);
  return [...light.styles, ...dark.styles].some(({ types }) => types.includes(type));
}
