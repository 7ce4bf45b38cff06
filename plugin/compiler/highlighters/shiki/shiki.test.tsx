import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { themes as prismThemes } from 'prism-react-renderer';
import { textsOf } from '../../../../tests/support/html.js';
import { fence, renderPost, temporaryFolder } from '../../../../tests/support/render-post.js';
import { newRun } from '../../../../tests/support/tasks.js';
import { grammarIdOf } from '../../../core/languages/catalogue.js';
import { DEFAULT_THEMES } from '../../../core/themes/default-themes.js';
import { FenceProvider } from '../../../index.js';
import { isTimeOut, withTimeLimit } from '../../fence/time-limit.js';
import { findShiki } from './installed-shiki.js';
import { themeByType } from './resolved-theme.js';
import { createScanner } from './scanner.js';
import { shikiHighlighter } from './shiki.js';
import { SCOPE_TYPES } from './token-type.js';
import { TYPICAL_SCOPES } from './vs-code-theme.js';

jest.mock('../../fence/time-limit.js', () => {
  const actual = jest.requireActual('../../fence/time-limit.js');
  return { ...actual, withTimeLimit: jest.fn(actual.withTimeLimit) };
});

const PAIR = { light: 'vitesse-light', dark: 'dracula' };
const { version } = findShiki([process.cwd()]);

async function create({ aliases = {}, grammars = {}, ...setup } = {}) {
  const languages = { aliases, grammars };
  const cacheDirectory = setup.cacheDirectory ?? temporaryFolder();
  const { siteDirectory = process.cwd(), theme } = setup;
  const { createTask, inputs } = newRun({ siteDirectory, cacheDirectory });
  const highlighter = await shikiHighlighter({
    siteDirectory,
    theme,
    languages,
    createTask,
    inputs,
  });
  const tokenize = async (language, code) => {
    const grammarId = grammarIdOf(language, languages);
    return (await highlighter.tokenizerFor({ language, grammarId, texts: () => [code], inputs }))(
      code,
    );
  };
  return { ...highlighter, cacheDirectory, inputs, tokenize };
}

const typed = (lines, type) =>
  lines
    .flat()
    .filter((run) => run.path.at(-1)?.split(' ').includes(type))
    .map((run) => run.text);

/** A site whose Shiki has a version and no code, so that loading any of it throws. */
const siteWithEmptyShiki = (ofVersion) =>
  temporaryFolder({
    'node_modules/shiki/package.json': JSON.stringify({ name: 'shiki', version: ofVersion }),
  });

