import { buildSync } from 'esbuild';

const { inputs } = buildSync({
  entryPoints: ['dist/esm/gatsby/node.js'],
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  write: false,
  metafile: true,
}).metafile;

/** The modules that load with this one, and so without an `import()`. */
function loadedWith(name) {
  const files = new Set([`dist/esm/${name}.js`]);
  for (const file of files) {
    for (const { path, kind, external } of inputs[file].imports)
      if (kind === 'import-statement' && !external) files.add(path);
  }
  return Array.from(files, (file) => file.slice('dist/esm/'.length, -'.js'.length));
}

const [BLOCKS, MARKDOWN, MDX] = [
  'core/block',
  'compiler/markdown/static-html',
  'compiler/mdx/mdx-tree',
];

test.each([
  ['gatsby/hooks', []],
  ['gatsby/markdown/markdown-posts', []],
  ['compiler/markdown/adapter', [BLOCKS, MARKDOWN]],
  ['compiler/mdx/adapter', [BLOCKS, MDX]],
])('of the code that compiles posts, %s loads %j', (name, expected) => {
  const loaded = loadedWith(name);
  expect([BLOCKS, MARKDOWN, MDX].filter((each) => loaded.includes(each))).toEqual(expected);
});
