import fc from 'fast-check';
import { showFence } from '../../tests/support/show-fence.js';
import { textOf } from './view/tree.js';
import { diagnostic } from './diagnostics.js';

const show = (info, ...lines) => showFence(info, lines.join('\n'));
const table = (rows) =>
  test.each(rows)('%s', (_name, info, lines, expected) => {
    expect(show(info, ...lines)).toMatchObject({ problems: [], ...expected });
  });

describe('plain blocks', () => {
  table([
    [
      'nothing is trimmed',
      'js',
      ['', '  a() ', '\tb()', ''],
      { lines: ['', '  a() ', '\tb()', ''], copy: '\n  a() \n\tb()\n' },
    ],
    ['an empty block', 'js', [''], { lines: [''], copy: '' }],
    [
      'ranges ignore the first number',
      'js showLineNumbers=8 {2}',
      ['a', 'b'],
      { firstLine: 8, highlight: [2] },
    ],
    ['no numbers', 'js noLineNumbers', ['a'], { firstLine: null }],
    ['no button', 'js copy=false', ['a'], { copy: false }],
    ['a bracketed label is the title', 'js [a.js]', ['a'], { title: 'a.js' }],
    [
      'removed lines are not copied',
      'js del={1} ins={2}',
      ['a', 'b'],
      { removed: [1], added: [2], copy: 'b' },
    ],
    ['labels', 'js {"A":2-3} ins={"B":2}', ['a', 'b', 'c'], { rangeLabels: { 1: 'A · B' } }],
    [
      'touching collapsed ranges merge',
      'js collapse={1,2,4}',
      ['a', 'b', 'c', 'd'],
      {
        collapsed: [
          [0, 1],
          [3, 3],
        ],
      },
    ],
    ['an ordinary block needs no feature', 'js title=a', ['a'], { features: [] }],
    ['a range needs just one', 'js title=a {1}', ['a'], { features: ['highlight'] }],
  ]);

  test('a range past the end keeps its good part, and warns once', () => {
    expect(show('js {2-999999999999} ins={7}', 'a', 'b', 'c')).toMatchObject({
      highlight: [2, 3],
      problems: [{ message: expect.stringMatching(/\{2-999999999999,7\}.*lines 1 to 3/) }],
    });
  });
});

describe('diffs', () => {
  table([
    [
      'with a sign column',
      'diff-js',
      [' if (a) {', '-  b()', '+  c()', ' }'],
      {
        lines: ['if (a) {', '  b()', '  c()', '}'],
        removed: [2],
        added: [3],
        copy: 'if (a) {\n  c()\n}',
      },
    ],
    [
      'without one',
      'diff-js',
      ['if (a) {', '  b()', '+  c()', '}'],
      { lines: ['if (a) {', '  b()', '  c()', '}'] },
    ],
    [
      'without one, all indented',
      'diff-js',
      ['  if (a) {', '+    c()', '  }'],
      { lines: ['if (a) {', '  c()', '}'] },
    ],
    ['padded signs', 'diff-js', ['  a', '', '- b', '+   c'], { lines: ['a', '', 'b', '  c'] }],
    [
      'headers are no changes',
      'diff-js',
      ['--- a/x', '+++ b/x', '@@ -1 +1 @@', '-a'],
      { removed: [4], added: [] },
    ],
    [
      'a patch stays whole',
      'diff',
      ['--- a', '+++ b', '@@ -1 +1 @@', '--- note', '+x'],
      { removed: [4], added: [5], copy: '--- a\n+++ b\n@@ -1 +1 @@\n--- note\n+x' },
    ],
    [
      'no kind of header is copied',
      'diff-js',
      [
        'diff --git a/x b/y',
        'similarity index 90%',
        'rename from x',
        'index 1a..2b 100644',
        '--- a/x',
        '+++ b/y',
        '@@ -1,2 +1,2 @@ f()',
        ' a',
        '-b',
        '\\ No newline at end of file',
        '+c',
      ],
      { removed: [9], added: [11], copy: 'a\nc' },
    ],
    [
      'code that looks like one is',
      'diff-sh',
      ['+a', 'rename from x'],
      { copy: 'a\nrename from x' },
    ],
    ['only additions', 'diff-js', ['+a'], { lines: ['a'], added: [1] }],
  ]);

  test('the old and the new text are each tokenized whole', () => {
    const block = show('diff-js', '-a = `', '+a = /*', ' let', '-if`', '+if*/');
    expect(block.tokens('keyword')).toEqual([]);
    expect(block.tokens('comment')).toEqual(['/*', 'let', 'if*/']);
    expect(block.tokens('template-string')).toEqual(['`', 'if`']);
  });
});

