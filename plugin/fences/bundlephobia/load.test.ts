import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { mockServices } from '../../../tests/support/mock-services.js';
import { temporaryFolder } from '../../../tests/support/render-post.js';

let service, cacheDirectory;
beforeEach(async () => {
  service = await mockServices();
  cacheDirectory = temporaryFolder();
});
afterEach(() => service.close());

/** A build has a module of its own, and shares only the cache with other builds. */
function newBuild({ offline = false, ...options } = {}) {
  jest.resetModules();
  const load = jest.requireActual('./load.js').default;
  return async (code) => {
    const warnings = [];
    const rows = await load(
      { code },
      {
        options: { origin: service.origin, ...options },
        offline,
        cacheDirectory,
        signal: new AbortController().signal,
        doNotCache() {},
        warn: (message) => warnings.push(message),
      },
    );
    return { rows, sizes: rows.map((row) => row.size?.size), warnings };
  };
}
const asked = () => service.requests.map(({ spec }) => spec);

test('asks politely for scoped and versioned packages, each once', async () => {
  const load = newBuild();
  const { rows, warnings } = await load(' @a/b@^2 \n\nc\nc\nd\ne');
  await load('c');
  expect(warnings).toEqual([]);
  expect(rows[1]).toEqual({
    written: 'c',
    page: `${service.origin}/package/c@1.2.3`,
    size: {
      name: 'c',
      version: '1.2.3',
      size: 4096,
      gzip: 1024,
      dependencyCount: 2,
      isTreeShakeable: true,
      description: 'About c',
      repository: 'https://example.com/c',
    },
  });
  expect(asked().sort()).toEqual(['@a/b@^2', 'c', 'd', 'e']);
  expect(service.requests.map(({ url }) => url)).toContain('/api/size?package=%40a%2Fb%40%5E2');
  expect(service.requests[0].headers['x-bundlephobia-user']).toBe('gatsby-plugin-code-fences');
  expect(service.mostAtOnce).toBeLessThanOrEqual(2);
});

test('reports JavaScript and not CSS, invents nothing, and drops a javascript: URL', async () => {
  const { rows } = await newBuild()('styled\nbare\n@mdx-js/react');
  expect(rows[0].size).toMatchObject({ size: 700, gzip: 300 });
  expect(rows[1].size).toEqual({ name: 'bare', version: '1.0.0', size: 10, gzip: 5 });
  expect(rows[2].size.repository).toBeUndefined();
});

test.each([
  ['blocked', 'HTTP 403: This package is blocked'],
  ['missing', "HTTP 404: The package doesn't exist"],
  ['unbuildable', 'HTTP 500: Failed to build'],
  ['limited', 'HTTP 429'],
  ['outage', 'HTTP 502'],
  ['shapeless', 'HTTP 200'],
  ['hang', 'no answer in time'],
])('%s gives a link and a reason, and the next build tries again', async (name, reason) => {
  const options = name === 'hang' ? { timeout: 500 } : {};
  const { rows, warnings } = await newBuild(options)(name);
  expect(rows).toEqual([{ written: name, page: `${service.origin}/package/${name}` }]);
  expect(warnings).toEqual([expect.stringContaining(`(${reason})`)]);
  await newBuild(options)(name);
  expect(asked()).toEqual([name, name]);
});

test('asks no more after a 429, or once the service has gone silent', async () => {
  const limited = newBuild();
  await limited('limited');
  expect((await limited('a\nb')).sizes).toEqual([undefined, undefined]);
  expect(asked()).toEqual(['limited']);

  const silent = newBuild({ timeout: 200 });
  await silent('hang1\nhang2\nhang3\nhang4');
  await silent('a');
  expect(asked()).not.toContain('a');
});

test('uses the cache while it is fresh, and stale figures when a refresh fails', async () => {
  await newBuild()('a');
  expect((await newBuild()('a')).sizes).toEqual([4096]);
  expect(asked()).toEqual(['a']);

  service.isDown = true;
  expect(await newBuild({ maxAge: 0 })('a')).toMatchObject({
    sizes: [4096],
    warnings: [expect.stringContaining('earlier figures')],
  });
  expect(asked()).toEqual(['a', 'a']);
});

test('a damaged cache entry is fetched again', async () => {
  await newBuild()('a');
  writeFileSync(path.join(cacheDirectory, readdirSync(cacheDirectory)[0]), '{"version');
  expect((await newBuild()('a')).sizes).toEqual([4096]);
});

test('offline, uses what it has and makes no request', async () => {
  await newBuild()('a');
  expect(await newBuild({ offline: true, maxAge: 0 })('a\nb')).toMatchObject({
    sizes: [4096, undefined],
    warnings: [],
  });
  expect(asked()).toEqual(['a']);
});

test('a line that is no package is kept, and never sent', async () => {
  expect(await newBuild()('../a?force=1')).toMatchObject({
    rows: [{ written: '../a?force=1' }],
    warnings: [expect.stringContaining('not a package')],
  });
  expect(asked()).toEqual([]);
});
