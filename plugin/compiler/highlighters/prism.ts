import { withoutTokenType, type Tokenizer } from '../../core/languages/tokenizer.js';
import type { Themes } from '../../core/themes/stylesheet.js';
import type { Highlighter, HighlighterSetup } from './highlighter.js';
import { createTokenizers } from './prism-instances.js';
import { resolveThemes } from './prism-themes.js';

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