describe('words', () => {
  table([
    ['one mark across tokens', 'js "a = 1"', ['let a = 1'], { marks: ['a = 1'] }],
    [
      'added and removed',
      'js del="a" ins=/b+/ "bb"',
      ['a bb'],
      { removedWords: ['a'], addedWords: ['bb'], marks: [] },
    ],
    ['groups narrow', 'js /f\\((a), (b)\\)/', ['f(a, b) a'], { marks: ['a', 'b'] }],
    ['occurrences', 'js /x\\d/2-3', ['x1 x2', 'x3 x4'], { marks: ['x2', 'x3'] }],
    ['an escaped dot is a dot', 'js /a\\.b/', ['axb'], { marks: [] }],
    ['doubled backslashes', 'js /f\\\\(.*\\\\)/', ['f(a) b'], { marks: ['f(a)'] }],
    ['character references', 'text /(?\\<=&#96;)a/', ['a `a'], { marks: ['a'] }],
    ['an invalid regex is text', 'js /f(/', ['f(a)'], { marks: ['f('] }],
    ['a regex without a match is text', 'js /a[0]/', ['a[0]'], { marks: ['a[0]'] }],
    [
      'text that occurs is no regex',
      'js /f()/ /[n]/ /a.b/',
      ['f() [n] n a.b axb'],
      { marks: ['f()', '[n]', 'a.b'] },
    ],
    ['nor with an escaped slash', 'js ins=/a\\/(b)/', ['a/(b) a/b'], { addedWords: ['a/(b)'] }],
    ['flags make it one', 'js /ab/i', ['ab AB'], { marks: ['ab', 'AB'] }],
    ['occurrences of quoted text', 'js "a"2', ['a', 'a', 'a'], { marks: ['a'] }],
    [
      'steps',
      String.raw`js [[1, 2, "b"], [2, 1, "f(\\"a\\")"], [3, 3, "[0]"]]`,
      ['f("a") b', 'b', 'c[0]'],
      { marks: ['f("a")', 'b', '[0]'], title: undefined },
    ],
    ['empty matches', 'js /x*/', ['ab'], { marks: [] }],
    ['half of an emoji', 'text /^./', ['😀a'], { marks: ['😀'] }],
  ]);
});

test.each([
  ['js "a"2', [[], ['a']]],
  ['js [[1, 2, "a"]]', [[], ['a']]],
  ['js [[1, 1, "a"], [1, 2, "b", 3]]', [['a'], ['b']]],
])('%s marks the right line', (info, expected) => {
  const { elements } = show(info, 'a', 'a b b');
  const marked = ({ children }) => children.filter(({ tag }) => tag === 'mark').map(textOf);
  expect(elements.map(marked)).toEqual(expected);
});

test.each([
  ['js {9}#a', ['a'], /past the end/],
  ['js {x}#a', ['a'], /not a list/],
  ['js {.a hl_lines="9"}', ['a'], /past the end/],
  ['js startFrom=x', ['a'], /not a whole number/],
  ['js', ['a // [!code higlight]'], /is unknown/],
  ['text', ['# highlight-start', 'a'], /no end/],
  ['sh', ['$ a', '# hide-end'], /no start/],
])('a slip that never failed a strict build is a notice: %s %j', (info, lines, message) => {
  const diagnostics = show(info, ...lines).problems.map((each) =>
    diagnostic(each.code, each.message, each.isLenient),
  );
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(message), severity: 'notice' },
  ]);
});

