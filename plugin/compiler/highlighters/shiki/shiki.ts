import path from 'node:path';
import type { Tokenizer } from '../../../core/languages/tokenizer.js';
import type { Run } from '../../../core/view/types.js';
import { digest } from '../../cache.js';
import { packageVersion } from '../../package.js';
import { peerDirectories } from '../../peers.js';
import type { Highlighter, HighlighterSetup } from '../highlighter.js';
import { createTokenizers } from '../prism-instances.js';
import { withoutIdlePunctuation } from '../prism.js';
import { chosenThemes, isPair } from '../theme-option.js';
import { findShiki } from './installed-shiki.js';
import { chooseLanguage } from './languages.js';
import { loadProfile } from './profile.js';
import { ShikiThread } from './shiki-thread.js';
import { CACHE_VERSION, TokenCache } from './token-cache.js';
import { SCOPE_TYPES } from './token-type.js';
import { TYPICAL_SCOPES } from './vs-code-theme.js';

/** Loads Shiki only for what the cache lacks. */
export async function shikiHighlighter(setup: HighlighterSetup): Promise<Highlighter> {
  const { theme = {}, languages } = setup;
  const directories = peerDirectories(setup.siteDirectory);
  const versions = [CACHE_VERSION, packageVersion, findShiki(directories).version];
  const fingerprint = digest(
    JSON.stringify([versions, SCOPE_TYPES, TYPICAL_SCOPES, chosenThemes(theme)]),
  );
  const directory = path.join(setup.cacheDirectory, 'shiki', fingerprint);

  const thread = new ShikiThread({ directories, theme, cacheDirectory: directory });
  const profile = await loadProfile(directory, () => thread.profile());
  const [light, dark] = profile.themes;
  const darkSelector = isPair(theme) ? theme.darkSelector : undefined;
  const themes = light && { light, dark, darkSelector };
  const ids = new Map(profile.languages);

  const cache = new TokenCache(directory);
  const prismTokenizer = createTokenizers(languages.grammars, languages.aliases);

  // The work is done here, under the scanner's own time limit, so that a stop cannot hit the cache.
  async function shikiTokenizer(id: string, texts: string[]): Promise<Tokenizer> {
    const ready = new Map<string, Run[][]>();
    for (const text of new Set(texts)) {
      ready.set(text, cache.read(id, text) ?? (await thread.scan(id, text)));
    }
    return (text) => {
      const lines = ready.get(text);
      if (!lines) throw new Error('The tokenizer was given a text that `texts` did not list');
      // Copies, as a session may have the same command twice.
      return lines.map((runs) => runs.map((run) => ({ ...run })));
    };
  }

  return {
    themes,
    fingerprint,
    tokenizesPatches: profile.isByScope,
    knows: (language) => chooseLanguage(language, undefined, languages, ids) !== undefined,
    async tokenizerFor({ language, grammarId, texts }) {
      const id = chooseLanguage(language, grammarId, languages, ids);
      const tokenize = id ? await shikiTokenizer(id, texts()) : prismTokenizer(grammarId);
      return withoutIdlePunctuation(tokenize, themes);
    },
  };
}
