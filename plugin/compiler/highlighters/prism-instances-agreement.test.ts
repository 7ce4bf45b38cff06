import fc from 'fast-check';
import { languages, tokenizeText } from 'prism-code-editor/prism';
import { Prism as sharedPrism } from 'prism-react-renderer';
import { grammarIdOf, prismLanguageIds } from '../../core/languages/catalogue.js';
import { DERIVED_GRAMMARS } from '../../core/languages/derived-grammars.js';
import { createParser } from '../../core/languages/parsers.js';
import { GROUP } from '../../core/languages/patches/rules.js';
import { plainParser, token } from '../../core/languages/scanning.js';
import { tokenizerOf } from '../../core/languages/tokenizer.js';
import { nestRuns, toHtml } from '../../core/view/tree.js';
import { grammarOfLanguage } from '../../live/editor/adapter/languages.js';
import { onGrammarArrival } from '../../live/editor/adapter/lazy-highlighter.js';
import { BUNDLED, parserOfLanguage } from '../../live/code/grammars.js';
import * as site from '../../render/site/code-settings.js';
import { createTokenizers } from './prism-instances.js';

jest.mock('../../render/site/code-settings.js', () => ({
  aliases: { snake: 'python' },
  grammars: {
    ask: (prism) => void (prism.languages.ask = prism.languages.extend('javascript', {})),
    tell: { keyword: /\bif\b/ },
  },
}));
jest.mock('../../render/site/grammar-files.js', () => {
  const sources = jest.requireActual('../../gatsby/webpack/grammar-assets.js').grammarSources();
  return { loadGrammarFile: (id) => new Function('Prism', sources[id]) };
});

const describeShared = () =>
  Object.entries(sharedPrism.languages).map(([id, grammar]) => [
    id,
    Object.keys(grammar).filter((key) => key !== 'rest'),
  ]);
const sharedBefore = [describeShared(), sharedPrism.hooks.all['after-tokenize'].length];

const tokenizerFor = createTokenizers(site.grammars, site.aliases);
const inFence = (language, code) => tokenizerFor(grammarIdOf(language, site))(code);
const inCode = (language, code) => tokenizerOf(parserOfLanguage(language, () => undefined))(code);

const pieceOf = (each) =>
  typeof each === 'string' ? each : token(each.type, [each.content].flat().map(pieceOf));
const inEditor = (language, code) =>
  tokenizerOf(() => tokenizeText(code, languages[grammarOfLanguage(language)]).map(pieceOf))(code);

const SAMPLE = [
  '# a *b* [c](d)',
  '<e f="g" onclick="h.i()" style="top: 1px">if (j.k(1)) { return css`top: ${l}` } // m</e>',
  '<script>console.log(/n+/)</script><style>a:hover { color: #fff }</style>',
  '/** @param {o} p */ q: "r"; $s; SELECT 1.5 FROM t; fn u() -> V',
  '```ruby\ndef w; end\n```',
].join('\n');

/** The editor fetches the highlighter on its first need of it. */
beforeAll(async () => {
  expect(inEditor('css', 'a {}')).toEqual([[{ text: 'a {}', path: [] }]]);
  await new Promise((resolve) => onGrammarArrival(resolve));
});

test('a fence, <Code> and the editor agree in every language', () => {
  const ids = [
    ...prismLanguageIds(),
    ...Object.keys(DERIVED_GRAMMARS),
    'js',
    'ts',
    'snake',
    'ask',
    'tell',
  ];
  for (const id of ids) {
    const expected = [id, inFence(id, SAMPLE)];
    expect([id, inCode(id, SAMPLE)]).toEqual(expected);
    expect([id, inEditor(id, SAMPLE)]).toEqual(expected);
  }
  expect([describeShared(), sharedPrism.hooks.all['after-tokenize'].length]).toEqual(sharedBefore);
});

