// Usage: node bench/colours.js [--tuning] [folders of Markdown]. Needs `npm run build`, and no Gatsby build.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { createHighlighter, createJavaScriptRegexEngine } from 'shiki';
import { createTokenizers } from '../dist/esm/compiler/highlighters/prism-instances.js';
import { grammarIdOf } from '../dist/esm/core/languages/catalogue.js';
import { grossError, shikiKinds } from './colours-compare.js';
import { LANGUAGES, sampleOf } from './colours-corpus.js';
import { timed } from './colours-hostile.js';

const INSTALLED = fileURLToPath(new URL('../node_modules', import.meta.url));
const NO_ADDITIONS = { aliases: {}, grammars: {} };

const rounded = (number, digits) => Number(number.toFixed(digits));

/** Compares the default highlighter with Shiki on real fences: by default, those of our dependencies. */
export async function colours(folders = [INSTALLED], half = 'held-out') {
  const engine = createJavaScriptRegexEngine();
  const shiki = await createHighlighter({ langs: LANGUAGES, themes: [], engine });
  const tokenizerFor = createTokenizers({});
  const table = {};
  const errors = [];

  for (const [language, fences] of sampleOf(folders, half)) {
    const tokenize = tokenizerFor(grammarIdOf(language, NO_ADDITIONS));
    const [ours, ourTime] = timed(() => fences.map(({ code }) => tokenize(code)));
    const [theirs, theirTime] = timed(() =>
      fences.map(({ code }) => shikiKinds(shiki, language, code)),
    );
    const wrong = fences.flatMap((fence, index) => {
      const error = grossError(theirs[index], ours[index]);
      return error ? [{ ...fence, ...error }] : [];
    });
    errors.push(...wrong);
    table[language] = {
      fences: fences.length,
      'gross errors': wrong.length,
      '%': rounded((100 * wrong.length) / fences.length, 2),
      'ms each': rounded(ourTime / fences.length, 3),
      'Shiki, ms each': rounded(theirTime / fences.length, 3),
    };
  }
  shiki.dispose();
  console.table(table);
  return errors;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values, positionals } = parseArgs({
    options: { tuning: { type: 'boolean' } },
    allowPositionals: true,
  });
  const folders = positionals.length ? positionals : undefined;
  const errors = await colours(folders, values.tuning ? 'tuning' : 'held-out');
  for (const { file, code, line, ours, theirs } of errors) {
    console.log(
      `${file}: ${theirs} taken for ${ours} in: ${code.split('\n')[line].trim().slice(0, 100)}`,
    );
  }
}
