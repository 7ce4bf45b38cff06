import fc from 'fast-check';
import { parseInfo } from './parse-info.js';

function parse(source) {
  const warnings = [];
  const info = parseInfo(source, (_code, message) => warnings.push(message));
  return {
    live: undefined,
    ...info,
    warnings,
    lines: info.lineMarks.map(({ state, ranges, label }) =>
      [state, ranges.map((range) => range.join('-')).join(), label].filter(Boolean).join(' '),
    ),
    words: info.wordMarks.map(({ kind, text, regex }) => `${kind} ${regex ? `/${text}/` : text}`),
  };
}

test.each([
  ['js title=“my file.js” wrap', { title: 'my file.js', wrap: true }],
  ['js title=”my file.js”', { title: 'my file.js' }],
  ['js title="my file.js”', { title: 'my file.js' }],
  ['js title=‘it’s here’ caption=„a b“', { title: 'it’s here', caption: 'a b' }],
  ['js title={“a b”}', { title: 'a b' }],
  ['js title="the “new” way – part 2"', { title: 'the “new” way – part 2' }],
  ['js The “new” way', { title: 'The “new” way', wordMarks: [] }],
  ['js “a b”', { wordMarks: [{ text: 'a b' }] }],
  [
    'js\u00a0{1,\u00a03—4}\u00a0no‑copy',
    {
      lineMarks: [
        {
          ranges: [
            [1, 1],
            [3, 4],
          ],
        },
      ],
      copy: false,
    },
  ],
  ['js {“A”:1…3}', { lineMarks: [{ label: 'A', ranges: [[1, 2]] }] }],
  [
    'py hl–lines=“1 2”',
    {
      lineMarks: [
        {
          ranges: [
            [1, 1],
            [2, 2],
          ],
        },
      ],
    },
  ],
  [
    'py HL_LINES=1 2',
    {
      lineMarks: [
        {
          ranges: [
            [1, 1],
            [2, 2],
          ],
        },
      ],
    },
  ],
  ['diff–js', { language: 'js', diff: true }],
  ['diff javascript', { language: 'javascript', diff: true }],
  ['diff git', { language: 'diff', diff: false }],
  ['diff before', { language: 'diff', diff: false }],
  [
    'php?start_inline=1&line_numbers=false wrap',
    { language: 'php', lineNumbers: false, wrap: true },
  ],
  ['js showLineNumbers=no copyable=false', { lineNumbers: true, copy: false }],
])('%s means what its author meant', (source, expected) => {
  const report = jest.fn();
  expect(parseInfo(source, report)).toMatchObject(expected);
  expect(report).not.toHaveBeenCalled();
});

