// Usage: node bench/colours.js [folders of Markdown]. Needs `npm run build`, and no Gatsby build.
import { fileURLToPath } from 'node:url';
import { createHighlighter, createJavaScriptRegexEngine } from 'shiki';
import { createTokenizers } from '../dist/esm/compiler/highlighters/prism-instances.js';
import { grammarIdOf } from '../dist/esm/core/languages/catalogue.js';
import { grossError, shikiKinds } from './colours-compare.js';
import { fencesIn, LANGUAGES } from './colours-corpus.js';
import { hostileTexts } from './colours-hostile.js';

const INSTALLED = fileURLToPath(new URL('../node_modules', import.meta.url));
const NO_ADDITIONS = { aliases: {}, grammars: {} };

/** The result, and the CPU time that it took in milliseconds. */
function timed(run) {
  const start = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1000];
}

const rounded = (number, digits) => Number(number.toFixed(digits));

/** Compares the default highlighter with Shiki on real fences: by default, those of our dependencies. */
export async function colours(folders = [INSTALLED]) {
  const fences = fencesIn(folders);
  const engine = createJavaScriptRegexEngine();
  const shiki = await createHighlighter({ langs: LANGUAGES, themes: [], engine });
  const tokenizerFor = createTokenizers({});
  const table = {};
  const errors = [];

  for (const language of LANGUAGES) {
    const own = fences.filter((fence) => fence.language === language);
    if (!own.length) continue;
    const tokenize = tokenizerFor(grammarIdOf(language, NO_ADDITIONS));
    const [ours, ourTime] = timed(() => own.map(({ code }) => tokenize(code)));
    const [theirs, theirTime] = timed(() =>
      own.map(({ code }) => shikiKinds(shiki, language, code)),
    );
    const wrong = own.flatMap((fence, index) => {
      const error = grossError(theirs[index], ours[index]);
      return error ? [{ ...fence, ...error }] : [];
    });
    errors.push(...wrong);
    const hostileTimes = hostileTexts().map((text) => timed(() => tokenize(text))[1]);
    table[language] = {
      fences: own.length,
      'gross errors': wrong.length,
      '%': rounded((100 * wrong.length) / own.length, 2),
      'ms each': rounded(ourTime / own.length, 3),
      'Shiki, ms each': rounded(theirTime / own.length, 3),
      'worst hostile text, ms': Math.round(Math.max(...hostileTimes)),
    };
  }
  shiki.dispose();
  console.table(table);
  return errors;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folders = process.argv.slice(2);
  const errors = await colours(folders.length ? folders : undefined);
  for (const { file, code, line, ours, theirs } of errors) {
    console.log(
      `${file}: ${theirs} taken for ${ours} in: ${code.split('\n')[line].trim().slice(0, 100)}`,
    );
  }
}
