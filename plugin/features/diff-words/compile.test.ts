import fc from 'fast-check';
import { textsOf } from '../../../tests/support/html.js';
import { fence } from '../../../tests/support/render-post.js';
import { EVERY_SETUP, showPost } from '../../../tests/support/show-post.js';

const marked = (post) => [post.withRole('deletion'), post.withRole('insertion')];

describe.each(EVERY_SETUP)('in %s', (_name, show) => {
  test.each([
    ['diff-js', '-let a = f(1);\n+const a = f(2);'],
    ['diff', '--- a\n+++ b\n-let a = f(1);\n\\ No newline at end of file\n+const a = f(2);'],
    ['js', 'let a = f(1); // [!code --]\nconst a = f(2); // [!code ++]'],
    ['js del={2} ins={1}', 'const a = f(2);\nlet a = f(1);'],
  ])('%s has its words marked, and is otherwise the same', async (info, code) => {
    const [post, plain] = [
      await show(fence(`${info} diffWords`, code)),
      await show(fence(info, code)),
    ];
    expect(marked(post)).toEqual([
      ['let', '1'],
      ['const', '2'],
    ]);
    expect(marked(plain)).toEqual([[], []]);
    const facts = ({ texts, blocks, codes }) => [
      texts('token-line'),
      texts('keyword'),
      blocks[0].view.copy,
      codes,
    ];
    expect(facts(post)).toEqual(facts(plain));
  });
});

test.each([
  ['whole names', '-f(userName)\n+f(userNames)', ['userName'], ['userNames']],
  ['whole numbers', '-"a": "^1.2.3"\n+"a": "^1.4.3"', ['1.2.3'], ['1.4.3']],
  ['neighbours as one', '-call(a)\n+call(a, b + c)', [], [', b + c']],
  ['no indentation', '-a(b)\n+  a(b)', [], []],
  ['nothing in a line that is all new', '-import a\n+return b', [], []],
  ['nothing across an unchanged line', '-let a = 1\n b\n+let a = 2', [], []],
  ['the most alike line', '-let b = 1\n+let a = 0\n+let b = 2\n+let c = 3', ['1'], ['2']],
  ['each pair', '-let a = 1\n-gone()\n-let b = 2\n+let a = 3\n+let b = 4', ['1', '2'], ['3', '4']],
  [
    'lines that take turns',
    '-let a = 1\n+let a = 3\n-let b = 2\n+let b = 4',
    ['1', '2'],
    ['3', '4'],
  ],
  ['whole emoji', '-say 👩‍💻 🇩🇪 to all\n+say 👩‍🚀 🇩🇰 to all', ['👩‍💻 🇩🇪'], ['👩‍🚀 🇩🇰']],
  ['characters where there are no spaces', '-今日は晴れ\n+明日は晴れ', ['今'], ['明']],
  ['markup as text', '-let a = "<b>"\n+let a = "<i>&"', ['b'], ['i', '&']],
])('it marks %s', async (_name, code, removed, added) => {
  expect(marked(await showPost(fence('diff diffWords', code)))).toEqual([removed, added]);
});

test("defaults may ask for it, and the author's own marks stay", async () => {
  const code = '-let a = 1\n+let a = 2';
  const source =
    fence('diff-js "a"', code) + fence('diff-js diffWords=false', code) + fence('js', code);
  const post = await showPost(source, { defaults: { '*': 'diffWords' } });
  expect([marked(post), post.html.match(/<mark>a/g).length, post.codes]).toEqual([
    [['1'], ['2']],
    2,
    [],
  ]);
});

test('what is not marked is the same in both lines', async () => {
  const words = fc.array(fc.constantFrom('a', 'bb', '(', '.', 'é', '😀'), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(words, words, async (...sides) => {
      const lines = sides.map((side) => ['x x x x x', ...side].join(' '));
      const post = await showPost(fence('diff-text diffWords', `-${lines[0]}\n+${lines[1]}`));
      expect(post.texts('token-line')).toEqual(lines);
      const unmarked = textsOf(post.html.replace(/<mark.*?<\/mark>/g, ''), 'token-line');
      const [before, after] = unmarked.map((line) => line.replaceAll(' ', ''));
      expect(after).toBe(before);
    }),
    { seed: 1, numRuns: 100 },
  );
});
