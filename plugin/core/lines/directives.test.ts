import fc from 'fast-check';
import handleDirectives from 'gatsby-remark-prismjs/directives';
import loadLanguage from 'gatsby-remark-prismjs/load-prism-language';
import { parseFragment } from 'parse5';
import Prism from 'prismjs';
import { showFence } from '../../../tests/support/show-fence.js';

const show = (info, ...lines) => showFence(info, lines.join('\n'));
const codesOf = ({ problems }) => problems.map(({ code }) => code);

test.each([
  [
    'dockerfile',
    ['FROM a # [!code --]', 'FROM b # [!code ++]'],
    { removed: [1], added: [2], copy: 'FROM b' },
  ],
  [
    'ini',
    ['a = 1 # [!code ++]', 'b = 2 ; highlight-line'],
    { lines: ['a = 1', 'b = 2'], highlight: [2] },
  ],
  ['properties', ['a=1 # why [!code ++]'], { lines: ['a=1 # why'], added: [1] }],
  ['yaml', ['run: |', '  a', '  b # [!code ++]'], { lines: ['run: |', '  a', '  b'], added: [3] }],
  [
    'css',
    ['a {', '  // highlight-next-line', '  top: 0;// hide-next-line', '  b: c', '}'],
    { lines: ['a {', '  top: 0;', '}'], highlight: [2] },
  ],
  [
    'html',
    ['<p>a</p> // [!code ++]', '{/* highlight-next-line */}', '<b>'],
    { lines: ['<p>a</p>', '<b>'], highlight: [2] },
  ],
  [
    'js',
    ['styled.div`', '  top: 0; // highlight-line', '`'],
    { lines: ['styled.div`', '  top: 0;', '`'], highlight: [2] },
  ],
  [
    'ts',
    ['sql<Row>`', '  select 1 -- [!code ++]', '`'],
    { lines: ['sql<Row>`', '  select 1', '`'], added: [2] },
  ],
  ['jsx', ['<ol>', '  // hide-range{1}', '  <a />', '</ol>'], { lines: ['<ol>', '</ol>'] }],
  ['text', ['a // highlight-line', 'b /* hide-line */ c'], { lines: ['a'], highlight: [1] }],
  [
    'js',
    ['// hide-range{3}', '// highlight-next-line', 'a', 'b', 'c'],
    { lines: ['a', 'c'], highlight: [1] },
  ],
  ['js', ['a // [!code ++] why'], { lines: ['a // why'], added: [1] }],
  ['js', ['a // [!code ++] why [!code hl]'], { lines: ['a // why'], added: [1], highlight: [1] }],
  ['js', ['a // [!code ++] // [!code hl]'], { lines: ['a'], added: [1], highlight: [1] }],
  ['js', ['a //理由 [!code ++]'], { lines: ['a //理由'], added: [1] }],
  ['js', ['// [!code word:a # b]', 'a # b'], { marks: ['a # b'] }],
  [
    'js',
    ['a //\u00a0[!code\u00a0–]', '// highlight–range{1—2}', 'b', 'c'],
    { removed: [1], highlight: [2, 3] },
  ],
  [
    'js',
    ['a // [\\!code focus]', 'b // [!!code ++]'],
    { lines: ['a // [!code focus]', 'b // [!code ++]'], focus: [] },
  ],
  [
    'md',
    ['```js', 'a // [\\!code ++]', '// hide-line', '```'],
    { lines: ['```js', 'a // [!code ++]', '// hide-line', '```'] },
  ],
  [
    'yaml',
    ['a: |', '  ```js', '  b // hide-line', '  ```'],
    { copy: 'a: |\n  ```js\n  b // hide-line\n  ```' },
  ],
  ['html', ['<a class="highlight-line" href="#hide-start">'], { highlight: [] }],
])('%s %j', (info, lines, expected) => {
  expect(show(info, ...lines)).toMatchObject({ ...expected, problems: [] });
});

test.each([
  ['js', ['"a // highlight-line"']],
  ['js', ['const a = `', '// hide-next-line', '`']],
  ['js', ['css`a: b; // highlight-line`']],
  ['js', ['// eslint-disable-line highlight-line']],
  ['js', ['// write [!code ++] there']],
  ['js', ['/* a', ' * highlight-line */']],
  ['js', ['/* highlight-line', ' */']],
  ['py', ['a // b + "[!code ++]"']],
  ['html', ['<a title="b // highlight-line">']],
  ['diff', ['+a // highlight-line']],
])('%s %j stays as written, with a notice', (info, lines) => {
  const block = show(info, ...lines);
  expect([block.lines, codesOf(block)]).toEqual([lines, ['directive-left']]);
  expect(show(`${info} directives=false`, ...lines).problems).toEqual([]);
});

