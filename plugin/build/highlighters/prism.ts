import { withoutTokenType, type Tokenizer } from '../../core/languages/tokenizer.js';
import type { Themes } from '../../core/themes/stylesheet.js';
import { OptionError } from '../options/site-files.js';
import type { Highlighter, HighlighterSetup } from './highlighter.js';
import { createTokenizers } from './prism-instances.js';
import { namedTheme, resolveThemes, type ThemeOption } from './prism-themes.js';
import { chosenThemes, isVsCodeTheme, type AnyThemeOption } from './theme-option.js';

export function prismHighlighter({ theme, languages }: HighlighterSetup): Highlighter {
  checkThemes(theme);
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

/** The schema sees one entry at a time, and a site's may switch back from its Gatsby theme's Shiki. */
function checkThemes(
  option: AnyThemeOption | undefined,
): asserts option is ThemeOption | undefined {
  for (const [name, theme] of chosenThemes(option)) {
    if (typeof theme === 'string' ? !namedTheme(theme) : isVsCodeTheme(theme)) {
      throw new OptionError(
        `The option ${name} is not one of Prism's themes. Choose one that is, or set highlighter: 'shiki'.`,
      );
    }
  }
}