const cacheFiles = (directory) =>
  readdirSync(directory, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .map((name) => path.join(directory, name));

describe('with no theme', () => {
  let shiki;
  beforeAll(async () => (shiki = await create()));

  test('the look is the default one, and tokens have only types', async () => {
    expect(shiki.themes).toEqual(DEFAULT_THEMES);
    expect(await shiki.tokenize('js', 'f(1);')).toEqual([
      [
        { text: 'f', path: ['function'] },
        { text: '(', path: [] },
        { text: '1', path: ['number'] },
        { text: ');', path: [] },
      ],
    ]);
  });

  test.each([
    ['js', '/** @param {A} b */ c', 'comment', ['/** @param {A} b */']],
    ['js', 'a("b\\n")', 'string', ['"b\\n"']],
    ['js', '`a${b}c`', 'string', ['`a', 'c`']],
    ['js', 'a(/[b ]+/g)', 'regex', ['/[b ]+/g']],
    ['js', 'new A(typeof b + 1)', 'keyword', ['new', 'typeof']],
    ['js', `<a b="c" d={'e'}>it's</a>`, 'attr-value', ['"c"']],
    ['js', `<a b="c" d={'e'}>it's</a>`, 'string', [`'e'`]],
    ['js', `<a b="c" d={'e'}>it's</a>`, 'plain-text', [`it's`]],
    ['tsx', 'const f = <T extends B>(x: string) => x', 'builtin', ['string']],
    ['json', '{ "a": "b" }', 'property', ['"a"']],
    ['yaml', 'a: b\nc: "d"', 'key', ['a', 'c']],
    ['yaml', 'a: b\nc: "d"', 'string', ['"d"']],
    ['sh', 'npx a "$B"', 'function', ['npx']],
    ['sh', 'npx a "$B"', 'variable', ['$B']],
    ['css', 'a.b:hover { c: d }', 'selector', ['a.b:hover']],
    ['html', '<a b="c">d</a>', 'attr-name', ['b']],
    ['python', 'a = True and b', 'boolean', ['True']],
    ['vue', '<p :a="n.toFixed(2)" />', 'function', ['toFixed']],
    ['vue', '<style lang="scss">\n$a: 1px;\n</style>', 'variable', ['$a']],
    ['md', '---\na: 1\n---', 'number', ['1']],
    ['md', '```jsx\nlet a\n```', 'keyword', ['let']],
    ['md', '```py\nimport a\n```', 'keyword', ['import']],
    ['mdx', "import A from './a'", 'keyword', ['import', 'from']],
    // Names that only Shiki has, that only our catalogue has, and a language that only Prism has.
    ['gleam', 'pub fn a() {}', 'keyword', ['pub', 'fn']],
    ['golang', 'func a() {}', 'keyword', ['func']],
    ['brainfuck', '+ a', 'comment', ['a']],
    ['text', 'let a', 'keyword', []],
  ])('%s %j has the %s tokens %j', async (language, code, type, texts) => {
    expect(typed(await shiki.tokenize(language, code), type)).toEqual(texts);
  });

  test('no text is lost, when scanned or when read from the cache', async () => {
    const unit = fc.constantFrom(...'\n \t\r"\'`/*<>{}\\$#a1😀\u2028\0', '${', '```js\n');
    const property = fc.asyncProperty(
      fc.constantFrom('js', 'sh', 'md', 'yaml'),
      fc.string({ unit, maxLength: 30 }),
      async (language, code) => {
        const lines = await shiki.tokenize(language, code);
        expect(lines.map((runs) => runs.map((run) => run.text).join('')).join('\n')).toBe(code);
        expect(await shiki.tokenize(language, code)).toEqual(lines);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('the result does not depend on what came before', async () => {
    const markdown = '{{ a }}\n\n```js\nlet b = html`<i>`\n```';
    const alone = await (await create()).tokenize('md', markdown);
    await shiki.tokenize('vue', '<template>\n<p />\n</template>');
    await shiki.tokenize('md', '```vue\n<p />\n```');
    await shiki.tokenize('ts-tags', 'html`<i>`');
    expect(await shiki.tokenize('md', markdown)).toEqual(alone);
    expect(typed(alone, 'keyword')).toEqual(['let']);
  });
});

describe('themes', () => {
  test('false leaves the stylesheet to the site, which may colour punctuation', async () => {
    const shiki = await create({ theme: false });
    expect(shiki.themes).toBeUndefined();
    expect(typed(await shiki.tokenize('json', '[1]'), 'punctuation')).toEqual(['[', ']']);
  });

  test("one of Prism's is used as it is", async () => {
    expect((await create({ theme: 'nightOwl' })).themes).toEqual({ light: prismThemes.nightOwl });
  });

  test('a pair keeps its darkSelector, and has the default for a missing half', async () => {
    const { themes } = await create({ theme: { dark: 'nord', darkSelector: '.night' } });
    expect(themes.darkSelector).toBe('.night');
    expect(themes.light.plain).toEqual(DEFAULT_THEMES.light.plain);
    expect(themes.dark.plain).toEqual({ color: '#d8dee9ff', backgroundColor: '#2e3440ff' });
  });

  test('an object is not changed', async () => {
    const theme = { colors: { 'editor.foreground': 'red' }, tokenColors: [] };
    expect((await create({ theme })).themes.light.plain.color).toBe('red');
    expect(theme).toEqual({ colors: { 'editor.foreground': 'red' }, tokenColors: [] });
  });

  test('no token has two types with a rule, whose order would decide its colour', () => {
    const styled = TYPICAL_SCOPES.flatMap(([types]) => types.split(' '));
    const rulesOf = (type) => styled.filter((name) => type.split(' ').includes(name));
    expect(SCOPE_TYPES.filter(([, type]) => rulesOf(type).length > 1)).toEqual([]);
  });
});

describe('faults in the set-up', () => {
  test('a wrong theme name', () =>
    expect(create({ theme: { dark: 'github-drak' } })).rejects.toThrow(
      /theme\.dark names "github-drak".*Did you mean "github-dark"\?.* nord,/,
    ));

  test('no Shiki', () => {
    expect(() => findShiki([temporaryFolder()])).toThrow(/needs shiki .*none is installed/);
  });

  test('an old Shiki', () =>
    expect(create({ siteDirectory: siteWithEmptyShiki('1.29.2') })).rejects.toThrow(
      /needs shiki 3 or 4 \(1\.29\.2 is installed\)/,
    ));
});

describe('the cache', () => {
  const CODE = '{ "a": [1, "b"] }\n\n// c';
  let first, lines;
  beforeAll(async () => {
    first = await create({ theme: PAIR });
    lines = await first.tokenize('jsonc', CODE);
  });
  const again = (setup) => create({ theme: PAIR, cacheDirectory: first.cacheDirectory, ...setup });

  test('when warm, gives everything without loading Shiki', async () => {
    const warm = await again({ siteDirectory: siteWithEmptyShiki(version) });
    expect(warm.themes).toEqual(first.themes);
    expect(warm.knows('gleam')).toBe(true);
    expect(await warm.tokenize('jsonc', CODE)).toEqual(lines);
    await expect(warm.tokenize('jsonc', '2')).rejects.toThrow(/shiki\/(core|themes)/);
  });

  test('is not used for another theme or another version of Shiki', async () => {
    const other = await again({ theme: 'nord' });
    expect(other.fingerprint).not.toBe(first.fingerprint);
    expect(await other.tokenize('jsonc', CODE)).not.toEqual(lines);
    await expect(again({ siteDirectory: siteWithEmptyShiki('4.999.0') })).rejects.toThrow(
      /shiki\/themes/,
    );
  });

  test.each([
    ['cut short', (json) => json.slice(0, 40)],
    [
      'of another version',
      (json) => json.replace(/"version":\d+/, '"version":0').replace(/_a/g, 'x'),
    ],
    ['without fields', () => '{ "version": 1 }'],
    ['of the wrong length', (json) => json.replace('"lines":[[[', '"lines":[[[1')],
  ])('an entry that is %s is made again', async (_name, damage) => {
    const files = first.inputs.toRecord().cacheEntries;
    const read = () => files.map((file) => readFileSync(file, 'utf8'));
    const sound = read();
    files.forEach((file, index) => writeFileSync(file, damage(sound[index])));
    expect(read()).not.toEqual(sound);
    expect(await (await again()).tokenize('jsonc', CODE)).toEqual(lines);
    expect(read()).toEqual(sound);
  });

  test('can be filled by several highlighters at once', async () => {
    const cacheDirectory = temporaryFolder();
    const results = await Promise.all(
      [1, 2, 3].map(async () => (await again({ cacheDirectory })).tokenize('jsonc', CODE)),
    );
    expect(results).toEqual([lines, lines, lines]);
    expect(cacheFiles(cacheDirectory)).toHaveLength(2);
  });

  test('need not be writable', async () => {
    const cacheDirectory = path.join(temporaryFolder({ file: '' }), 'file');
    expect(await (await again({ cacheDirectory })).tokenize('jsonc', CODE)).toEqual(lines);
  });
});

describe('the time limit', () => {
  const timeOut = Object.assign(new Error('timed out'), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
  const stopOnce = () =>
    withTimeLimit.mockImplementationOnce((work) => {
      work();
      throw timeOut;
    });

  test('forgives the block that compiles a grammar, and no other', async () => {
    const scan = await createScanner(findShiki([process.cwd()]), new Map(), themeByType([]));
    stopOnce();
    expect(typed(await scan('json', '[1]'), 'number')).toEqual(['1']);
    stopOnce();
    expect(isTimeOut(await scan('json', '[2]').catch((error) => error))).toBe(true);
    expect(typed(await scan('json', '[2]'), 'number')).toEqual(['2']);
  });
});

describe.each([
  ['no theme', undefined],
  ['a pair of themes', PAIR],
])('in a post, with %s', (_name, theme) => {
  const cacheDirectory = temporaryFolder();
  async function show(source, { options, ...rest } = {}) {
    const post = await renderPost(source, {
      options: { highlighter: 'shiki', theme, cacheDirectory, ...options },
      ...rest,
    });
    const html = post.render();
    return { ...post, html, texts: (className) => textsOf(html, className) };
  }

  test.each([
    ['js', 'a() // highlight-line', 'a()'],
    ['js', '  // highlight-next-line\n  a()', '  a()'],
    ['js', 'a() /* [!code highlight] */', 'a()'],
    ['jsx', '<a>\n  <b /> {/* highlight-line */}\n</a>', '  <b />'],
    ['jsx', '<a>\n  <b /> // highlight-line\n</a>', '  <b />'],
    ['sh', 'ls # highlight-line', 'ls'],
    ['yaml', 'a: b # highlight-line', 'a: b'],
    ['css', 'a {} /* highlight-line */', 'a {}'],
    ['html', '<br> <!-- highlight-line -->', '<br>'],
    ['gleam', 'a() // highlight-line', 'a()'],
  ])('%s obeys the directive in %j', async (language, code, line) => {
    const { texts, messages } = await show(fence(language, code));
    expect([texts('highlight-line'), messages]).toEqual([[line], []]);
  });

  test('a directive in a string, or in a fence that Markdown shows, is text', async () => {
    const [string, shown] = ['a("// highlight-line")', '```js\na() // highlight-line\n```'];
    const { texts } = await show(`${fence('js', string)}\n~~~~md\n${shown}\n~~~~`);
    expect(texts('token-line')).toEqual([string, ...shown.split('\n')]);
    expect(texts('highlight-line')).toEqual([]);
  });

  test('diffs, sessions, marks and inline code have their tokens', async () => {
    const { texts, html, messages } = await show(
      [
        fence('diff-js /b/', '-let a\n+const b = 1'),
        fence('diff', '-c\n+d'),
        fence('console', '$ git status\nclean\n$ git status'),
        '`return e{:js}` and `f{:.keyword}`',
      ].join('\n'),
    );
    expect(messages).toEqual([]);
    expect(texts('keyword')).toEqual(['let', 'const', 'return', 'f']);
    expect(texts('diff-line-add')).toEqual(['const b = 1', '+d']);
    expect(texts('inserted').join('')).toBe('+d');
    expect(texts('function')).toEqual(['git', 'git']);
    expect(texts('output-line')).toEqual(['clean']);
    expect(html).toMatch(/<mark>(<span[^>]*>)?b</);
    expect(html).not.toMatch(/class="token[^>]*style=/);
  });

  test('token rules see types, and plain text', async () => {
    const rule = (type) => ({
      pattern: /word/,
      types: [type],
      component: ({ children }) => <i className={`in-${type}`}>{children}</i>,
    });
    const types = ['string', 'comment', 'plain'];
    const wrapper = ({ children }) => (
      <FenceProvider tokenRules={types.map(rule)}>{children}</FenceProvider>
    );
    const { texts } = await show(fence('js', 'word = "word" // word'), { components: { wrapper } });
    expect(types.map((type) => texts(`in-${type}`))).toEqual([['word'], ['word'], ['word']]);
  });

  test.each([
    ['css', 'a { color: #c0ffee }', /#[\da-f]{6}/, undefined, ['#c0ffee']],
    ['js', 'a("b", "c") // "d"', /^"\w"$/, ['string'], ['"b"', '"c"']],
    ['js', 'const [a] = useState(1)', /^use\w+$/, ['function'], ['useState']],
  ])('in %s %j a token rule finds %s, whatever its colours', async (...row) => {
    const [language, code, pattern, types, found] = row;
    const component = ({ children }) => <i className="found">{children}</i>;
    const wrapper = ({ children }) => (
      <FenceProvider tokenRules={[{ pattern, types, component }]}>{children}</FenceProvider>
    );
    const { texts } = await show(fence(language, code), { components: { wrapper } });
    expect([texts('found'), texts('token-line')]).toEqual([found, [code]]);
  });

  test("a site's grammars and aliases come first", async () => {
    const { texts, messages } = await show(
      ['gleam', 'polite', 'script', 'json'].map((name) => fence(name, 'please let 1')).join('\n'),
      {
        files: { 'polite.js': 'export default { keyword: /please/ }' },
        options: {
          grammars: { gleam: './polite.js' },
          aliases: { polite: 'gleam', script: 'js', json: 'text' },
        },
      },
    );
    expect(messages).toEqual([]);
    expect(texts('keyword')).toEqual(['please', 'please', 'let']);
  });

  test('code that nests without end is plain, and does not harm the next block', async () => {
    const deep = '['.repeat(600);
    const { texts, messages } = await show(`${fence('json', deep)}\n${fence('json', '[1]')}`);
    expect([texts('token-line'), texts('number')]).toEqual([[deep, '[1]'], ['1']]);
    expect(messages).toEqual([expect.stringMatching(/post\.mdx:1: .*nests more than 500 deep/)]);
  });

  test('an unknown language and a block past the size limits are plain, with a warning', async () => {
    const long = `"${'a'.repeat(5_001)}"`;
    const { texts, messages } = await show(`${fence('pyhton', 'a')}\n${fence('js', long)}`);
    expect(texts('token-line')).toEqual(['a', long]);
    expect(texts('token')).toEqual([]);
    expect(messages).toEqual([
      expect.stringMatching(/post\.mdx:1: .*is unknown/),
      expect.stringMatching(/post\.mdx:5: .*more than 5000 characters/),
    ]);
  });
});