test.each([
  ['', { language: 'text' }],
  ['C++', { language: 'c++' }],
  ['rust,ignore', { language: 'rust', meta: { ignore: true } }],
  ['{.python .numbered}', { language: 'python', lines: [] }],
  ['{r, echo=FALSE}', { language: 'r', meta: { echo: false } }],
  ['diff-TS', { language: 'ts', diff: true }],
  ['diff lang="css"', { language: 'css', diff: true }],
  ['diff lang=diff', { language: 'diff', diff: false }],
  ['html lang="fr"', { language: 'html' }],
  ['noLineNumbers', { language: 'text', lineNumbers: false }],
  ['title="a b"', { language: 'text', title: 'a b' }],
  ['{2}', { language: 'text', lines: ['highlight 2-2'] }],
  ['lib/db.rb', { language: 'rb', title: 'lib/db.rb' }],

  ['go Title=main.go', { title: 'main.go' }],
  ["go filename='a b.go'", { title: 'a b.go' }],
  ['go title={"a.go"}', { title: 'a.go' }],
  ['go title = "a.go"', { title: 'a.go' }],
  ['go:title=my&nbsp;file', { title: 'my file' }],
  [':title=notes', { language: 'text', title: 'notes' }],
  ['go{2}:title=a.go', { title: 'a.go', lines: ['highlight 2-2'] }],
  ['go:title=a.go{2, 4}', { title: 'a.go', lines: ['highlight 2-2,4-4'] }],
  ['go:title=My first example wrap', { title: 'My first example', wrap: true }],
  ['go:title=a.go preview', { title: 'a.go', meta: { preview: true } }],
  ['go [1-2,4]', { lines: ['highlight 1-2,4-4'] }],
  ['go:Makefile', { title: 'Makefile' }],
  ['go:a.go:line-numbers=3', { title: 'a.go', firstLine: 3 }],
  ['js:title=pages/{mdx.slug}.js', { title: 'pages/{mdx.slug}.js', lines: [] }],
  ['js title=[id].js', { title: '[id].js' }],
  ['js [pages/[id].js]{1}', { label: 'pages/[id].js', lines: ['highlight 1-1'] }],
  ['js /etc/app.js', { title: '/etc/app.js', words: [] }],
  ['js a.js title=b.js', { title: 'b.js' }],
  [
    'js title="a/b/{3} wrap" caption="It\'s"',
    { title: 'a/b/{3} wrap', caption: "It's", lines: [], words: [] },
  ],
  ['js title="a",highlight="2"', { title: 'a', lines: ['highlight 2-2'] }],

  [
    'js { 1, 3 - 4 } {9..7} {1...3}',
    { lines: ['highlight 1-1,3-4', 'highlight 7-9', 'highlight 1-2'] },
  ],
  [
    'js highlight=1, 3 lines={5} hl_lines="6 7"',
    { lines: ['highlight 1-1,3-3', 'highlight 5-5', 'highlight 6-6,7-7'] },
  ],
  [
    'js {linenos=table,hl_lines=[2,"4-5"],linenostart=9}',
    { firstLine: 9, lines: ['highlight 2-2,4-5'] },
  ],
  [
    'js add={"Step: one":1-2} rem= {3} remove=4',
    { lines: ['add 1-2 Step: one', 'remove 3-3', 'remove 4-4'] },
  ],
  ['js focus={1} collapse={2-3}', { lines: ['focus 1-1', 'collapse 2-3'] }],
  ['js wrap{2}', { wrap: true, lines: ['highlight 2-2'] }],
  ['js {errors: {"a": [2], highlight: 1}} [[1, 2, "x"]]', { lines: [], words: ['highlight x'] }],

  [
    String.raw`js "a \"b\"" 'c "d"' ins="1" del=/x y/`,
    { words: ['highlight a "b"', 'highlight c "d"', 'add 1', 'remove /x y/'] },
  ],
  ['js "f("a", b)" "c"', { words: ['highlight f("a", b)', 'highlight c'] }],
  [
    'js /</?a b>/ /c/#id "d"#id',
    { words: ['highlight /</?a b>/', 'highlight /c/', 'highlight d'] },
  ],
  ['js path=/a.js other=/b/', { words: [], meta: { path: '/a.js', other: '/b/' } }],

  ['js withLineNumbers', { lineNumbers: true }],
  ['js lineNumbers={false}', { lineNumbers: false }],
  ['js:no-line-numbers{1}', { lineNumbers: false, lines: ['highlight 1-1'] }],
  ['js:line-numbers{2}', { lineNumbers: true, lines: ['highlight 2-2'] }],
  ['js{numberLines: false}', { lineNumbers: false }],
  ['js{numberLines: 7}{2}', { firstLine: 7, lines: ['highlight 2-2'] }],
  ['js showLineNumbers{7}', { firstLine: 7, lines: [] }],
  ['js showLineNumbers {7}', { lineNumbers: true, lines: ['highlight 7-7'] }],
  ['js showLineNumbers=false startLineNumber=0', { lineNumbers: false, firstLine: 0 }],
  ['sh{outputLines: 2-3, 5}{promptUser: ada}', { promptUser: 'ada', lines: ['output 2-3,5-5'] }],
  ['jsx react-live', { live: true }],
  ['jsx live=false noInline', { live: false }],
  ['x maxValue=3 open constructor', { meta: { maxValue: '3', open: true, constructor: true } }],

  ['js {1,2}#a ins={3}#b{4}', { lines: ['highlight 1-1,2-2', 'add 3-3', 'highlight 4-4'] }],
  ['js "a"2-3#id \'b\'1', { words: ['highlight a', 'highlight b'] }],
  ['js title="a":line-numbers=4 "b"', { title: 'a', firstLine: 4, words: ['highlight b'] }],
  ['js[a.js]{2}', { language: 'js', label: 'a.js', lines: ['highlight 2-2'] }],
  ['js {1,2}wrap', { wrap: true, lines: ['highlight 1-1,2-2'] }],
  ['js /a/{2}', { words: ['highlight /a/'], lines: ['highlight 2-2'] }],
  ['diff_ruby', { language: 'ruby', diff: true }],
  ['.python', { language: 'python' }],
  ['js useDiffSyntax', { diff: true }],
  ['js {diff}', { diff: true }],
  ['js word-wrap', { wrap: true }],
  ['js filepath=a.js', { title: 'a.js' }],
  ['js name=a.js', { title: 'a.js' }],
  ['js name=demo', { title: undefined }],
  ['js:no-v-pre:collapsed-lines=5', { title: undefined, meta: { 'no-v-pre': true } }],
  ['js:whitespace.js', { title: 'whitespace.js' }],
  [
    '{#a .haskell .numberLines startFrom="100"}',
    { language: 'haskell', firstLine: 100, meta: { id: 'a' } },
  ],
  ['{.numberLines}', { language: 'text', lineNumbers: true }],
  ['c {.number-lines}', { language: 'c', lineNumbers: true }],
  ['{ .yaml .no-copy title="a b" }', { language: 'yaml', copy: false, title: 'a b' }],
  ['go {.wide linenos=false #a hl_lines="2"}', { lineNumbers: false, lines: ['highlight 2-2'] }],
  ['{.r code-line-numbers="2,3" code-copy=false}', { lines: ['highlight 2-2,3-3'], copy: false }],
  ['py linenums="5 2"', { firstLine: 5 }],
  ['py linenums="0"', { lineNumbers: false }],
  ['rust,linenos,hl_lines=1 3-4,linenostart=9', { firstLine: 9, lines: ['highlight 1-1,3-4'] }],
  ['map at=1,zoom=2', { meta: { at: '1,zoom=2' } }],
  [
    'js hl=2 emphasize-lines="3" startLine=4',
    { lines: ['highlight 2-2', 'highlight 3-3'], firstLine: 4 },
  ],
  ...['nocopy', 'noCopy', 'hideCopy', 'disableCopy=true', 'clipboard=false'].map((flag) => [
    `js ${flag}`,
    { copy: false },
  ]),
  ...['nonumber', 'nonumbers', 'no-lines', 'hideLineNumbers'].map((flag) => [
    `js ${flag}`,
    { lineNumbers: false },
  ]),

  ['js Wrap Example lines', { title: 'Wrap Example', lineNumbers: true }],
  ['js Live Demo', { title: 'Live Demo', live: undefined, meta: { Live: true, Demo: true } }],
  ['sh Create a file wrap {1}', { title: 'Create a file', wrap: true }],
  ['sh Two words [label]', { title: undefined, label: 'label' }],
  ['sh npm expandable', { title: undefined, looseWords: 'npm' }],
  ['jsx Live xray', { title: undefined, live: true }],
  ['jsx Live Wrap', { title: undefined, live: true, wrap: true }],
  ['js some flags', { title: undefined, meta: { some: true, flags: true } }],
])('reads %j', (source, expected) => {
  expect(parse(source)).toMatchObject({ ...expected, warnings: [] });
});

