// Usage: node bench/colours-hostile.js [languages]. Needs `npm run build`, and no Gatsby build.
import { fileURLToPath } from 'node:url';
import { createTokenizers } from '../dist/esm/compiler/highlighters/prism-instances.js';
import { infoStringOfSnippet } from '../dist/esm/compiler/include/snippet-line.js';
import { grammarIdOf } from '../dist/esm/core/languages/catalogue.js';
import { encodeRuns } from '../dist/esm/core/view/encode-runs.js';
import { LANGUAGES } from './colours-corpus.js';

/** Things that open and never close, which is what makes a pattern read a text again and again. */
const OPENERS = [
  ...'<{(["\'`/\\*@#$- a',
  ...'<a |<a b={|<T>(|f<|a=(|${|$(|/* |{/*|(/[|{{|<!--|<script>|css`|styled.a|a |a.|@a |![|**a'.split(
    '|',
  ),
  ...'\\\'|f"{|$"{|"#{| %(|=/|$a$ |<<A |<<a\n|RUN <<a\n|```md\n|   \n|abc\n'.split('|'),
];

const LINE_LENGTH = 5000;
const SIZE = 5000;

function repeated(unit, size) {
  if (unit.includes('\n')) return unit.repeat(size / unit.length);
  return `${unit.repeat(LINE_LENGTH / unit.length)}\n`.repeat(size / LINE_LENGTH);
}

/** The result, and the CPU time that it took in milliseconds. */
export function timed(run) {
  const start = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1000];
}

/** Four times the input takes about 4 times as long in linear time, and 16 times in quadratic. */
function growth(input, run) {
  const [small, large] = [SIZE, 4 * SIZE].map((size) => Math.min(...[1, 2].map(() => run(size))));
  return { input, '20 kB, ms': Math.round(large), growth: Number((large / small).toFixed(1)) };
}

/** How the time grows for each language's slowest text, and for inputs that need no grammar. */
export function hostile(languages = [...LANGUAGES, 'md']) {
  const tokenizerFor = createTokenizers({});
  const table = {};
  for (const language of languages) {
    const tokenize = tokenizerFor(grammarIdOf(language, { aliases: {}, grammars: {} }));
    const timeOf = (unit, size) => timed(() => tokenize(repeated(unit, size)))[1];
    // The first runs compile the grammar's patterns.
    for (const unit of OPENERS) tokenize(unit.repeat(9));
    const times = OPENERS.map((unit) => timeOf(unit, 2 * SIZE));
    const worst = OPENERS[times.indexOf(Math.max(...times))];
    table[language] = growth(worst, (size) => timeOf(worst, size));
  }
  const snippet = (size) => timed(() => infoStringOfSnippet(`<<< a${' '.repeat(size)}b`))[1];
  table['<<<'] = growth('spaces', snippet);
  table.ansi = growth('a colour a letter', (size) => {
    const runs = Array.from({ length: size / 5 }, (_, at) => ({ text: 'a', path: [`c${at}`] }));
    return timed(() => encodeRuns(runs, []))[1];
  });
  console.table(table);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  hostile(process.argv.length > 2 ? process.argv.slice(2) : undefined);
}