test('a comment that only a guess finds makes a notice of a slip in its block', () => {
  const { problems } = show('css', '/* hide-start */', '// hide-start', 'a {}', '/* hide-end */');
  expect(problems).toMatchObject([{ code: 'unpaired-directive', isLenient: true }]);
});

describe('beside gatsby-remark-prismjs', () => {
  const MARKED = '▶';
  const SLASHES = (text) => `// ${text}`;
  const STARS = (text) => `/* ${text} */`;
  const HASH = (text) => `# ${text}`;
  /** A language, what opens and closes the code, a line of it, and comments that the plugin strips. */
  const SETTINGS = [
    ['js', [], (n) => `call(${n})`, [SLASHES, STARS]],
    ['jsx', ['<div>', '</div>'], (n) => `  <Item n={${n}} />`, [(text) => `{${STARS(text)}}`]],
    ['css', ['a {', '}'], (n) => `  top: ${n}px;`, [STARS]],
    ['html', [], (n) => `<p>${n}</p>`, [(text) => `<!-- ${text} -->`, SLASHES]],
    ['js', ['styled.a`', '`'], (n) => `  top: ${n}px;`, [SLASHES]],
    ['js', ['graphql`{', '}`'], (n) => `  field${n}`, [HASH, SLASHES]],
    ['python', [], (n) => `call(${n})`, [HASH]],
    ['yaml', [], (n) => `key${n}: 1`, [HASH]],
    ['bash', [], (n) => `echo ${n}`, [HASH]],
  ];

  const effect = fc.constantFrom('highlight', 'hide');
  const part = fc.oneof(
    fc.constant(['code']),
    effect.map((name) => [`code ${name}-line`]),
    effect.map((name) => [`${name}-next-line`, 'code']),
    effect.map((name) => [`${name}-start`, 'code', 'code', `${name}-end`]),
    fc
      .tuple(effect, fc.constantFrom('1', '3', '1-2', '2,4'))
      .map(([name, list]) => [`${name}-range{${list}}`]),
  );

  const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');

  /** The steps of the plugin's highlight-code.js, which goes on to join the lines in a way that hides them. */
  function shownByPrismjs(language, code) {
    loadLanguage(language);
    return handleDirectives(Prism.highlight(code, Prism.languages[language], language)).map(
      ({ code: html, highlight }) => (highlight ? MARKED : '') + textOf(parseFragment(html)),
    );
  }

  test('generated fences show and highlight the same lines', () => {
    let compared = 0;
    const fences = fc.tuple(
      fc.constantFrom(...SETTINGS),
      fc.array(part, { maxLength: 6 }),
      fc.nat(),
    );
    fc.assert(
      fc.property(fences, ([[language, [open, close], codeLine, styles], parts, choice]) => {
        const body = [...parts.flat(), ...Array(4).fill('code')].map((text, index) => {
          const [, isCode, directive] = /^(code ?)?(.*)$/.exec(text);
          // The plugin looks in Prism's HTML, where a range or another language's comment may be in pieces.
          if (directive.includes('{')) return styles[0](directive);
          const lone = language === 'css' ? [...styles, SLASHES] : styles;
          if (!isCode) return lone[(choice + index) % lone.length](directive);
          return codeLine(index) + (directive && ` ${styles[choice % styles.length](directive)}`);
        });
        const code = [open ?? [], body, close ?? []].flat().join('\n');
        let theirs;
        try {
          theirs = shownByPrismjs(language, code);
        } catch (error) {
          // It refuses a line that is both hidden and highlighted, at times with a slip of its own.
          fc.pre(!/both hidden and highlighted|property 'feature'/.test(error.message));
          throw error;
        }
        compared++;
        const { lines, highlight } = showFence(language, code);
        const ours = lines.map(
          (line, index) => (highlight.includes(index + 1) ? MARKED : '') + line,
        );
        expect(ours.join('\n')).toEqual(theirs.map((line) => line.trimEnd()).join('\n'));
      }),
      { seed: 1, numRuns: 400 },
    );
    expect(compared).toBe(400);
  });
});

test('only comments ever leave a line', () => {
  const pieces = [
    'keep',
    ' ',
    '"',
    '`',
    '//',
    '#',
    '/*',
    '*/',
    '<!--',
    '-->',
    '{',
    '}',
    '\n',
    '[!code ++]',
    'highlight-line',
  ];
  const code = fc
    .array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' })
    .map((all) => all.join(''));
  const kept = (text) => text.match(/keep/g)?.length;
  fc.assert(
    fc.property(
      fc.constantFrom('jsx', 'css', 'html', 'yaml', 'text', 'sh'),
      code,
      (language, text) => {
        expect(kept(showFence(language, text).lines.join('\n'))).toBe(kept(text));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});
