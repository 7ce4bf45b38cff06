import { existsSync, realpathSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { temporaryFolder } from '../../../tests/support/render-post.js';
import { areCurrent, Inputs } from '../tasks/inputs.js';
import { recordSources } from './source-files.js';

async function filesOf(files, prepare = (site) => site) {
  const site = realpathSync(temporaryFolder(files));
  prepare(site);
  return Object.keys((await record(site, Object.keys(files)[0])).files)
    .filter((file) => existsSync(file) && statSync(file).isFile())
    .map((file) => path.relative(site, file).replaceAll(path.sep, '/'))
    .sort();
}

async function record(site, module) {
  const inputs = new Inputs('run');
  await recordSources(site, [path.join(site, module)], inputs);
  return inputs.toRecord();
}

test('follows every way of importing, through cycles, and nothing else', async () => {
  const used = {
    'a.ts': `import './b'; export * from './c.js'; import(/* late */ './d.mjs'); import 'node:fs';
      import '#own'; import type { T } from './unused'; // import './unused'`,
    'b/index.js': 'import "../a"; export default <p />;',
    'c.ts': 'require("./e.json"); try { require("./absent") } catch {}',
    'd.mjs': 'import("./f.wasm")',
    'e.json': '{}',
    'f.wasm': '\0asm',
    'g.js': '',
  };
  const others = { 'unused.ts': '', 'package.json': '{ "imports": { "#own": "./g.js" } }' };
  expect(await filesOf({ ...used, ...others })).toEqual(Object.keys(used));
});

test('an installed package counts by its entry and package.json, and a linked one by its source', async () => {
  const files = {
    'a.js': 'import "@scope/installed/deep.js"; import "linked";',
    'node_modules/@scope/installed/package.json': '{}',
    'node_modules/@scope/installed/deep.js': '',
    'packages/linked/index.js': '',
  };
  const link = (site) =>
    symlinkSync(
      path.join(site, 'packages/linked'),
      path.join(site, 'node_modules/linked'),
      'junction',
    );
  expect(await filesOf(files, link)).toEqual([
    'a.js',
    'node_modules/@scope/installed/deep.js',
    'node_modules/@scope/installed/package.json',
    'packages/linked/index.js',
  ]);
});

test('a file with a syntax error is listed, so that mending it counts as a change', async () => {
  expect(await filesOf({ 'a.js': 'import "./b.js"', 'b.js': 'const = ;' })).toEqual([
    'a.js',
    'b.js',
  ]);
});

test.each([
  ['./absent', 'absent.ts'],
  ['./absent', 'absent/index.js'],
  ['./absent.js', 'absent.ts'],
  ['./present', 'present.js'],
  ['@scope/absent/deep', 'node_modules/@scope/absent/package.json'],
])('an import of %s depends on there being no %s', async (specifier, file) => {
  const site = temporaryFolder({ 'a.js': `import "${specifier}"`, 'present.ts': '' });
  const inputs = await record(site, 'a.js');
  writeFiles(site, { 'other.js': '' });
  expect(areCurrent(inputs, 'run')).toBe(true);
  writeFiles(site, { [file]: '{}' });
  expect(areCurrent(inputs, 'run')).toBe(false);
});
