import type * as Renderer from 'prism-react-renderer';
import type { PrismTheme } from 'prism-react-renderer';
import type { CSSProperties } from 'react';
import { DEFAULT_THEMES } from '../../core/themes/default-themes.js';
import { requireLate } from '../require-late.js';

/** The JSON of a VS Code or TextMate theme, as Shiki takes it. */
export interface VsCodeTheme {
  name?: string;
  type?: string;
  colors?: Readonly<Record<string, unknown>>;
  tokenColors?: readonly object[];
  /** TextMate's name for `tokenColors`. */
  settings?: readonly object[];
}

/** prism-react-renderer's shape. Its own type refuses styles that work, such as `fontWeight: 700`. */
interface StyledTheme {
  plain: CSSProperties;
  styles: { types: string[]; style: CSSProperties; languages?: string[] }[];
}

/** A theme or its name. Shiki's names and VS Code's themes need `highlighter: 'shiki'`. */
export type AnyTheme = string | PrismTheme | StyledTheme | VsCodeTheme;

export interface ThemePair {
  light?: AnyTheme;
  dark?: AnyTheme;
  /** Matches an ancestor in dark mode, such as `.dark`. */
  darkSelector?: string;
}

export type AnyThemeOption = AnyTheme | ThemePair | false;

/** An object with one of these is a VS Code theme. */
export const VS_CODE_KEYS = ['tokenColors', 'settings', 'colors'];

export function isVsCodeTheme(option: AnyThemeOption): option is VsCodeTheme {
  return (
    typeof option === 'object' && !('plain' in option) && VS_CODE_KEYS.some((key) => key in option)
  );
}

/** The one theme, or the light and the dark one, each with the name of its option. */
export function chosenThemes(option: AnyThemeOption = {}): [option: string, theme: AnyTheme][] {
  if (option === false) return [];
  if (!isPair(option)) return [['theme', option]];
  return [
    ['theme.light', option.light ?? 'defaultLight'],
    ['theme.dark', option.dark ?? 'defaultDark'],
  ];
}

export function isPair(option: AnyThemeOption): option is ThemePair {
  return typeof option === 'object' && !('plain' in option) && !isVsCodeTheme(option);
}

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
