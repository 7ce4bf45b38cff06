import type { Tokenizer } from '../../../core/languages/tokenizer.js';
import type { Run } from '../../../core/view/types.js';
import type { InputRecorder } from '../../../features/tasks.js';
import { OptionError } from '../../options/site-files.js';
import { peerDirectories } from '../../peers.js';
import type { Highlighter, HighlighterSetup } from '../highlighter.js';
import { createTokenizers } from '../prism-instances.js';
import { withoutIdlePunctuation } from '../prism.js';
import { chosenThemes, isPair } from '../theme-option.js';
import { findShiki } from './installed-shiki.js';
import { chooseLanguage } from './languages.js';
import type { PackedRuns, Profile, ShikiRequest, ShikiSetup } from './worker.js';

/** Loads Shiki only for what the cache lacks. */
export async function shikiHighlighter(setup: HighlighterSetup): Promise<Highlighter> {
  const { theme = {}, languages } = setup;
  const directories = peerDirectories(setup.siteDirectory);
  const fingerprint = JSON.stringify([findShiki(directories).version, chosenThemes(theme)]);
  const ask = setup.createTask<ShikiRequest, unknown>({
    name: 'shiki',
    module: 'compiler/highlighters/shiki/worker',
    setup: { directories, theme } satisfies ShikiSetup,
    cacheKey: fingerprint,
    outlivesClean: true,
  });

  const profile = (await ask('profile', setup.inputs).catch((error: Error) => {
    // An error loses its class on the way from the thread.
    throw error.name === 'OptionError' ? new OptionError(error.message) : error;
  })) as Profile;
  const [light, dark] = profile.themes;
  const darkSelector = isPair(theme) ? theme.darkSelector : undefined;
  const themes = light && { light, dark, darkSelector };
  const ids = new Map(profile.languages);

  const prismTokenizer = createTokenizers(languages.grammars, languages.aliases);

  // A tokenizer cannot wait for the thread, so all of its texts are scanned beforehand.
  async function shikiTokenizer(
    id: string,
    texts: string[],
    inputs: InputRecorder,
  ): Promise<Tokenizer> {
    const scanned = new Map<string, PackedRuns>();
    for (const text of new Set(texts)) {
      scanned.set(text, (await ask([id, text], inputs)) as PackedRuns);
    }
    return (text) => {
      const packed = scanned.get(text);
      if (!packed) throw new Error('The tokenizer was given a text that `texts` did not list');
      return unpack(text, packed);
    };
  }

  return {
    themes,
    fingerprint,
    tokenizesPatches: profile.isByScope,
    knows: (language) => chooseLanguage(language, undefined, languages, ids) !== undefined,
    // The grammar loads only if a block has something like a directive.
    syntaxTokenizerFor: (grammarId) => (code) => prismTokenizer(grammarId)(code),
    async tokenizerFor({ language, grammarId, texts, inputs }) {
      const id = chooseLanguage(language, grammarId, languages, ids);
      const tokenize = id ? await shikiTokenizer(id, texts(), inputs) : prismTokenizer(grammarId);
      return withoutIdlePunctuation(tokenize, themes);
    },
  };
}

function unpack(text: string, { paths, lines }: PackedRuns): Run[][] {
  return text.split('\n').map((line, index) => {
    let offset = 0;
    return lines[index]!.map(([length, at]) => ({
      text: line.slice(offset, (offset += length)),
      path: [...paths[at]!],
    }));
  });
}
