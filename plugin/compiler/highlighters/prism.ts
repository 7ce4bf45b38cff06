import type { PrismTheme } from 'prism-react-renderer';
import { withoutTokenType, type Tokenizer } from '../../core/languages/tokenizer.js';
import type { Themes } from '../../core/themes/stylesheet.js';
import { OptionError } from '../options/site-files.js';
import type { Highlighter, HighlighterSetup } from './highlighter.js';
import { createTokenizers } from './prism-instances.js';
import {
  chosenThemes,
  isPair,
  isVsCodeTheme,
  namedTheme,
  type AnyThemeOption,
} from './theme-option.js';

export function prismHighlighter({ theme, languages }: HighlighterSetup): Highlighter {
  const themes = theme === false ? undefined : resolveThemes(theme);
  const tokenizerOf = createTokenizers(languages.grammars, languages.aliases);
  return {
    themes,
    knows: () => false,
    tokenizerFor: ({ grammarId }) => withoutIdlePunctuation(tokenizerOf(grammarId), themes),
  };
}

/** Punctuation needs markup only where it is coloured, as it may be by a site's own stylesheet. */
export function withoutIdlePunctuation(tokenize: Tokenizer, themes: Themes | undefined): Tokenizer {
  if (!themes) return tokenize;
  const styles = [...themes.light.styles, ...(themes.dark?.styles ?? [])];
  const isColoured = styles.some(({ types }) => types.includes('punctuation'));
  return isColoured ? tokenize : withoutTokenType(tokenize, 'punctuation');
}

/**
 * Checks the themes again: the options schema sees each plugin entry alone, and a site may choose
 * Prism where its Gatsby theme chose Shiki and one of Shiki's themes.
 */
export function resolveThemes(option: Exclude<AnyThemeOption, false> = {}): Themes {
  const [light, dark] = chosenThemes(option).map(([name, choice]) => {
    const theme = typeof choice === 'string' ? namedTheme(choice) : choice;
    if (theme && !isVsCodeTheme(theme)) return theme as PrismTheme;
    throw new OptionError(
      `The option ${name} is not one of Prism's themes. Choose one that is, or set highlighter: 'shiki'.`,
    );
  });
  return { light: light!, dark, darkSelector: isPair(option) ? option.darkSelector : undefined };
}
