import { execFileSync } from 'node:child_process';

const CASES = [
  ['core/a.ts', '../render/block/block.js', /one way/],
  ['core/a.ts', 'react', /pure/],
  ['core/a.ts', 'path', /browser/],
  ['render/block/a.ts', '../../features/features.js', /one way/],
  ['render/block/a.ts', '../../index.js', /public entries/],
  ['render/block/a.ts', 'node:fs', /browser/],
  ['features/a/index.ts', '../../live/types.js', /one way/],
  ['features/a/index.ts', 'node:fs', /browser/],
  ['features/a/index.ts', './compile.js', /run in Node/],
  ['features/features.ts', './a/compile/step.js', /run in Node/],
  ['features/a/compile.ts', '../../compiler/fence/post.js', /one way/],
  ['features/a/compile/b.ts', 'webpack', /knows Gatsby/],
  ['live/a.ts', '../compiler/paths.js', /one way/],
  ['live/a.ts', '../features/compile.js', /run in Node/],
  ['fences/a/b.tsx', '../../render/dom/page.js', /public API/],
  ['fences/a/b.tsx', 'node:fs', /browser/],
  ['compiler/a.ts', '../gatsby/node.js', /one way/],
  ['compiler/a.ts', 'gatsby', /knows Gatsby/],
  ['compiler/a.ts', 'gatsby-core-utils', /knows Gatsby/],
  ['compiler/a.ts', 'webpack', /knows Gatsby/],
  ['gatsby/a.ts', '../cli/check.js', /one way/],
  ['cli/a.ts', 'gatsby', /knows Gatsby/],
  ['plain/a.ts', '../core/block.js', /reads HTML/],

  ['features/a/compile.ts', 'node:fs', undefined],
  ['live/a.ts', '../features/features.js', undefined],
  ['fences/a/b.tsx', '../../index.js', undefined],
  ['compiler/a.ts', '../features/compile.js', undefined],
];

/** In a process of its own, as ESLint loads its configuration with `import()`, which Jest lacks. */
const LINT = `
  import { ESLint } from 'eslint';
  import typescript from 'typescript-eslint';
  const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });
  const messages = [];
  for (const [file, name] of JSON.parse(process.argv[1])) {
    const source = 'import "' + name + '";import("' + name + '");';
    const [result] = await eslint.lintText(source, { filePath: 'plugin/' + file });
    messages.push(result.messages.map(({ message }) => message));
  }
  console.log(JSON.stringify(messages));`;

test('ESLint refuses static and dynamic imports that go against the layout, and no others', () => {
  const flags = ['--input-type=module', '--eval', LINT, JSON.stringify(CASES)];
  const messages = JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8' }));
  expect(CASES.map(([file, name], index) => [file, name, messages[index]])).toEqual(
    CASES.map(([file, name, fault]) => [
      file,
      name,
      fault ? Array(2).fill(expect.stringMatching(fault)) : [],
    ]),
  );
});