describe('directives in plain text', () => {
  test.each([
    '// X',
    '#X',
    '  -- X',
    '; X',
    '% X',
    'REM X',
    '/* X */',
    '{/* X */}',
    '<!-- X -->',
    '(* X *)',
  ])('%s counts', (comment) => {
    for (const language of ['', 'txt', 'unknown']) {
      for (const directive of ['highlight-next-line', '[!code hl]']) {
        const block = show(language, 'a', comment.replace('X', directive), 'b');
        expect(block).toMatchObject({ lines: ['a', 'b'], highlight: [2], problems: [] });
      }
    }
  });

  test.each([
    ['text', ['hide-next-line', '- hide-line', '--hide-line', '"hide-line"', 'a://hide-line']],
    ['text', ['```js', '// hide-next-line', 'a', '```']],
    ['text directives=false', ['// hide-next-line', 'a']],
  ])('%s %j stays as written', (info, lines) => {
    const block = show(info, ...lines);
    expect([block.lines, block.tokens('comment')]).toEqual([lines, []]);
  });
});

describe('directives', () => {
  table([
    [
      'ranges count them',
      'js {4}',
      ['// highlight-next-line', 'a', 'b', 'c'],
      { lines: ['a', 'b', 'c'], highlight: [1, 3] },
    ],
    [
      'start and end',
      'sql',
      ['-- highlight-start', 'a', 'b', '-- highlight-end', 'c'],
      { lines: ['a', 'b', 'c'], highlight: [1, 2] },
    ],
    ['a range', 'js', ['// highlight-range{1,3}', 'a', 'b', 'c'], { highlight: [1, 3] }],
    [
      'hiding',
      'py',
      ['a # hide-line', '# hide-start', 'b', '# hide-end', 'c'],
      { lines: ['c'], copy: 'c' },
    ],
    [
      'HTML',
      'html',
      ['<!-- highlight-next-line -->', '<a> <!-- [!code ++] -->'],
      { lines: ['<a>'], highlight: [1], added: [1] },
    ],
    ['a script inside Vue', 'vue', ['<script>', 'a // [!code --]', '</script>'], { removed: [2] }],
    [
      'JSX',
      'jsx',
      [
        '<p>',
        '  {/* highlight-next-line */}',
        '  <b /> {/* highlight-line */}',
        '  <i /> // highlight-line',
        '</p>',
      ],
      { lines: ['<p>', '  <b />', '  <i />', '</p>'], highlight: [2, 3] },
    ],
    ['MDX', 'mdx', ['{/* highlight-next-line */}', '# a'], { lines: ['# a'], highlight: [1] }],
    ['Astro', 'astro', ['---', 'a // highlight-line', '---'], { highlight: [2] }],
    [
      'GraphQL inside a script',
      'jsx',
      ['graphql`{', '  a # highlight-line', '}`'],
      { lines: ['graphql`{', '  a', '}`'], highlight: [2] },
    ],
    ['Lisp', 'clojure', ['(a) ;; highlight-line'], { lines: ['(a)'] }],
    [
      'braces of code stay',
      'js',
      ['f(() => {/* highlight-line */})', 'if (a) { /* highlight-line */', '}'],
      { lines: ['f(() => {})', 'if (a) {', '}'], highlight: [1, 2] },
    ],
    [
      'code after one stays',
      'js',
      ['  /* highlight-line */ a'],
      { lines: ['  a'], highlight: [1] },
    ],
    [
      'remarks stay',
      'js',
      ['a // why [!code ++]', 'b // why // highlight-line', '/* c [!code hl] */'],
      { lines: ['a // why', 'b // why', '/* c */'], added: [1], highlight: [2, 3] },
    ],
    [
      'counts',
      'js',
      ['// [!code focus:2]', 'a', 'b', 'c // [!code error:2]', 'd // [!code warning]'],
      { focus: [1, 2], error: [3, 4], warning: [4] },
    ],
    ['info', 'js', ['a // [!code info]'], { lines: ['a'], highlight: [1] }],
    ['words', 'js', ['x', '// [!code word:x:1]', 'x + x', 'x'], { marks: ['x', 'x'] }],
    [
      'in a diff',
      'diff-js',
      ['+a // highlight-line'],
      { lines: ['a'], added: [1], highlight: [1] },
    ],
    [
      'not in strings',
      'js',
      ['"// highlight-line"', '`', '// hide-line', '`'],
      {
        lines: ['"// highlight-line"', '`', '// hide-line', '`'],
        highlight: [],
        problems: [
          { code: 'directive-left', line: 1 },
          { code: 'directive-left', line: 3 },
        ],
      },
    ],
    ["another language's comment", 'py', ['a // highlight-line'], { lines: ['a'], highlight: [1] }],
    [
      'not in prose',
      'js',
      ['// use highlight-line here'],
      { lines: ['// use highlight-line here'], problems: [{ code: 'directive-left' }] },
    ],
    [
      'not in a fence that Markdown shows',
      'md',
      ['```html', '<!-- hide-line -->', '```'],
      { lines: ['```html', '<!-- hide-line -->', '```'] },
    ],
    ['not when off', 'js directives=false', ['a // hide-line'], { lines: ['a // hide-line'] }],
  ]);

  test.each([
    [['a', '// highlight-start', 'b'], [2], /no end/],
    [['a', '// hide-start', 'b'], [], /no end/],
    [['a', '// highlight-end', 'b'], [], /no start/],
  ])('an unpaired one loses no code: %j', (lines, highlight, message) => {
    expect(show('js', ...lines)).toMatchObject({
      lines: ['a', 'b'],
      highlight,
      problems: [{ line: 2, message: expect.stringMatching(message) }],
    });
  });
});

