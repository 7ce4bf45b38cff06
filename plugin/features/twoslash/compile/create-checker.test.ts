import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createChecker, THREAD_LIMITS } from './create-checker.js';
import { findPeer } from '../../../compiler/peers.js';
import { writeFiles } from '../../../../tests/support/gatsby.js';
import { newRun } from '../../../../tests/support/tasks.js';
import { temporaryFolder } from '../../../../tests/support/render-post.js';

const packages = {
  twoslash: findPeer('twoslash', [process.cwd()]),
  typescript: findPeer('typescript', [process.cwd()]),
};

function newSite(files = {}) {
  const siteDirectory = temporaryFolder(files);
  const cacheDirectory = path.join(siteDirectory, 'node_modules/.cache');
  const progress = { queued: 0, done: 0 };
  const newBuild = (limits = {}) => {
    const { createTask, inputs } = newRun({ siteDirectory, cacheDirectory, progress });
    const check = createChecker({ siteDirectory, fileRoot: siteDirectory }, createTask, {
      ...THREAD_LIMITS,
      ...limits,
    });
    // A small library, as most of a check's time goes into the DOM's.
    return async (code) => {
      const request = { code: `// @lib: es5\n${code}`, extension: 'ts', access: 'anything' };
      const { annotated, findings } = await check(request, packages, inputs);
      return annotated?.hovers.at(-1).type ?? findings[0].message;
    };
  };
  return {
    siteDirectory,
    entries: path.join(cacheDirectory, '@results/twoslash'),
    progress,
    newBuild,
  };
}

test('a later build uses the cache, unless its entry is damaged or of another version', async () => {
  const { newBuild, progress, entries } = newSite();
  const build = newBuild();
  expect(await build('let a = 1')).toBe('let a: number');
  expect(await newBuild()('let a = 1')).toBe('let a: number');
  expect(progress.queued).toBe(1);

  const file = path.join(entries, readdirSync(entries)[0]);
  const entry = JSON.parse(readFileSync(file, 'utf8'));
  for (const text of [
    '{"vers',
    JSON.stringify(entry).replace('number', 'string'),
    JSON.stringify({ ...entry, version: 2 }),
  ]) {
    writeFileSync(file, text);
    expect(await build('let a = 1')).toBe('let a: number');
  }
  expect(progress).toEqual({ queued: 4, done: 4 });
});

test('a result follows every file that its imports reach, or could', async () => {
  const { newBuild, siteDirectory } = newSite({ 'src/a/index.ts': 'export * from "pkg";' });
  const build = newBuild();
  const typeAfter = (files) => {
    writeFiles(siteDirectory, files);
    return build('import { value } from "./src/a";\nconst b = value; b');
  };
  const declaring = (type) => `export declare const value: ${type};`;
  expect(await typeAfter({})).toBe('const b: any');
  expect(await typeAfter({ 'node_modules/pkg/index.d.ts': declaring(1) })).toBe('const b: 1');
  expect(await typeAfter({ 'node_modules/pkg/index.d.ts': declaring(2) })).toBe('const b: 2');
  expect(await typeAfter({ 'src/a.ts': declaring(3) })).toBe('const b: 3');
});

test('builds that share a cache agree, and a replaced thread carries on', async () => {
  const { newBuild, entries } = newSite();
  const builds = [newBuild({ recycleMegabytes: 0 }), newBuild()];
  const types = await Promise.all(
    builds.flatMap((build) => ['let a = 1', 'let b = ""'].map(build)),
  );
  expect(types).toEqual(['let a: number', 'let b: string', 'let a: number', 'let b: string']);
  expect(readdirSync(entries)).toHaveLength(2);
});

test.each([
  [{ milliseconds: 1 }, /without types\. It took over 0.001 seconds/],
  [{ heapMegabytes: 8 }, /without types\. .*memory/],
])('a block past the limit %j is given up for this build only', async (limits, message) => {
  const { newBuild, progress } = newSite();
  const build = newBuild(limits);
  expect(await build('let a = 1')).toMatch(message);
  expect(await build('let a = 1')).toMatch(message);
  expect(progress.queued).toBe(1);
  expect(await newBuild()('let a = 1')).toBe('let a: number');
});
