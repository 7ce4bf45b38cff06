import fc from 'fast-check';
import { fence } from '../../../tests/support/render-post.js';
import { EVERY_SETUP, showPost } from '../../../tests/support/show-post.js';

const ON = { defaults: { '*': 'titleFromComment' } };
const shown = (post) => [post.texts('gatsby-code-title'), post.texts('token-line')];

describe.each(EVERY_SETUP)('in %s', (_name, show) => {
  test('the comment becomes the title, leaves Copy, and still counts for ranges', async () => {
    const post = await show(fence('js {4}', '// src/a.js\n\na()\nb()'), ON);
    expect(shown(post)).toEqual([['src/a.js'], ['a()', 'b()']]);
    expect([post.texts('highlight-line'), post.blocks[0].view.text, post.codes]).toEqual([
      ['b()'],
      'a()\nb()',
      [],
    ]);
  });

  test('it is off by default', async () => {
    expect(shown(await show(fence('js', '// a.js\na')))).toEqual([[], ['// a.js', 'a']]);
  });
});

test.each([
  ['js', '//gatsby-config.js', 'gatsby-config.js'],
  ['js', '  // File: ./src/pages/{mdx.slug}.js ', './src/pages/{mdx.slug}.js'],
  ['tsx', '// app/(shop)/[...id]/page.tsx', 'app/(shop)/[...id]/page.tsx'],
  ['jsx', '{/* src/Über.jsx */}', 'src/Über.jsx'],
  ['js', '// package.json', 'package.json'],
  ['json', '// .eslintrc', '.eslintrc'],
  ['css', '/* global.css */', 'global.css'],
  ['html', '<!-- public/index.html -->', 'public/index.html'],
  ['md', '<!-- README.md -->', 'README.md'],
  ['python', '# manage.py', 'manage.py'],
  ['sql', '-- db/schema.sql', 'db/schema.sql'],
  ['ini', '; C:\\php\\php.ini', 'C:\\php\\php.ini'],
  ['yaml', '# .github/workflows/ci.yml', '.github/workflows/ci.yml'],
  ['docker', '# Dockerfile', 'Dockerfile'],
  ['sh', '# .env.local', '.env.local'],
  ['text', '# /etc/hosts', '/etc/hosts'],
  ['rust', '// main.rs', 'main.rs'],
  ['diff-js', ' // a.js', 'a.js'],
  ['jsx live', '// a.jsx', 'a.jsx'],
])('in %s, %s is a title', async (language, comment, title) => {
  expect(shown(await showPost(fence(language, `${comment}\na`), ON))).toEqual([[title], ['a']]);
});

test.each([
  ...[
    '// console.log',
    '// req.url',
    '// Node.js',
    '// v1.2.3',
    '// e.g.',
    '// ...',
    '// and/or',
  ].map((line) => ['js', line]),
  ...['// example.com', '// https://a.io/b.js', '// a.io/b.js', '// in a.js', '// /api/users'].map(
    (line) => ['js', line],
  ),
  ...[
    'b() // a.js',
    '/* a.js */ b()',
    '/* a.js',
    '// @filename: a.ts',
    '// .then',
    '// a.js // b.js',
  ].map((line) => ['js', line]),
  ['sh', '#!/usr/bin/run.sh'],
  ['md', '# README.md'],
  ['css', '#main.css'],
  ['console', '# ./install.sh'],
  ['diff', '--- a/b.js'],
  ['js title=""', '// a.js'],
  ['js titleFromComment=false', '// a.js'],
])('in %s, %s stays', async (info, line) => {
  const source = fence(info, `${line}\na`);
  const post = await showPost(source, ON);
  expect(shown(post)).toEqual(shown(await showPost(source)));
  expect(post.texts('gatsby-code-title')).toEqual([]);
});

test("a fence's own title wins over the comment, and the comment over a default", async () => {
  const code = '// a.js\na';
  const source = ['js title=own', 'js [own]', 'js file=own', 'js'].map((info) => fence(info, code));
  const post = await showPost(source.join(''), { defaults: { js: 'titleFromComment title=Code' } });
  expect(post.blocks.map(({ view }) => view.text)).toEqual([undefined, undefined, undefined, 'a']);
  expect(post.texts('gatsby-code-title').at(-1)).toBe('a.js');
});

test('it names a tab, and may come from an included file', async () => {
  const source = `::: code-group\n\n${fence('js file=./a.js')}${fence('css', '/* b.css */\nb')}\n:::`;
  const post = await showPost(source, ON, { 'posts/a.js': '// src/a.js\na' });
  expect([post.withRole('tab'), shown(post)]).toEqual([
    ['src/a.js', 'b.css'],
    [[], ['a', 'b']],
  ]);
});

test('no line but the title and blank ones is ever lost', async () => {
  const part = fc.constantFrom('//', '#', '/*', '*/', ' ', 'a.js', 'b/', 'c', '\n', '\n');
  await fc.assert(
    fc.asyncProperty(fc.array(part, { maxLength: 8 }), async (parts) => {
      const code = `// ${parts.join('')}`;
      const [[title], lines] = shown(await showPost(fence('js', code), ON));
      const [first, ...rest] = code.split('\n');
      if (!title) return expect(lines.join('\n')).toBe(code);
      expect(first).toContain(title);
      expect(lines.join('\n').trim()).toBe(rest.join('\n').trim());
    }),
    { seed: 1, numRuns: 150, examples: [[['a.js', '\n', '\n', 'c']], [['a.js', '\n']]] },
  );
});
