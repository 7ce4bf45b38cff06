import fc from 'fast-check';
import { fence } from '../../../tests/support/render-post.js';
import { EVERY_SETUP, showPost } from '../../../tests/support/show-post.js';

/** The highlighted lines of each block, from 1. */
const highlighted = ({ blocks }) =>
  blocks.map(({ view }) =>
    Object.entries(view.lineClasses ?? {}).flatMap(([index, classes]) =>
      classes.includes('highlight-line') ? Number(index) + 1 : [],
    ),
  );

describe.each(EVERY_SETUP)('in %s', (_name, show) => {
  test('a block is compared with the one above it, however the two are nested', async () => {
    const inList = (text) => `1. Step\n\n${text.replace(/^(?=.)/gm, '   ')}\n`;
    const post = await show(
      fence('js', 'a()') +
        inList(fence('js since', 'a()\nb()')) +
        fence('js since', 'a()\nb()\nc()'),
    );
    expect([post.texts('highlight-line'), post.codes]).toEqual([['b()', 'c()'], []]);
  });

  test('directives, hidden lines and a title comment are no changes', async () => {
    const post = await show(
      fence('js titleFromComment', '// a.js\na() // highlight-line\nb() // hide-line') +
        fence('js', 'other()') +
        fence('js title=a.js since', 'a()\nb()\nc() // hide-line'),
    );
    expect(highlighted(post).at(-1)).toEqual([2]);
  });
});

/** The lines that start with `+` are those to be highlighted. */
test.each([
  ['a changed line', 'a\nb\nc', ' a\n+B\n c'],
  ['only removals', 'a\nb\nc', ' a\n c'],
  ['another indentation', 'a\n\tb\n    c ', '   a\n  b\n c'],
  ['a repeated line', 'a', ' a\n+a'],
  ['a new inner scope', 'f {\n  x\n}', ' f {\n+  if {\n     x\n+  }\n }'],
  ['a new outer scope', 'f {\n  x\n}', '+w {\n   f {\n     x\n   }\n+}'],
  [
    'a scope among others',
    'a {\n  b {\n    x\n  }\n}',
    ' a {\n   b {\n+    c {\n       x\n+    }\n   }\n }',
  ],
  [
    'a wrapping element',
    '<div>\n  <p />\n</div>',
    '+<div>\n   <div>\n     <p />\n   </div>\n+</div>',
  ],
  [
    'an item at the start',
    '[\n  {\n    a\n  },\n]',
    ' [\n+  {\n+    b\n+  },\n   {\n     a\n   },\n ]',
  ],
  [
    'an item at the end',
    '[\n  {\n    a\n  },\n]',
    ' [\n   {\n     a\n   },\n+  {\n+    b\n+  },\n ]',
  ],
  ['a function between two', 'a {\n}\n\nc {\n}', ' a {\n }\n \n+b {\n+}\n+\n c {\n }'],
])('%s', async (_name, before, signed) => {
  const post = await showPost(
    fence('text', before) + fence('text since', signed.replace(/^./gm, '')),
  );
  const expected = signed.split('\n').flatMap((line, index) => (line[0] === '+' ? index + 1 : []));
  expect(highlighted(post)[1]).toEqual(expected);
});

describe('the block to compare with', () => {
  const EARLIER = ['js title=a.js', 'js id=setup', 'js [b.js]', 'python', 'css title=c'];
  const source = EARLIER.map((info, index) => fence(info, `line${index}`)).join('');
  const ALL = EARLIER.map((_, index) => `line${index}`).join('\n');
  const keptLines = (post) =>
    [0, 1, 2, 3, 4].filter(
      (at) =>
        !highlighted(post)
          .at(-1)
          .includes(at + 1),
    );

  test.each([
    ['js title=a.js since', 0],
    ['ts:a.js since', 0],
    ['js title=b.js Since', 2],
    ['javascript since', 2],
    ['js title=new.js since', 2],
    ['py since=true', 3],
    ['css title=c since=setup', 1],
    ['js Step two since', 2],
  ])('for %s is number %i', async (info, index) => {
    const post = await showPost(source + fence(info, ALL));
    expect([keptLines(post), post.codes]).toEqual([[index], []]);
  });

  test.each(['rust since', 'js since=later', 'js since=own id=own'])(
    'is missing for %s',
    async (info) => {
      const post = await showPost(source + fence(info, 'a') + fence('js id=later', 'b'));
      expect(highlighted(post).flat()).toEqual([]);
      expect(post.diagnostics).toMatchObject([
        { code: 'nothing-to-compare', severity: 'notice', line: 16 },
      ]);
    },
  );

  test('from defaults is never another file, and may be missing', async () => {
    const post = await showPost(
      [
        ['title=a', 'a'],
        ['title=b', 'b'],
        ['title=a', 'a\nc'],
        ['title=a since=false', 'd'],
      ]
        .map(([info, code]) => fence(`js ${info}`, code))
        .join(''),
      { defaults: { js: 'since' } },
    );
    expect([highlighted(post), post.codes]).toEqual([[[], [], [2], []], []]);
  });

  test('is the same tab of an earlier group', async () => {
    const group = (info, code) => `${fence(`sh npm2yarn title=t ${info}`, code)}\nText\n\n`;
    const post = await showPost(group('', 'npm i a') + group('since', 'npm i a\nnpm i b'));
    expect(highlighted(post).slice(4)).toEqual([[2], [2], [2], [2]]);
  });

  test.each(['diff', 'diff-js'])('may be the new version of a %s', async (language) => {
    const post = await showPost(
      fence(`${language} title=a`, '@@ -1 +1 @@\n a\n-b\n+c') +
        fence('js title=a since', 'a\nb\nc'),
    );
    expect(highlighted(post)[1]).toEqual([2]);
  });
});

test.each(['Since v2', 'New since v2'])('%s is still a title', async (title) => {
  const post = await showPost(fence('js', 'a') + fence(`js ${title}`, 'b'));
  expect([post.texts('gatsby-code-title'), highlighted(post)[1], post.codes]).toEqual([
    [title],
    [],
    [],
  ]);
});

test('whatever is added and indented, the other lines are the earlier block', async () => {
  const text = fc.constantFrom('a {', '}', 'b', 'c');
  const indent = fc.constantFrom('', '  ', '\t');
  const line = fc.record({ text, before: indent, after: indent, isNew: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 12 }), async (others) => {
      const lines = [{ text: 'first', before: '', after: '' }, ...others];
      const old = lines.filter(({ isNew }) => !isNew);
      const post = await showPost(
        fence('text', old.map(({ before, text }) => before + text).join('\n')) +
          fence('text since', lines.map(({ after, text }) => after + text).join('\n')),
      );
      const kept = lines.filter((_, index) => !highlighted(post)[1].includes(index + 1));
      expect(kept.map(({ text }) => text)).toEqual(old.map(({ text }) => text));
    }),
    { seed: 1, numRuns: 100 },
  );
});
