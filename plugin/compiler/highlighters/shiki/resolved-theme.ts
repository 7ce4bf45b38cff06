import { closest } from 'fastest-levenshtein';
import type { PrismTheme } from 'prism-react-renderer';
import type { BundledTheme, ThemeRegistrationAny } from 'shiki';
import { OptionError } from '../../options/site-files.js';
import {
  namedTheme,
  chosenThemes,
  isVsCodeTheme,
  type AnyTheme,
  type AnyThemeOption,
} from '../theme-option.js';
import type { InstalledShiki } from './installed-shiki.js';
import {
  PLAIN_STYLE,
  PROPERTIES,
  styleClasses,
  styleOfType,
  type Mode,
  type TextStyle,
} from './style-classes.js';
import { holdsSpaces, PLAIN_TYPE, tokenType } from './token-type.js';
import { vsCodeMode } from './vs-code-theme.js';

/** The `theme` option, with its names resolved and its themes loaded. */
export interface ResolvedTheme {
  /** None, one, or light and dark. */
  themes: PrismTheme[];
  /** Whether any of them is a VS Code theme, which styles tokens by scope rather than by type. */
  isByScope: boolean;
  /** The classes of a token with these scopes; none where it needs no markup. */
  classesOf(scopes: readonly string[], isBlank: boolean): string;
}

export function themeByType(themes: PrismTheme[]): ResolvedTheme {
  return {
    themes,
    isByScope: false,
    classesOf(scopes, isBlank) {
      const type = tokenType(scopes);
      return type === PLAIN_TYPE || (isBlank && !holdsSpaces(type)) ? '' : type;
    },
  };
}

function themeByScope(modes: readonly Mode[]): ResolvedTheme {
  const classes = styleClasses(modes);
  return {
    themes: classes.themes,
    isByScope: true,
    classesOf(scopes, isBlank) {
      const type = tokenType(scopes);
      const styles = modes.map(
        ({ theme, styleOfScopes }) => styleOfScopes?.(scopes) ?? styleOfType(theme, type),
      );
      const mayBeBare = isBlank ? !holdsSpaces(type) : [PLAIN_TYPE, 'punctuation'].includes(type);
      if (mayBeBare && styles.every((style) => looksPlain(style, isBlank))) return '';
      return [type, ...classes.classesFor(type, styles)].join(' ');
    },
  };
}

/** Of white space's style, only an underline or a strike-through is visible. */
function looksPlain(style: TextStyle, isBlank: boolean): boolean {
  const visible = isBlank ? (['textDecorationLine'] as const) : PROPERTIES;
  return visible.every((property) => style[property] === PLAIN_STYLE[property]);
}

export async function resolveTheme(
  shiki: InstalledShiki,
  option: AnyThemeOption | undefined,
): Promise<ResolvedTheme> {
  const loaded: (Mode | PrismTheme)[] = [];
  for (const [name, theme] of chosenThemes(option)) loaded.push(await load(shiki, name, theme));
  return loaded.every((theme) => 'plain' in theme)
    ? themeByType(loaded)
    : themeByScope(loaded.map((theme) => ('plain' in theme ? prismMode(theme) : theme)));
}

async function load(
  shiki: InstalledShiki,
  option: string,
  theme: AnyTheme,
): Promise<Mode | PrismTheme> {
  if (typeof theme !== 'string')
    return isVsCodeTheme(theme) ? read(shiki, theme) : (theme as PrismTheme);

  const { bundledThemes } = await shiki.load('themes');
  if (Object.hasOwn(bundledThemes, theme)) {
    return read(shiki, (await bundledThemes[theme as BundledTheme]()).default);
  }
  const prismTheme = namedTheme(theme);
  if (prismTheme) return prismTheme;
  const names = Object.keys(bundledThemes);
  throw new OptionError(
    `The option ${option} names "${theme}", which is not a theme. Did you mean "${closest(theme, names)}"? Shiki ${shiki.version} has: ${names.join(', ')}.`,
  );
}

async function read(shiki: InstalledShiki, written: object): Promise<Mode> {
  const { normalizeTheme } = await shiki.load('core');
  const { Theme } = await shiki.load('textmate');
  // A copy, as Shiki changes what it is given.
  const theme = normalizeTheme(JSON.parse(JSON.stringify(written)) as ThemeRegistrationAny);
  return vsCodeMode(theme, Theme.createFromRawTheme(theme));
}

/** A Prism theme paired with a VS Code theme. Its per-language rules go, as they would override the style classes. */
function prismMode({ plain, styles }: PrismTheme): Mode {
  const theme = { plain, styles: styles.filter(({ languages }) => !languages) };
  const alone = theme.styles.map((entry) =>
    styleOfType({ plain, styles: [entry] }, entry.types.join(' ')),
  );
  return { theme, styles: alone };
}