describe('terminals', () => {
  const terminal = 'gatsby-code-terminal';
  table([
    [
      'commands and output',
      'console',
      ['$ a \\', '  b', 'out', '$ c'],
      {
        lines: ['a \\', '  b', 'out', 'c'],
        output: [3],
        prompts: { 0: '$ ', 3: '$ ' },
        copy: 'a \\\n  b\nc',
        classes: terminal,
      },
    ],
    ['open quotes', 'sh', ['$ echo "a', '> b"', 'a', 'b'], { copy: 'echo "a\nb"', output: [3, 4] }],
    ['a quote that never closes', 'sh', ["$ echo it's", 'out', '$ b'], { copy: "echo it's\nb" }],
    ['here-documents', 'sh', ['$ cat <<EOF', '$ a', 'EOF', 'out'], { copy: 'cat <<EOF\n$ a\nEOF' }],
    [
      'a here-document in a script',
      'sh',
      ['cat <<EOF', '$ a', 'EOF'],
      { output: [], copy: 'cat <<EOF\n$ a\nEOF' },
    ],
    [
      'long prompts',
      'shell-session',
      ['ada@box:~$ ls', 'a'],
      { copy: 'ls', prompts: { 0: 'ada@box:~$ ' } },
    ],
    [
      'declared output',
      'bash{outputLines: 2}{promptUser: root}{promptHost: box}',
      ['ls', 'a'],
      { copy: 'ls', prompts: { 0: '[root@box] # ' } },
    ],
    [
      'directives among prompts',
      'console',
      [
        '# hide-start',
        '$ a',
        '# hide-end',
        '# highlight-next-line',
        '$ b',
        'c # [!code error]',
        '# d',
      ],
      { lines: ['b', 'c', '# d'], highlight: [1], error: [2], copy: 'b' },
    ],
    [
      'a directive inside a command',
      'sh',
      ['$ a \\', '# highlight-next-line', '> b', 'c'],
      { copy: 'a \\\nb', highlight: [2], output: [3] },
    ],
    [
      'a directive after a command',
      'shell-session',
      ['$ a # highlight-line'],
      { lines: ['a'], highlight: [1] },
    ],
    ...[
      ['echo "Usage:', '$ a', '"'],
      ["# Don't", "text='", '$ a', '$ b', "'"],
      ['cat <<\\END', '$ a', 'END'],
      ['#!/bin/sh', 'a `', '$ b`'],
    ].map((lines) => [`a script with ${lines[0]}`, 'sh', lines, { lines, copy: lines.join('\n') }]),
    [
      'a string in a command',
      'sh',
      ['$ echo "a', '$ b"', 'c'],
      { copy: 'echo "a\n$ b"', output: [3] },
    ],
    [
      'apostrophes are no string',
      'sh',
      ["Here's how", "$ echo it's", '$ b'],
      { copy: "echo it's\nb" },
    ],
    ['zsh', 'zsh', ['% a', 'b'], { copy: 'a', prompts: { 0: '% ' } }],
    ['cmd', 'bat', ['C:\\Users\\ada>dir', 'b'], { copy: 'dir' }],
    ['a percent sign in output', 'sh', ['$ curl', '% Total'], { copy: 'curl' }],
    [
      'Python',
      'pycon',
      ['Hello', '>>> if a:', '...     b', '...', '1', '...', '>>> c'],
      { copy: 'if a:\n    b\n\nc', output: [1, 5, 6], prompts: { 1: '>>> ', 2: '... ' } },
    ],
    ['Python by its first line', 'py', ['# a', '>>> 1 + 1', '2'], { copy: '1 + 1' }],
    ['IPython', 'py', ['In [1]: if a:', '   ...:     b', 'Out[1]: 2'], { copy: 'if a:\n    b' }],
    ['a doctest is code', 'py', ['"""', '>>> a', '"""'], { copy: '"""\n>>> a\n"""' }],
    ['variables are no prompts', 'sh', ['$HOME/a'], { copy: '$HOME/a', output: [] }],
    ['only shells have prompts', 'js', ['$ = 1'], { lines: ['$ = 1'] }],
    ['a script is a file', 'sh title=run.sh', ['a'], { classes: undefined }],
    ['frame overrides', 'text frame=terminal', ['a'], { classes: terminal }],
  ]);

  test('other sequences take no text or style with them', () => {
    const block = show('ansi', '\x1b[31m\x1b[2Kfrom\x1b[m \x1b]8;;x\x07me\x1b[32;0m \x1b[ am');
    expect([block.copy, block.tokens('token')]).toEqual(['from me \x1b[ am', ['from']]);
  });

  test('ansi codes become classes', () => {
    const block = show(
      'ansi',
      '\x1b[1;31ma',
      'b\x1b[22mc\x1b[0md\x1b[38;5;208me\x1b[39;48;2;0;16;255mf\x1b[2K',
    );
    expect(block.copy).toBe('a\nbcdef');
    expect(block.tokens('ansi-bold')).toEqual(['a', 'b']);
    expect(block.tokens('ansi-fg-1')).toEqual(['a', 'b', 'c']);
    expect(block.tokens('ansi-fg-ff8700')).toEqual(['e']);
    expect(block.tokens('ansi-bg-0010ff')).toEqual(['f']);
  });
});