test.each([
  ['js {1,x,3}', { lines: ['highlight 1-1,3-3'] }, /not a list of lines.*\{1,3-5\}/],
  ['js {0}', {}, /Count from 1/],
  ['js {2-}', {}, /not a list of lines/],
  ['js {1-2 title=a', { title: 'a', lines: ['highlight 1-2'] }, /Add the closing \}/],
  ['js title="a b {2}', { title: 'a b', lines: ['highlight 2-2'] }, /Add the closing "/],
  ['js startLineNumber=x', {}, /not a whole number/],
  [`js ${'a'.repeat(3000)}`, { language: 'js' }, /cut off/],
])('warns once of case %#, and keeps the rest', (source, expected, message) => {
  expect(parse(source)).toMatchObject({ ...expected, warnings: [expect.stringMatching(message)] });
});

const fragment = fc.constantFrom(
  ...'js diff- title ins showLineNumbers __proto__ = : , - .. / \\ " \' { } [ ] 1 99 & # ;'.split(
    ' ',
  ),
  ' ',
);

test('any info string gives a language and ordered ranges', () => {
  const sources = fc.oneof(
    fc.string({ unit: fragment, maxLength: 30 }),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(
    fc.property(sources, (source) => {
      const { language, lineMarks } = parse(source);
      expect(language).not.toBe('');
      expect(
        lineMarks
          .flatMap((mark) => mark.ranges)
          .filter(([first, last]) => first < 1 || last < first),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('nothing inside a quoted value is read as syntax', () => {
  fc.assert(
    fc.property(fc.string({ unit: fragment, maxLength: 20 }), (title) => {
      const info = parse(`js title="${title.replace(/["\\&]/g, '\\$&')}" {2}`);
      expect(info).toMatchObject({ title, lines: ['highlight 2-2'], words: [], warnings: [] });
    }),
    { seed: 2, numRuns: 1000 },
  );
});
