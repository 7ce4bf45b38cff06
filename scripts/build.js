// Compiles plugin/ to dist/esm, which Gatsby uses, and dist/cjs, for tools that `require` the package.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build, transformSync } from 'esbuild';
import { buildCss } from './build-css.js';
import { buildVendor } from './build-vendor.js';

const NODE_ONLY = /^(?:compiler|gatsby|fences|cli)[\\/]|[\\/]compile[\\/]/;
const files = readdirSync('plugin', { recursive: true });
const sources = files.filter((file) => /(?<!\.test|\.d)\.tsx?$/.test(file));

// `createElement` makes smaller code than the JSX runtime, which a classic site would also have to load.
const withCreateElement = {
  name: 'create-element',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.tsx$/ }, ({ path: file }) => ({
      contents: `import { createElement as _element, Fragment as _Fragment } from 'react';${readFileSync(file, 'utf8')}`,
      loader: 'tsx',
    })),
};

function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

rmSync('dist', { recursive: true, force: true });

for (const format of ['esm', 'cjs']) {
  const outdir = path.join('dist', format);
  await build({
    entryPoints: sources
      .filter((file) => format === 'esm' || !NODE_ONLY.test(file))
      .map((file) => path.join('plugin', file)),
    outbase: 'plugin',
    outdir,
    format,
    // For a browser, esbuild would fix `process.env.NODE_ENV`, which is the site's to set.
    platform: 'neutral',
    plugins: [withCreateElement],
    tsconfigRaw: {
      compilerOptions: { jsx: 'react', jsxFactory: '_element', jsxFragmentFactory: '_Fragment' },
    },
    target: 'es2022',
  });
  for (const file of files.filter((name) => name.endsWith('.css'))) {
    const css = buildCss(readFileSync(path.join('plugin', file), 'utf8'), file);
    const module = transformSync(`export default ${JSON.stringify(css)}`, { format });
    write(path.join(outdir, `${file}.js`), module.code);
  }
}

await buildVendor();

// The source of their functions goes into pages as it stands here.
for (const name of [
  'gatsby/pages/follow-page-colours',
  'render/dom/copy',
  'render/dom/watch-colours',
  'render/markdown/copy-buttons',
  'render/markdown/html-attributes',
]) {
  const file = `dist/esm/${name}.js`;
  write(file, transformSync(readFileSync(file, 'utf8'), { minify: true }).code);
}

// Each of Gatsby's processes loads gatsby-node, and webpack's cache reads all that it imports. A few
// files in place of hundreds save seconds of every build.
const bundling = {
  outdir: 'dist/esm/bundled',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  // In Node 20 a spread with further fields makes new hidden classes each time, which stay in memory
  // until a full collection: about 4 kB for each fence.
  supported: { 'object-rest-spread': false },
  target: 'es2022',
};
await build({ ...bundling, entryPoints: { 'gatsby-node': 'dist/esm/gatsby/node.js' } });
// Apart, so that the command does not split gatsby-node into more files.
await build({
  ...bundling,
  entryPoints: { cli: 'dist/esm/cli/main.js' },
  chunkNames: 'cli-[name]-[hash]',
});

// Part of every cache key, so that no other build of the plugin reuses this one's results.
const hash = createHash('sha256');
for (const file of readdirSync('dist/esm', { recursive: true }).sort()) {
  if (file.endsWith('.js')) hash.update(readFileSync(path.join('dist/esm', file)));
}
write('dist/build-id', hash.digest('hex'));
write('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    'dist/esm',
  ];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: 'inherit' });
  cpSync('dist/esm', 'dist/cjs', {
    recursive: true,
    filter: (file) => !file.endsWith('.js'),
  });
}