test.each([
  ['characters', 'let a;\n'.repeat(750_000)],
  ['lines', 'a\n'.repeat(5001)],
  ['a line of', 'a;'.repeat(3000)],
])('past the limit on %s a block is plain and whole', (limit, code) => {
  const block = showFence('js title=a {1}', code);
  expect(block.lines.join('\n') === code).toBe(true);
  expect(block).toMatchObject({
    title: 'a',
    problems: [{ message: expect.stringContaining(limit) }],
  });
  expect(block.tokens('token')).toEqual([]);
});

test('any body without directives, signs or prompts is shown as written', () => {
  const unit = fc.constantFrom(
    ...'a if 1 <b> </b> <?php ?> {{ }} { } " \' ` ${ // /* */ # \\ & 😀 ___PHP0___ css`'.split(' '),
    ' ',
    '\n',
    '\t',
  );
  const language = fc.constantFrom(
    'js',
    'tsx',
    'html',
    'php',
    'md',
    'mdx',
    'astro',
    'bash',
    'handlebars',
    'py',
    'diff',
    'text',
  );
  fc.assert(
    fc.property(language, fc.string({ unit, maxLength: 40 }), (name, code) => {
      const block = showFence(`${name} /a|\\s./`, code);
      expect(block.lines.join('\n')).toBe(code);
      expect(block.copy).toBe(code);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test('a session loses no text: each line is its prompt and the rest', () => {
  const start = fc.constantFrom('', '$ ', '> ', '>>> ', '... ', '% ');
  const rest = fc.string({ unit: fc.constantFrom(...'a"\'\\#|', ' ', '<<a'), maxLength: 5 });
  const lines = fc.array(
    fc.tuple(start, rest).map((parts) => parts.join('')),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(fc.constantFrom('sh', 'py', 'pycon'), lines, (language, written) => {
      const block = show(language, ...written);
      expect(block.lines.map((text, index) => (block.prompts?.[index] ?? '') + text)).toEqual(
        written,
      );
    }),
    { seed: 6, numRuns: 1000 },
  );
});
