import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { runInNewContext } from 'node:vm';
import { draftOf } from '../../../../tests/support/draft.js';
import { addressOfLink, LINK_TAGS } from './links';
import { Preview } from './preview';
import { suggestions } from './suggestions';
import { tokenize } from './tokenize';

const html = (text) =>
  renderToStaticMarkup(<Preview text={text} />).replace(/^<div[^>]*>|<\/div>$| dir="auto"/g, '');
const textOf = (pieces) =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : textOf(piece.content))).join('');

const BITS = [
  ...'[]*/_`$#> \t\n:a.<&"\\😀',
  ...['[* ', '[*/_ ', '[** ', '[npm: ', '..', '\ud800', '<img src=x>', 'javascript:'],
];
const anyText = fc.string({ unit: fc.constantFrom(...BITS), maxLength: 40, size: 'max' });
const holds = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), { seed: 1, numRuns: 1000 });

test.each([
  ['[* a]', '<strong data-stars="1">a</strong>'],
  ['[/ a] [_ b]', '<em>a</em> <u>b</u>'],
  ['[_/* a]', '<strong data-stars="1"><em><u>a</u></em></strong>'],
  ['[*/* a]', '<strong data-stars="2"><em>a</em></strong>'],
  ['[***** a]', '<strong data-stars="3">a</strong>'],
  ['[/ a [_ [tabs]] `]`]', '<em>a <u><a href="/tabs/">tabs</a></u> <code>]</code></em>'],
  ['[/ a[] b]', '<em>a[] b</em>'],
  ['[* a [/ b]', '[* a <em>b</em>'],
  ['`[* a] $b$ #c`', '<code>[* a] $b$ #c</code>'],
  ['$[a]$', expect.stringMatching(/^<span><math>.*<mi>a<\/mi>/)],
  ['$5 or $6', '$5 or $6'],
  ['$\\frac{a$', expect.stringMatching(/^<code class="wiki-error".*>\$\\frac\{a\$</)],
  ['[a b?]', '<a href="/a%20b%3F/">a b?</a>'],
  ['[npm: @a/b]', '<a href="https://www.npmjs.com/package/@a/b">npm: @a/b</a>'],
  ['[constructor: a]', '<a href="/constructor%3A%20a/">constructor: a</a>'],
  ['[npm: ] [npm: ../a] [..] [ ] [*]', '[npm: ] [npm: ../a] [..] [ ] [*]'],
  ['C# a#b (#é).', 'C# a#b (<a href="https://github.com/topics/%C3%A9">#é</a>).'],
])('%s', (text, expected) => expect(html(text).slice(3, -4)).toEqual(expected));

test('items nest by their spaces, and quoted lines join', () => {
  expect(html(' a\n   b\n\t\t> c\n d\n> e\n>\n>f').replace(/<\/?p>/g, '')).toBe(
    '<ul><li>a<ul><li>b</li><li><blockquote>c</blockquote></li></ul></li><li>d</li></ul>' +
      '<blockquote>e</blockquote>&gt;f',
  );
});

test('the tokens of any text add up to it', () =>
  holds(anyText, (text) => expect(textOf(tokenize(text))).toBe(text)));

test("the preview keeps every letter, and has no element but the notation's", () =>
  holds(anyText, (input) => {
    const text = input.replaceAll('$', '');
    const shown = html(text).replace(/<\/?(?:p|ul|li|blockquote|strong|em|u|code|a)\b[^<>]*>/g, '');
    const letters = (from) => from.replace(/[^a-z😀]/gu, '');
    expect(shown).not.toContain('<');
    expect(letters(shown.replace(/&(?:lt|gt|amp|quot);/g, ''))).toBe(letters(text));
  }));

test('no formula throws, or adds an image or an address', () => {
  const tex = [
    '\\href{javascript:a}{b}',
    '\\includegraphics{a}',
    '\\text{<img src=x>}',
    '\\color{"><img>}',
  ];
  holds(fc.tuple(fc.constantFrom('', ...tex), anyText), ([command, text]) =>
    expect(html(`$${command}${text}$`)).not.toMatch(/<img|href="javascript/),
  );
});

test('a link stays under its base, whatever its name', () =>
  holds(fc.tuple(fc.constantFrom('', ...LINK_TAGS.keys()), anyText), ([tag, name]) => {
    const address = addressOfLink(tag ? `${tag}: ${name}` : name);
    if (!address) return;
    const { href, search, hash } = new URL(address, 'https://site.example');
    expect(href).toBe(tag ? address : `https://site.example${address}`);
    expect(href.startsWith(LINK_TAGS.get(tag)?.base ?? 'https://site.example/')).toBe(true);
    expect(search + hash).toBe('');
  }));

test('long repetitions neither hang nor overflow the stack', () => {
  const unit = fc.string({ unit: fc.constantFrom(...BITS), minLength: 1, maxLength: 3 });
  const units = [
    '[',
    '[* ',
    '[a',
    '$a ',
    '#',
    ' ',
    '*',
    ...fc.sample(unit, { seed: 1, numRuns: 10 }),
  ];
  for (const repeated of units) {
    const text = `[${repeated.repeat(50_000)}`;
    const read = () => {
      for (const source of suggestions) source(draftOf(`${text}]¦`));
      return textOf(tokenize(text + ']'.repeat(50_000))).length;
    };
    // Only this can stop a regular expression. It is no measure of speed: these take milliseconds.
    expect(runInNewContext('read()', { read }, { timeout: 30_000 })).toBe(text.length + 50_000);
  }
});

test.each([
  ['[¦]', ['npm: ', 'basics'], ''],
  ['[* see [di¦]]', ['dialects'], 'di'],
  ['[npm: re¦]', ['react', 'react-dom'], 're'],
  ['[github: ¦]', ['gatsbyjs/gatsby'], ''],
  ['#g¦', ['gatsby'], 'g'],
])('%s has suggestions', (notation, options, typed) => {
  const draft = draftOf(notation);
  expect(suggestions.map((source) => source(draft)).filter(Boolean)).toEqual([
    { from: draft.start - typed.length, options: expect.arrayContaining(options) },
  ]);
});

test.each(['`a[¦]`', '$a[¦]$', '[a]¦', 'C#¦'])('%s has no suggestions', (notation) =>
  expect(suggestions.map((source) => source(draftOf(notation))).filter(Boolean)).toEqual([]),
);
