import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createLoad } from './create-load.js';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { temporaryFolder } from '../../../tests/support/render-post.js';
import { newRun } from '../../../tests/support/tasks.js';

const LOAD = `
import { appendFileSync } from 'node:fs';
import { greeting } from './greeting';
export default async ({ code, meta }: any, { options, doNotCache, signal }: any) => {
  appendFileSync(options.log, code + ' ');
  if (code === 'throw') throw new Error('oops');
  if (code === 'loop') for (;;);
  if (code === 'exit') process.exit(1);
  if (code === 'stray') void Promise.reject(new Error('stray'));
  if (code === 'hang' || code === 'stray') await new Promise(() => {});
  if (code === 'late') await new Promise((resolve) => signal.addEventListener('abort', resolve));
  if (code === 'bigint') return 1n;
  if (code === 'fresh') doNotCache();
  return [greeting, code, meta.maxvalue].join(' ');
};`;

function loadOf(setup, progress?) {
  const { createTask, inputs } = newRun({ siteDirectory: setup.siteDirectory, progress });
  const load = createLoad(setup, createTask);
  return (fence) => load(fence, inputs);
}

function newSite() {
  const siteDirectory = temporaryFolder({
    'load.ts': LOAD,
    'greeting.ts': 'export const greeting = "hello";',
    log: '',
  });
  const log = path.join(siteDirectory, 'log');
  const progress = { queued: 0, done: 0 };
  const newBuild = (timeout = 30_000) => {
    const setup = {
      file: path.join(siteDirectory, 'load.ts'),
      siteDirectory,
      options: { log },
      timeout,
    };
    const load = loadOf(setup, progress);
    return (code) => load({ code, language: 'x', meta: { maxValue: '3' } });
  };
  return { siteDirectory, newBuild, progress, calls: () => readFileSync(log, 'utf8').trim() };
}

test('equal fences load once, and later builds use the cache', async () => {
  const { newBuild, calls, progress } = newSite();
  const load = newBuild();
  const outcomes = await Promise.all(['a', 'a', 'fresh', 'fresh', 'throw'].map(load));
  expect(outcomes[1].json).toBe('"hello a 3"');
  expect([calls(), progress]).toEqual(['a fresh throw', { queued: 3, done: 3 }]);

  await Promise.all(['a', 'fresh', 'throw'].map(newBuild()));
  expect(calls()).toBe('a fresh throw fresh throw');
});

test('an edit to a module that the load imports takes effect at once', async () => {
  const { newBuild, siteDirectory } = newSite();
  const load = newBuild();
  await load('a');
  writeFiles(siteDirectory, { 'greeting.ts': 'export const greeting = "bye";' });
  expect((await newBuild()('a')).json).toBe('"bye a 3"');
  expect((await load('a')).json).toBe('"bye a 3"');
});

test.each([
  ['throw', /oops/],
  ['hang', /took over 1500 ms/],
  ['loop', /took over 1500 ms/],
  ['exit', /ended its process/],
  ['stray', /stray/],
  ['bigint', /BigInt/],
])('%s fails that fence alone', async (code, failure) => {
  const [bad, good] = await Promise.all([code, 'a'].map(newSite().newBuild(1500)));
  expect(bad.failure).toMatch(failure);
  expect(good.json).toBe('"hello a 3"');
});

test('a load may return what it has when its signal aborts', async () => {
  expect((await newSite().newBuild(1500)('late')).json).toBe('"hello late 3"');
});

test.each([
  ['.mjs files', 'mjs', {}],
  ['a site of type module', 'js', { 'package.json': '{ "type": "module" }' }],
])('an edit deep among ES modules takes effect, in %s', async (_name, type, files) => {
  const siteDirectory = temporaryFolder({
    ...files,
    [`load.${type}`]: `import { later } from './near.${type}'; export default later;`,
    [`near.${type}`]: `export const later = async () => (await import('./far.${type}')).default;`,
    [`far.${type}`]: 'export default 1;',
  });
  const setup = { file: path.join(siteDirectory, `load.${type}`), siteDirectory, timeout: 30_000 };
  const newBuild = () => loadOf(setup);
  const fence = { code: '', meta: {} };
  const running = newBuild();
  expect((await running(fence)).json).toBe('1');
  writeFiles(siteDirectory, { [`far.${type}`]: 'export default 2;' });
  expect((await newBuild()(fence)).json).toBe('2');
  writeFiles(siteDirectory, { [`far.${type}`]: 'export default 3;' });
  expect((await running(fence)).json).toBe('3');
});

test('a warning loses its terminal control codes', async () => {
  const siteDirectory = temporaryFolder({
    'load.ts': 'export default ({ code }, { warn }) => warn(code);',
  });
  const setup = { file: path.join(siteDirectory, 'load.ts'), siteDirectory, timeout: 30_000 };
  const { warnings } = await loadOf(setup)({ code: 'a\x1b[2Jb', meta: {} });
  expect(warnings).toEqual(['a [2Jb']);
});