const FRAGMENTS = [
  ...'<>{}()[]"\'`/\\=:,.#*&!|;@$-~ \n\t\r\uFFFC\u2028😀é',
  ...'<a |<A>|</a>|/>|${|$(|((|/*|*/|//|=>|<<E|\nE\n|{{|}}|{#if |<!--|-->|<script>|</script>|<style lang="|v-if="|css`|html`'.split(
    '|',
  ),
  ...'\n```|\n```js\n|\n> ```md\n|\n> |---\n|import |new |case |in |for |a|b=|f(|T|12|-x| \\\n'.split(
    '|',
  ),
];
const codes = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 40, size: 'max' })
  .map((parts) => parts.join(''));
const textOf = (lines) => lines.map((runs) => runs.map((run) => run.text).join('')).join('\n');

test.each([...new Set([...Object.keys(DERIVED_GRAMMARS), ...BUNDLED])])(
  'any text in %s is kept whole, and the three agree on it',
  (id) => {
    const property = fc.property(codes, (code) => {
      const lines = inFence(id, code);
      expect(textOf(lines)).toBe(code);
      expect(inCode(id, code)).toEqual(lines);
      expect(inEditor(id, code)).toEqual(lines);
      expect(
        lines
          .flat()
          .flatMap((run) => run.path)
          .join(''),
      ).toMatch(/^[\w -]*$/);
    });
    fc.assert(property, { seed: 14, numRuns: Object.hasOwn(DERIVED_GRAMMARS, id) ? 300 : 30 });
  },
);

test.each([
  ['jsx', '<a b={'],
  ['jsx', '`${'],
  ['jsx', '(', ') =>'],
  ['tsx', 'f<', '>()'],
  ['bash', '"$('],
  ['bash', '<<a\n$('],
  ['svelte', '<a b="{`${'],
  ['astro', '{<a>'],
  ['mdx', '```mdx\n'],
])('%s nested without end in %j does not overflow the stack', (id, open, close = '') => {
  const code = open.repeat(10_000) + close.repeat(10_000);
  expect(textOf(tokenizerOf(createParser(id, site, () => plainParser))(code))).toBe(code);
});

test.each([
  ['js', '`${'.repeat(99) + '`'],
  ['jsx', '<a b={'.repeat(99)],
  ['bash', '"$('.repeat(99)],
  ['svelte', '<a b="{`${'.repeat(30)],
  ['md', '```js\n' + '`${'.repeat(99)],
])('deep nesting in %s does not multiply the HTML of every line', (id, opening) => {
  const code = opening + '\n1'.repeat(500);
  const lines = inFence(id, code);
  const sizeOf = (runs) => nestRuns(runs).flat().map(toHtml).join('').length;
  expect(textOf(lines)).toBe(code);
  expect(Math.max(...lines.slice(-500).map(sizeOf))).toBeLessThan(250);
  expect(inEditor(id, code)).toEqual(lines);
});

test('text that is nested too deeply keeps its colour, and its place in a quoted fence', () => {
  const [run] = inFence('md', '```js\n' + '`${'.repeat(20) + '\n// a\n```')[2];
  expect([run.path[0], run.path[1], run.path.at(-1)]).toEqual([
    'code',
    'code-block language-js',
    'comment',
  ]);
});

test.each(['sql', 'python', 'ruby', 'csharp', 'docker'])(
  'the patches to %s keep any text whole, and leave no token of their own',
  (id) => {
    const signs = '$$|$a$|as |f"|$"|@"|"""|#{|%w[|<<~E|RUN <<E\n|--|\\\'|=begin'.split('|');
    const parts = fc.array(fc.constantFrom(...FRAGMENTS, ...signs, ...signs), { maxLength: 30 });
    const property = fc.property(parts, (some) => {
      const code = some.join('');
      const lines = inFence(id, code);
      expect(textOf(lines)).toBe(code);
      expect(lines.flat().flatMap((run) => run.path)).not.toContain(GROUP);
      expect(inCode(id, code)).toEqual(lines);
    });
    fc.assert(property, { seed: 25, numRuns: 300 });
  },
);
