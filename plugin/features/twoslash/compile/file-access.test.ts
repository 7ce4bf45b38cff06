import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../../../tests/support/render-post.js';
import { newRun } from '../../../../tests/support/tasks.js';
import { parseInfo } from '../../../core/info/parse-info.js';
import { Post } from '../../../compiler/fence/post.js';
import { stepContext } from '../../../compiler/fence/highlight.js';
import { checkFence } from './step.js';

const CONTENT = 'export declare const value: "content"; declare global { const shared: "content" }';
const root = temporaryFolder({
  'outside.d.ts': CONTENT,
  'other/node_modules/pkg/index.d.ts': CONTENT,
  'node_modules/hoisted/index.d.ts': CONTENT,
  'site/config.d.ts': CONTENT,
  'site/posts/own.d.ts': CONTENT,
  'site/posts/.secret.d.ts': CONTENT,
  'site/posts/.private/a.d.ts': CONTENT,
  'site/keys.json': '{ "content": 1 }',
  'site/node_modules/pkg/index.d.ts': CONTENT,
  'site/node_modules/.cache/a.d.ts': CONTENT,
  'site/node_modules/.pnpm/a@1/node_modules/a/index.d.ts': CONTENT,
});
const site = path.join(root, 'site');
symlinkSync(path.join(root, 'outside.d.ts'), path.join(site, 'posts/link.d.ts'));
symlinkSync(path.join(site, 'posts/.secret.d.ts'), path.join(site, 'posts/to-dot.d.ts'));
symlinkSync(site, path.join(site, 'node_modules/workspace'));
symlinkSync('.pnpm/a@1/node_modules/a', path.join(site, 'node_modules/linked'));

const setup = {
  siteDirectory: site,
  fileRoot: path.join(site, 'posts'),
  cacheDirectory: path.join(root, 'cache'),
};
const settings = {
  ...setup,
  languages: { aliases: {}, grammars: {} },
  createTask: newRun(setup).createTask,
};
const file = path.join(site, 'posts/post.md');
const ORIGINS = {
  mdx: { file, isTrusted: true },
  markdown: { file, isTrusted: false },
  cms: { file: undefined, isTrusted: false },
};

/** The kinds of post in which `code` shows `text`. They share a thread and a cache, MDX first. */
async function shownIn(code, text = 'content') {
  const kinds = [];
  for (const [kind, origin] of Object.entries(ORIGINS)) {
    const post = new Post({ ...origin, source: '' }, settings);
    const fence = {
      code: `// @lib: es5\n${code}`,
      info: parseInfo('ts twoslash', () => {}),
      line: 1,
    };
    const annotated = await checkFence(fence, stepContext(fence, post));
    if (JSON.stringify([annotated, post.diagnostics]).includes(text)) kinds.push(kind);
  }
  return kinds.join(' ');
}

describe.each([
  ['an import', (name) => `import { value } from "${name}";`],
  ['a reference', (name) => `/// <reference types="${name}" />\nshared;`],
])('through %s', (_way, codeFor) => {
  test.each([
    ['pkg', 'mdx markdown cms'],
    ['hoisted', 'mdx markdown cms'],
    ['linked', 'mdx markdown cms'],
    ['./posts/own', 'mdx markdown'],
    ['workspace/posts/own', 'mdx markdown'],
    ['./config', 'mdx'],
    ['workspace/config', 'mdx'],
    ['pkg/../../config', 'mdx'],
    ['../outside', 'mdx'],
    [path.join(root, 'outside'), 'mdx'],
    ['../other/node_modules/pkg', 'mdx'],
    ['./posts/link', 'mdx'],
    ['./posts/to-dot', 'mdx'],
    ['./posts/.secret', 'mdx'],
    ['./posts/.private/a', 'mdx'],
    ['./node_modules/.cache/a', 'mdx'],
  ])('%s shows in: %s', async (name, kinds) => {
    expect(await shownIn(codeFor(name))).toBe(kinds);
  });
});

test.each([
  '/// <reference path="../outside.d.ts" />\nshared;',
  'import keys from "./keys.json";\nconst a = keys;',
  '// @paths: {"a":["../outside"]}\nimport { value } from "a";',
  `// @baseUrl: ${root}\nimport { value } from "outside";`,
  `// @rootDirs: ${site},${root}\nimport { value } from "./outside";`,
  `// @types: ${root}/outside\nshared;`,
  `// @typeRoots: ${root}/other/node_modules\n// @types: pkg\nshared;`,
  '// @preserveSymlinks\nimport { value } from "workspace/config";',
  '// @filename: ../a.ts\nimport { value } from "./outside";',
  '// @showEmit\n// @declaration\n// @showEmittedFile: index.d.ts\nimport { value } from "./config";\nexport const a = value;',
])('only MDX can read with %j', async (code) => {
  expect(await shownIn(code)).toBe('mdx');
});

test('completions list only the files that a post may read', async () => {
  expect(await shownIn('import "./posts/";\n//              ^|', 'own')).toBe('mdx markdown');
  expect(await shownIn('import "../";\n//         ^|', 'outside')).toBe('mdx');
  expect(await shownIn('import "../";\n//         ^|', 'other')).toBe('mdx');
});
