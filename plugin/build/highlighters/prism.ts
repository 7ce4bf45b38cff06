import { withoutTokenType } from '../../core/languages/tokenizer.js';
import { resolveThemes, stylesTokenType } from '../../core/themes/resolve-themes.js';
import type { Highlighter, HighlighterSetup } from './highlighter.js';
import { createTokenizers } from './prism-instances.js';

export function prismHighlighter({ theme, languages }: HighlighterSetup): Highlighter {
  const tokenizerOf = createTokenizers(languages.grammars);
  const coloursPunctuation = stylesTokenType(theme, 'punctuation');
  return {
    themes: theme === false ? undefined : resolveThemes(theme),
    knows: () => false,
    tokenizerFor: ({ grammarId }) =>
      coloursPunctuation
        ? tokenizerOf(grammarId)
        : withoutTokenType(tokenizerOf(grammarId), 'punctuation'),
  };
}
